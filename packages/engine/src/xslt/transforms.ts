import type { XsltCall } from '@rplkit/evaluator';
import type { XmlNode } from '@rplkit/xml';
import { compileStylesheet, type Stylesheet, type TransformHost } from '@rplkit/xslt';
import type { ByteCache } from '../cache/byte-cache';
import { stylesheetBytes, textBytes } from '../cache/sizes';
import { TextCache } from '../cache/text-cache';
import type { Settings } from '../options/engine-options';
import { DEFAULT_LIMITS } from '../options/limits';
import { transformByPackage } from './by-package';
import { branchAnnouncer } from './observed-branches';
import { type Provenance, Recording } from './recording';
import type { Trees } from './trees';
import type { XmlContext } from './xml-context';
import { noteTransform } from './xml-trace';

/** XSLT 1.0 loops by recursion, once for each word of a text. So only a `callDepth` that was lowered holds it to less. */
const USUAL_DEPTH = 10_000;

interface Made<T> {
  readonly value: T;
  readonly provenance: Provenance;
  readonly bytes: number;
  readonly isKept: boolean;
}

type Make<T> = (recording: Recording, isKept: boolean) => Pick<Made<T>, 'value' | 'bytes'>;

/** Runs XSLT. A stylesheet is compiled, and a transform done, once for as long as all that it read is unchanged. */
export class Transforms {
  private readonly stylesheets: TextCache<Made<Stylesheet>>;
  private readonly results: TextCache<Made<string>>;

  constructor(
    cache: ByteCache,
    private readonly trees: Trees,
    private readonly settings: Settings,
  ) {
    this.stylesheets = new TextCache(cache);
    this.results = new TextCache(cache);
  }

  run(source: XmlNode, stylesheet: XmlNode, context: XmlContext, call: XsltCall): string {
    const inputs = [source, stylesheet] as const;
    const { trace } = context;
    let started: Recording | undefined;
    try {
      const result = this.reuse(this.results, inputs, context, call, (recording, isKept) => {
        started = recording;
        const text =
          this.settings.xsltEngine === 'rplkit'
            ? this.transform(source, stylesheet, context, recording)
            : transformByPackage(source, stylesheet, context, recording, this.settings.limits);
        // A text that was built in pieces keeps them all alive, and a copy does not.
        return { value: isKept ? structuredClone(text) : text, bytes: textBytes(text) };
      });
      if (result.isKept) context.lastingResult = result.value;
      if (trace) noteTransform(trace, call, inputs, result.provenance.messages, result.value);
      return result.value;
    } catch (thrown) {
      if (trace && thrown instanceof Error)
        noteTransform(trace, call, inputs, started?.provenance.messages ?? [], thrown);
      throw thrown;
    }
  }

  private transform(source: XmlNode, root: XmlNode, context: XmlContext, recording: Recording): string {
    const compiled = this.reuse(this.stylesheets, [root], context, recording, (compiling) => ({
      value: this.compile(root, compiling),
      bytes: stylesheetBytes([root, ...compiling.trees]),
    }));
    recording.inherit(compiled.provenance);
    return compiled.value.transform(source, this.hostFor(recording));
  }

  private compile(root: XmlNode, recording: Recording): Stylesheet {
    const { observer } = this.settings;
    const host = this.hostFor(recording);
    return compileStylesheet(root, observer?.branch ? { ...host, observe: branchAnnouncer(observer) } : host);
  }

  private hostFor(recording: Recording): TransformHost {
    const { callDepth, outputBytes, sequenceItems } = this.settings.limits;
    return {
      load: (path) => recording.readTree(path),
      warn: (warning) => recording.warn(warning),
      tick: (steps) => recording.tick(steps),
      clock: () => recording.clock(),
      random: () => recording.random(),
      take: (hit) => recording.take(hit),
      maxDepth: callDepth < DEFAULT_LIMITS.callDepth ? callDepth : Math.max(callDepth, USUAL_DEPTH),
      maxLength: outputBytes,
      maxItems: sequenceItems,
    };
  }

  /** Nodes never change, so which nodes they are says all about them. */
  private reuse<T>(
    cache: TextCache<Made<T>>,
    inputs: readonly XmlNode[],
    context: XmlContext,
    work: XsltCall,
    make: Make<T>,
  ): Made<T> {
    let key = '';
    for (const { tree, order } of inputs) key += `${tree.serial}.${order} `;
    const known = cache.find(key, context.scratch);
    if (known?.provenance.holds(context, work)) {
      known.provenance.replay(work);
      return known;
    }
    context.budget.check();
    const isLasting = known?.isKept || inputs.every((node) => this.trees.isLasting(node));
    return cache.add(key, context.scratch, {
      lastingText: isLasting ? key : undefined,
      make: (_key, isKept) => {
        const recording = new Recording(this.trees, context, work);
        return { ...make(recording, isKept), provenance: recording.provenance, isKept };
      },
      bytesOf: ({ bytes, provenance }) => bytes + provenance.bytes,
    });
  }
}
