import type { Definition, Usage } from '@rplkit/analysis';

/** A definition's place, for a message about the template `from`. */
export function whereIs({ name, usage }: Definition, from: Usage): string {
  const { source } = usage.template.origin;
  return `${usage === from ? 'line ' : `${source.name}:`}${source.positionAt(name.start).line}`;
}
