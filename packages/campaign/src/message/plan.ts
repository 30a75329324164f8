import { createEngine, type Deferred, type Diagnostic, rplVariable } from '@rplkit/engine';
import type { LoadPurpose } from '../api';
import type { LoadedData } from '../data/load-data';
import type { Definition } from '../definition';
import { Attachments } from '../enclosures/attachments';
import { Images } from '../enclosures/images';
import type { Shelves } from '../enclosures/shelves';
import { compileAt, type CompiledPart, compilePart, isLiteral, locatorOf } from './parts';
import type { RecipientRows } from './recipient-rows';
import { campaignHash, environmentHash } from './shared-data';
import { typeAdvice } from './type-advice';
import { Variables } from './variables';

/** What all messages of a campaign are made from. */
export interface MessagePlan {
  /** In the order of rendering. */
  readonly parts: readonly CompiledPart[];
  readonly rows: RecipientRows;
  readonly addressColumn: string | undefined;
  readonly variables: Variables;
  readonly campaign: ReadonlyMap<string, unknown>;
  readonly environment: ReadonlyMap<string, unknown>;
  readonly attachments: Attachments;
  readonly images: Images;
  readonly locate: (diagnostic: Diagnostic) => Diagnostic;
}

export async function planMessages(
  definition: Definition,
  data: LoadedData,
  shelves: Shelves,
  { sending, previewing = false }: LoadPurpose,
): Promise<MessagePlan> {
  const { name, config, engineOptions, templates, variables, addressColumn } = definition;
  // The engine needs the map, and the map's templates need the engine.
  const tracking = new Map<string, string | Deferred>();
  const engine = createEngine({
    ...engineOptions,
    tables: { ...data.tables, ...engineOptions.tables },
    tracking,
    typeAdvice: (column, wanted, text) => typeAdvice(definition, column, wanted, text),
  });
  const parts: CompiledPart[] = [];
  for (const part of templates) {
    const { key = '', source } = part;
    if (part.part !== 'tracking') parts.push(compilePart(part, engine, engineOptions.autoEscape ?? false));
    else
      tracking.set(
        key,
        isLiteral(part) ? source.text : rplVariable(`tracking.${key}`, compileAt(part, engine)),
      );
  }
  const environment = environmentHash(config);
  if (sending) environment.set('debug', false);
  return {
    parts,
    rows: data.rows,
    addressColumn,
    variables: new Variables(variables, engine),
    campaign: campaignHash(name, config),
    environment,
    attachments: await Attachments.load(definition, shelves),
    images: new Images(definition, shelves, previewing),
    locate: locatorOf([...templates, ...variables.flatMap(({ template }) => template ?? [])]),
  };
}
