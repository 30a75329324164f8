import type { Awaitable } from '@rplkit/engine';

/** A value that may still be loading. Once it is there, those who use it no longer wait, as they would for a promise. */
export class Loading<Value> {
  readonly promise: Promise<Value>;
  private loaded: { readonly value: Value } | undefined;

  constructor(value: Value | Promise<Value>) {
    if (!(value instanceof Promise)) this.loaded = { value };
    this.promise = Promise.resolve(value).then((value) => (this.loaded = { value }).value);
  }

  get value(): Value | undefined {
    return this.loaded?.value;
  }

  use<Result>(action: (value: Value) => Awaitable<Result>): Awaitable<Result> {
    return this.loaded ? action(this.loaded.value) : this.promise.then(action);
  }
}
