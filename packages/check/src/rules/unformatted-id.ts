import { holderOf, keyAccessOf, type Place, type Unit, type Usage } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';
import { settingsOf } from '../reading/settings';
import type { Rule } from '../rule';

const ID_NAME = /(^|_)(RI)?ID_?$|[a-z]Id$|^id$/;
// The code just before it: an address so far, the value of a parameter, or the start of a link.
const IN_URL =
  /(?:(?::\/\/|\b(?:href|src)\s*=\s*["']?)[^\s"'<>]*|[?&"'][\w.;-]+=)(?:["']\s*\+\s*)?\(?(?:\$\{\s*)?$/i;
const INTERPOLATION = /\$\{[^{}]*\}/g;
const KEEPS_COMMAS = new Set(['string', 'html', 'xhtml', 'xml', 'trim', 'skip']);

export const unformattedId: Rule = {
  code: 'unformatted-id',
  severity: 'warning',
  description: 'A numeric id such as `RIID_` that is put in a URL without `?c`, and so gets commas.',
  visitor({ unit, usage, role, report }) {
    // There, numbers print as with ?c.
    if (role === 'link') return {};
    const { source } = usage.template.ast;
    const check = (node: Expression, place: Place): void => {
      const use = useOf(place);
      if (use === undefined || !isNumericId(usage.follow(node, place))) return;
      const before = source.text.slice(Math.max(0, node.start - 500), node.start).replace(INTERPOLATION, 'x');
      if ((use === 'printed' && !IN_URL.test(before)) || setsNumberFormat(unit)) return;
      const code = source.excerpt(node);
      report(node, `In a URL, ${code} prints as 1,234,567. Write ${code}?c.`);
    };
    return { Identifier: check, Member: check, Index: check };
  },
};

/** How a number at this place becomes text in the default format, if it does. */
function useOf(place: Place): 'printed' | 'url-encoded' | undefined {
  const holder = holderOf(place);
  switch (holder?.node.type) {
    case 'Interpolation':
      return holder.node.fractionDigits ? undefined : 'printed';
    case 'Binary':
      return holder.node.operator === '+' ? 'printed' : undefined;
    case 'Default':
      return useOf(holder);
    case 'Builtin':
      if (holder.node.name.name === 'url') return 'url-encoded';
      return !holder.node.args && KEEPS_COMMAS.has(holder.node.name.name) ? useOf(holder) : undefined;
    default:
      return undefined;
  }
}

function isNumericId({ node, place, usage }: ReturnType<Usage['follow']>): boolean {
  const access = keyAccessOf(node);
  const name =
    access?.key ?? (node.type === 'Identifier' && !usage.isVariable(node.name, place) ? node.name : '');
  if (!ID_NAME.test(name)) return false;
  const column = access ? usage.fieldsOf(access.target, place)?.get(name) : usage.dataField(name);
  return column
    ? column.type === 'number'
    : name === 'RIID_' || usage.template.ast.source.excerpt(node) === 'campaign.id';
}

function setsNumberFormat(unit: Unit): boolean {
  return settingsOf('number_format', unit).some(
    (value) => !(value.type === 'StringLiteral' && /,|^number$/.test(value.value)),
  );
}
