export {
  type CampaignSite,
  type CampaignUnit,
  type Role,
  siteOfCampaign,
  unitsOfCampaign,
} from './campaign/units';
export { type Found, Library, type LibraryOptions, type Lookup } from './library/library';
export { ParseCache } from './library/parse-cache';
export {
  hasTemplateExtension,
  holdsRpl,
  isFile,
  isXmlFile,
  kindOf,
  listFolder,
  type Survey,
  surveyFolder,
} from './library/survey';
export { matchesPattern, type TextPattern } from './library/text-pattern';
export { guardOf, isFormatting, isProbed, type KeyAccess, keyAccessOf } from './template/access';
export {
  type Binding,
  holderOf,
  isAttempted,
  isRow,
  type Node,
  outwardsFrom,
  type Place,
  placeInside,
  withoutParentheses,
} from './template/place';
export { underlinedLength } from './template/locator';
export { Template } from './template/template';
export { argumentOf, isCallee, isMethodCall } from './unit/calls';
export { dynamicVariableOf } from './unit/executed';
export { type Kind, kindOfValue } from './unit/kinds';
export { dataOfSample, type Fields, type KnownData } from './unit/known-data';
export { patternsOf } from './unit/patterns';
export { isRemote, type Reference } from './unit/references';
export { type Gap, outermost, type Surroundings, Unit } from './unit/unit';
export type { Definition, Located, Reaching, Step, Usage } from './unit/usage';
export * from './needs';
