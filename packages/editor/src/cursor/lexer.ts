// Half-typed code is delimited by the parser's own rules.
export { openerPattern } from '../../../syntax/src/lexer/openers';
export { findRegion, stringEnd, wholeSource } from '../../../syntax/src/lexer/region';
export { NAME_PATTERN } from '../../../syntax/src/lexer/tokens';
export { DIRECTIVES } from '../../../syntax/src/tags/directives';
