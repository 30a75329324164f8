import type { Expression, Index, Member } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler, Leniency } from '../compile/compiler';
import type { Evaluate, Operand } from '../compile/operand';
import type { Frame } from '../runtime/frame';
import { readUnknown, suggestName } from '../runtime/variables';
import { adopt, adoptNumber, isPlainObject } from '../values/adopt';
import { asString, asText, reject, toHash, toInteger, toValue, withStandIn } from '../values/convert';
import { settle } from '../values/deferred';
import { NullValue } from '../values/null';
import { asSequence, Range } from '../values/sequence';
import { isNumber, type Value } from '../values/value';
import { withHyphenHint } from './hyphenated-key';
import { slice } from './slice';

/** `a.b` */
export function compileMember(node: Member, site: Operand, compiler: Compiler, leniency: Leniency): Evaluate {
  const access = new Access(node.target, site, compiler, leniency);
  return withHyphenHint(access.constantKey(intern(node.key.name)), node, site);
}

/** `a[b]` */
export function compileIndex(node: Index, site: Operand, compiler: Compiler, leniency: Leniency): Evaluate {
  const access = new Access(node.target, site, compiler, leniency);
  const key = compiler.expression(node.key);
  if (typeof key.constant === 'string') return access.constantKey(key.constant);
  const { evaluate } = access.target;
  return (frame) => {
    const target = evaluate(frame);
    if (access.isAbsent(target, frame)) return undefined;
    const keyValue = toValue(key.evaluate(frame), frame, key);
    try {
      return access.read(target, withStandIn(keyValue, frame, key), key, frame);
    } catch (error) {
      throw site.locate(error, frame);
    }
  };
}

class Access {
  readonly target: Operand;
  private readonly targetName: string | undefined;

  constructor(
    target: Expression,
    private readonly site: Operand,
    compiler: Compiler,
    private readonly leniency: Leniency,
  ) {
    this.target = compiler.expression(
      target,
      leniency.insideForgiving ? { insideForgiving: true } : undefined,
    );
    this.targetName = target.type === 'Identifier' ? target.name : undefined;
  }

  constantKey(key: string): Evaluate {
    const { site } = this;
    const { evaluate } = this.target;
    // Most targets are a parameter or a loop variable.
    const [slot = -1] = this.targetName === undefined ? [] : site.scope.slotsOf(this.targetName);
    return (frame) => {
      const target = (slot < 0 ? undefined : frame.slots[slot]) ?? evaluate(frame);
      try {
        // Most reads are a field of the host's plain data.
        if (typeof target === 'object' && isPlainObject(target) && Object.hasOwn(target, key)) {
          const raw = target[key];
          if (typeof raw === 'string') return raw;
          if (typeof raw === 'number') return adoptNumber(raw);
          const value = adopt(raw);
          if (value !== undefined) return settle(value, frame, site);
        }
        return this.isAbsent(target, frame) ? undefined : this.readKey(target, key, frame);
      } catch (error) {
        throw site.locate(error, frame);
      }
    };
  }

  /** Whether there is nothing to read from, where that is forgiven; where it is not, this throws. */
  isAbsent(target: Value | undefined, frame: Frame): target is undefined {
    const name = this.targetName;
    const isUnknown = target === '' && name !== undefined && frame.render.lastUnknownName === name;
    if (target !== undefined && !isUnknown && !(target instanceof NullValue)) return false;
    if (this.leniency.insideForgiving) return true;
    const { site } = this;
    const cause = isUnknown
      ? `Nothing is named ${name}, so ${site.quote()} is missing.${suggestName(name, frame, site)}`
      : `${this.target.quote()} is ${target === undefined ? 'missing' : 'NULL'}, so ${site.quote()} cannot be read.`;
    if (target === undefined && !this.leniency.expectsMissing) toValue(target, frame, this.target);
    const hint = this.leniency.expectsMissing
      ? ` To cover every step, use parentheses: (${site.quote()}).`
      : '';
    throw this.target.error('missing', cause + hint, frame);
  }

  read(target: Value, key: Value, keySite: Operand, frame: Frame): Value | undefined {
    if (isNumber(key)) return this.readItem(target, toInteger(key, frame, keySite), frame);
    if (key instanceof Range) return slice(asSequence(target) ?? this.textOf(target, frame), key, frame);
    return this.readKey(
      target,
      asString(key) ?? reject('a string, a number or a range', key, frame, keySite),
      frame,
    );
  }

  private readKey(target: Value, key: string, frame: Frame): Value | undefined {
    const { site } = this;
    const hash = toHash(target, frame, this.target);
    const value = hash.get(key, frame, site);
    if (value !== undefined) return value;
    if (hash.holdsTopLevelNames) return this.leniency.expectsUnknown ? '' : readUnknown(key, frame, site);
    frame.render.lastMiss = { site, container: target, key };
    return undefined;
  }

  private readItem(target: Value, index: number, frame: Frame): Value | undefined {
    if (index < 0 && target instanceof Range)
      throw this.site.error('index', `A range has no index ${index}.`, frame);
    const sequence = asSequence(target);
    if (sequence) return sequence.item(index);
    const text = this.textOf(target, frame);
    if (index >= 0 && index < text.length) return text.charAt(index);
    const description = `There is no character at index ${index}: the string has ${text.length}.`;
    throw this.site.error('index', description, frame);
  }

  private textOf(target: Value, frame: Frame): string {
    const text = typeof target === 'string' ? target : asText(target, frame, this.target);
    return text ?? reject('a sequence or a string', target, frame, this.target);
  }
}
