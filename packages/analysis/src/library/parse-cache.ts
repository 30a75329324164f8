import type { ParseOptions } from '@rplkit/syntax';
import { Template, type TemplateOrigin } from '../template/template';

const MOST_TEMPLATES = 2000;

/** Keeps parsed templates from one analysis to the next, for as long as their text stays the same. */
export class ParseCache {
  private readonly templates = new Map<string, Template>();

  parse(origin: TemplateOrigin, options: ParseOptions): Template {
    const { source, path, locate } = origin;
    // Text inside another file moves when that file changes.
    if (locate) return new Template(origin, options);
    const key = [source.name, path, options.angleInterpolation ?? false, options.maxNesting].join('\0');
    const known = this.templates.get(key);
    if (known?.origin.source.text === source.text) return known;
    if (this.templates.size >= MOST_TEMPLATES) this.templates.clear();
    const template = new Template(origin, options);
    this.templates.set(key, template);
    return template;
  }
}
