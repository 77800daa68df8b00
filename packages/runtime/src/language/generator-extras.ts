import { type AnyGenerator, isThenable } from "./values.ts";

/** What makes the generator in front a generator, and so stays its own. */
const PROTOCOL = new Set<PropertyKey>([
  ...["next", "throw", "return", "constructor"],
  ...[Symbol.iterator, Symbol.asyncIterator, Symbol.toStringTag],
]);

/** Whether the prototype is the engine's, in whichever realm: that of generators, of iterators or of all objects. */
function isBuiltIn(prototype: object): boolean {
  return ["next", Symbol.iterator, Symbol.asyncIterator, "hasOwnProperty"].some((key) => {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
    return typeof method === "function" && /\[native code\]\s*\}$/.test(Function.prototype.toString.call(method));
  });
}

/** A disposer of its own may end `inner` directly, which `outer` would never hear of. */
function disposerFor(key: PropertyKey, inner: AnyGenerator, outer: AnyGenerator): () => unknown {
  return () => {
    let result: unknown;
    try {
      result = Reflect.apply(Reflect.get(inner, key), inner, []);
    } catch (error) {
      // The scope exits with the failure, which then comes out of `throw`.
      return outer.throw(error);
    }
    if (!isThenable(result)) return outer.return(undefined);
    return result.then(
      () => outer.return(undefined),
      (error) => outer.throw(error),
    );
  };
}

/**
 * Gives `outer` what `inner` has beyond the protocol. A method is called on `outer`, so that its `this.next()` and
 * `this.return()` pass through the scope. One that comes with a class needs the instance, for its private fields.
 */
export function forwardExtras(
  inner: AnyGenerator,
  outer: AnyGenerator,
  perform: (call: () => unknown) => unknown,
): void {
  for (let holder: object | null = inner; holder; holder = Object.getPrototypeOf(holder)) {
    if (holder !== inner && isBuiltIn(holder)) return;
    const isClass = holder !== inner && Object.hasOwn(holder, "constructor");
    for (const key of Reflect.ownKeys(holder)) {
      if (PROTOCOL.has(key) || Object.hasOwn(outer, key)) continue;
      const { value, enumerable } = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      let method: unknown;
      if (typeof value === "function" && (key === Symbol.dispose || key === Symbol.asyncDispose)) {
        method = disposerFor(key, inner, outer);
      } else if (typeof value === "function" && isClass) {
        method = function (this: unknown, ...args: unknown[]): unknown {
          const result = perform(() => Reflect.apply(value, inner, args));
          return result === inner ? this : result;
        };
      }
      const access = { get: () => Reflect.get(inner, key), set: (next: unknown) => void Reflect.set(inner, key, next) };
      Object.defineProperty(outer, key, {
        ...(method ? { value: method, writable: true } : access),
        enumerable,
        configurable: true,
      });
    }
  }
}
