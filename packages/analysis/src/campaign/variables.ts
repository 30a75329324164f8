import { resolve } from 'node:path';
import type { CampaignOutline, VariableSource } from '@rplkit/campaign';
import { Source, type Span } from '@rplkit/syntax';
import type { Library } from '../library/library';
import { locatorIn } from '../template/locator';
import { holderOf, type Place } from '../template/place';
import type { TemplateOrigin } from '../template/template';
import { dynamicVariableOf } from '../unit/executed';
import type { Step } from '../unit/usage';

interface Written {
  readonly variables?: Readonly<Record<string, string | { readonly file?: string } | null>>;
}

/** A dynamic variable is read by its name, or by a string that names it, as for `clickthrough`. */
export function readAt({ place, usage }: Step, { variables }: CampaignOutline): (Step & { name: string })[] {
  const { node } = place;
  if (node.type === 'StringLiteral')
    return variables.has(node.value) ? [{ name: node.value, place, usage }] : [];
  if (node.type !== 'Identifier' && node.type !== 'Member') return [];
  const { name } = node.type === 'Member' ? node.key : node;
  return variables.has(name) && dynamicVariableOf(node, usage) === name ? [{ name, place, usage }] : [];
}

export function isPrinted(place: Place): boolean {
  const holder = holderOf(place);
  if (holder?.node.type === 'Default' || holder?.node.type === 'Index') return isPrinted(holder);
  return holder?.node.type === 'Interpolation' && holder.parent?.node.type !== 'StringTemplate';
}

/** A variable with no RPL can still hold what was meant as RPL, unless it is written as `{ text: … }`. */
export function originOfPlain(
  { name, text, template }: VariableSource,
  { yaml, folder }: CampaignOutline,
  library: Library,
): TemplateOrigin | undefined {
  if (template || text === '') return undefined;
  const written = (yaml.read(() => true) as Written).variables?.[name];
  if (typeof written !== 'string') {
    const file = written?.file && library.spelt(resolve(folder, written.file));
    return file ? { source: new Source(file, text), path: undefined } : undefined;
  }
  const source = new Source(`the variable ${name}`, text);
  const place = (): number | Span => {
    const span = yaml.valueSpan(['variables', name]);
    const offset = yaml.source.excerpt(span).indexOf(text);
    return offset < 0 ? span : span.start + offset;
  };
  return { source, path: undefined, locate: locatorIn(yaml, source, place) };
}
