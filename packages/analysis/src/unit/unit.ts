import type { Import, Include } from '@rplkit/syntax';
import type { KnownData } from './known-data';
import type { Library } from '../library/library';
import { Namespace } from './namespace';
import type { Place } from '../template/place';
import { Template } from '../template/template';
import { Usage } from './usage';

/** Where a template runs. */
export interface Surroundings {
  readonly library: Library;
  readonly data: KnownData | undefined;
  /** Whether some template that we do not see may include it. */
  readonly mayBeFragment: boolean;
}

/** A template with all that it includes and imports: what one render would run. */
export class Unit implements Surroundings {
  readonly library: Library;
  readonly data: KnownData | undefined;
  readonly mayBeFragment: boolean;
  readonly usages: Usage[] = [];
  readonly main = new Namespace();
  readonly globals = new Namespace();
  /** The namespace that each `<#import>` names. */
  readonly imported = new Map<Place, Namespace>();
  private readonly libraries = new Map<Template, Namespace>();
  private mentioned: ReadonlySet<string> | undefined;

  constructor(entry: Template, { library, data, mayBeFragment }: Surroundings) {
    this.library = library;
    this.data = data;
    this.mayBeFragment = mayBeFragment;
    this.use(entry, this.main);
    // The list grows while it is walked.
    for (const usage of this.usages) {
      for (const place of usage.template.places) {
        if (place.node.type === 'Include') this.followInclude(place.node, place, usage);
        else if (place.node.type === 'Import') this.followImport(place.node, place, usage);
      }
    }
  }

  /** False when a template that could not be followed may define globals. */
  get isComplete(): boolean {
    return this.globals.isComplete;
  }

  /** Whether a tag that did not parse may define the name. Its syntax error is then the one finding. */
  mayDefine(name: string): boolean {
    const declared = name.replace(/_(index|has_next)$/, '');
    return this.usages.some(({ template }) => template.unreadNames.has(declared));
  }

  /** Whether a place is in a shared file's macro that this unit never calls, and that may be meant for other mails. */
  isUncalled({ macro }: Place, usage: Usage): boolean {
    if (macro?.node.type !== 'Macro' || usage === this.usages[0]) return false;
    this.mentioned ??= new Set(this.usages.flatMap(({ template }) => template.places.flatMap(namesAt)));
    return !this.mentioned.has(macro.node.name.name);
  }

  private followInclude(node: Include, place: Place, includer: Usage): void {
    if (node.parse?.type === 'BooleanLiteral' && !node.parse.value) return;
    const template = this.templateAt(node, place, includer);
    if (template === 'unseen') includer.namespace.isComplete = this.globals.isComplete = false;
    else if (template) this.use(template, includer.namespace).includers.push({ usage: includer, place });
  }

  private followImport(node: Import, place: Place, importer: Usage): void {
    const template = this.templateAt(node, place, importer);
    if (template === 'unseen') this.globals.isComplete = false;
    if (!(template instanceof Template)) return;
    const namespace = this.libraries.get(template) ?? new Namespace();
    this.libraries.set(template, namespace);
    this.imported.set(place, namespace);
    this.use(template, namespace);
  }

  /** A document that does not exist defines nothing, so it hides no other finding. */
  private templateAt(node: Include | Import, place: Place, usage: Usage): Template | 'unseen' | undefined {
    const path = usage.constantText(node.path, place);
    const lookup = path === undefined ? undefined : this.library.find(path, usage.template.origin.path);
    if (lookup?.status === 'missing') return undefined;
    const template = lookup?.status === 'found' ? this.library.template(lookup) : undefined;
    return template instanceof Template ? template : 'unseen';
  }

  private use(template: Template, namespace: Namespace): Usage {
    const known = this.usages.find((usage) => usage.template === template && usage.namespace === namespace);
    if (known) return known;
    const usage = new Usage(template, namespace, this);
    this.usages.push(usage);
    return usage;
  }
}

function namesAt({ node }: Place): string[] {
  return node.type === 'Identifier' ? [node.name] : node.type === 'Member' ? [node.key.name] : [];
}
