import type { Rule } from './rule';
import { badXml } from './rules/bad-xml';
import { bareGreaterThan } from './rules/bare-greater-than';
import { blindDefault } from './rules/blind-default';
import { cutValue } from './rules/cut-value';
import { datePattern } from './rules/date-pattern';
import { emptyLink } from './rules/empty-link';
import { hiddenGlobal } from './rules/hidden-global';
import { laterFreemarker } from './rules/later-freemarker';
import { legacyField } from './rules/legacy-field';
import { legacyFunction } from './rules/legacy-function';
import { libraryLayout } from './rules/library-layout';
import { macroArguments } from './rules/macro-arguments';
import { mangledTag } from './rules/mangled-tag';
import { methodArguments } from './rules/method-arguments';
import { missingDocument } from './rules/missing-document';
import { numberPattern } from './rules/number-pattern';
import { rawEntity } from './rules/raw-entity';
import { relativeUrl } from './rules/relative-url';
import { rowOutOfScope } from './rules/row-out-of-scope';
import { syntax } from './rules/syntax';
import { unformattedId } from './rules/unformatted-id';
import { unknownBuiltin } from './rules/unknown-builtin';
import { unknownColumn } from './rules/unknown-column';
import { unknownLink } from './rules/unknown-link';
import { unknownMacro } from './rules/unknown-macro';
import { unknownMethod } from './rules/unknown-method';
import { unknownName } from './rules/unknown-name';
import { unknownTable } from './rules/unknown-table';
import { unlistedField } from './rules/unlisted-field';
import { unsendable } from './rules/unsendable';
import { wrongType } from './rules/wrong-type';

/** In the order of the docs. */
export const RULES: readonly Rule[] = [
  syntax,
  bareGreaterThan,
  unknownBuiltin,
  unknownMethod,
  unknownMacro,
  macroArguments,
  methodArguments,
  wrongType,
  unknownName,
  rowOutOfScope,
  unlistedField,
  unknownTable,
  unknownColumn,
  unknownLink,
  missingDocument,
  badXml,
  unsendable,
  libraryLayout,
  blindDefault,
  laterFreemarker,
  legacyFunction,
  legacyField,
  mangledTag,
  rawEntity,
  cutValue,
  relativeUrl,
  emptyLink,
  hiddenGlobal,
  unformattedId,
  datePattern,
  numberPattern,
];
