import { resolve } from 'node:path';
import { createEngine, type InternalEngineOptions, RplError } from '@rplkit/engine';
import type { Reach } from '../run/reach';
import type { Subject } from '../run/subject';

const COMPILES_A_STYLESHEET =
  '<#if load(path)?contains("1999/XSL/Transform")>${xslt(parsexml("<none/>"), parsexml(load(path)))}</#if>';

/** A branch becomes known when it is compiled, so this compiles the documents that no recipient may reach. */
export async function announceBranches(
  { outline, coverage }: Subject,
  { units, references }: Reach,
): Promise<void> {
  const options: InternalEngineOptions = {
    ...outline.engineOptions,
    allowHosts: [],
    observer: {
      branch(observed) {
        if (observed.source.text !== COMPILES_A_STYLESHEET) coverage.branchOf(observed);
        return () => undefined;
      },
    },
  };
  const engine = createEngine(options);
  const documentsOf = (isLoad: boolean): { path: string; file: string }[] =>
    references.filter(({ kind }) => (kind === 'load') === isLoad).flatMap(({ documents }) => documents);

  const included = new Set(documentsOf(false).map(({ file }) => resolve(file)));
  const reached = units.flatMap(({ usages }) => usages.map(({ template }) => template.origin.source));
  const sources = [
    ...outline.templates.map(({ source }) => source),
    ...reached.filter(({ name }) => included.has(resolve(name))),
  ];
  for (const { name, text } of new Set(sources))
    await unlessFaulty(async () => engine.compile(text, { name }));
  const compiler = engine.compile(COMPILES_A_STYLESHEET);
  for (const path of new Set(documentsOf(true).map(({ path }) => path)))
    await unlessFaulty(() => compiler.render({ path }));
}

// The render that reaches a faulty document reports it.
async function unlessFaulty(compile: () => Promise<unknown>): Promise<void> {
  await compile().catch((error: unknown) => {
    if (!(error instanceof RplError)) throw error;
  });
}
