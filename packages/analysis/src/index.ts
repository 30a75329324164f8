export { Library, type Lookup } from './library/library';
export { guardOf, isProbed, type KeyAccess, keyAccessOf } from './template/access';
export {
  type Binding,
  holderOf,
  isRow,
  type Node,
  outwardsFrom,
  type Place,
  withoutParentheses,
} from './template/place';
export { type Definition, Template, type TemplateOrigin } from './template/template';
export { argumentOf, isCallee, isMethodCall } from './unit/calls';
export { dataOfCampaign, dataOfSample, type Fields, type KnownData } from './unit/known-data';
export { Unit } from './unit/unit';
export type { Usage } from './unit/usage';
