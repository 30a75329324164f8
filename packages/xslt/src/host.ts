import type { TimeZone } from '@rplkit/format';
import { XmlError, type XmlNode, type XmlPlace, type XmlWarning } from '@rplkit/xml';

/** One way through a stylesheet, for coverage. */
export interface Branch {
  /** `xsl:else` is an `xsl:if` that is not taken. */
  readonly kind: 'xsl:template' | 'xsl:if' | 'xsl:else' | 'xsl:when' | 'xsl:otherwise';
  readonly label: string;
  /** That of `block`, for a branch that has no element of its own. */
  readonly place: XmlPlace;
  /** The element that chooses between this branch and others. */
  readonly block: XmlPlace;
}

/** What the host made of a branch, and gets back whenever that branch is taken. */
export type Hit = () => void;

export interface Clock {
  readonly time: number;
  readonly zone: TimeZone;
}

/** Whatever these functions throw reaches the caller untouched. */
export interface CompileHost {
  /** Gets only full paths. */
  load(path: string): XmlNode;
  warn(warning: XmlWarning): void;
  /** Called in proportion to the work done, so that the host can stop a runaway by throwing. */
  tick(steps: number): void;
  /** Told of each branch. Without it, a transform does nothing to report them. */
  observe?(branch: Branch): Hit | undefined;
}

export interface TransformHost extends CompileHost {
  /** Of templates that call or apply one another. */
  readonly maxDepth: number;
  /** Of the output, and of any one string. */
  readonly maxLength: number;
  /** Of the nodes in a tree that the stylesheet builds. */
  readonly maxItems: number;
  clock(): Clock;
  /** From 0 up to 1. */
  random(): number;
  take(hit: Hit): void;
}

/** Carries a host's exception past the code that gives our own errors their place. */
class HostFailure extends Error {}

export class GuardedHost<Host extends CompileHost = CompileHost> implements CompileHost {
  constructor(private host: Host | undefined) {}

  /** A compiled stylesheet outlives the render that compiled it, and must not keep that render in memory. */
  release(): void {
    this.host = undefined;
  }

  load(path: string): XmlNode {
    return this.guard((host) => host.load(path));
  }

  warn(warning: XmlWarning): void {
    this.guard((host) => host.warn(warning));
  }

  tick(steps: number): void {
    this.guard((host) => host.tick(steps));
  }

  observe(branch: Branch): Hit | undefined {
    return this.guard((host) => host.observe?.(branch));
  }

  protected guard<T>(call: (host: Host) => T): T {
    if (!this.host) throw new Error('The host that compiled a stylesheet was called from a transform.');
    try {
      return call(this.host);
    } catch (error) {
      const isOurOverflow = error instanceof RangeError && error.message.includes('call stack');
      throw isOurOverflow ? error : new HostFailure('', { cause: error });
    }
  }
}

export class GuardedTransformHost extends GuardedHost<TransformHost> implements TransformHost {
  readonly maxDepth: number;
  readonly maxLength: number;
  readonly maxItems: number;

  constructor(host: TransformHost) {
    super(host);
    this.maxDepth = host.maxDepth;
    this.maxLength = host.maxLength;
    this.maxItems = host.maxItems;
  }

  clock(): Clock {
    return this.guard((host) => host.clock());
  }

  random(): number {
    return this.guard((host) => host.random());
  }

  take(hit: Hit): void {
    this.guard((host) => host.take(hit));
  }
}

/** Gives one of our errors the place that it lacks. */
export function placed(error: unknown, place: XmlPlace): unknown {
  if (error instanceof RangeError) {
    return new XmlError(
      'limit',
      'The stylesheet nests too deeply or builds too much (limits.callDepth).',
      place,
    );
  }
  return error instanceof XmlError && !error.place ? new XmlError(error.code, error.message, place) : error;
}

/** What the caller of this package is to see of an error. */
export function outward(error: unknown, place: XmlPlace): unknown {
  return error instanceof HostFailure ? error.cause : placed(error, place);
}
