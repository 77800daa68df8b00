export type SyncGenerator = Generator<unknown, unknown, unknown>;
export type AnyGenerator = SyncGenerator | AsyncGenerator<unknown, unknown, unknown>;

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function hasMethod<Key extends PropertyKey>(
  value: unknown,
  key: Key,
): value is Record<Key, (...args: unknown[]) => unknown> {
  return isObject(value) && typeof value[key] === "function";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, "then");
}

/** Judged by shape, so that generators from another realm and ones lowered by a compiler count too. */
export function isGenerator(value: unknown): value is AnyGenerator {
  return (
    hasMethod(value, "next") &&
    hasMethod(value, "throw") &&
    hasMethod(value, "return") &&
    (hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator))
  );
}

export function isAsyncGenerator(value: unknown): value is AsyncGenerator<unknown, unknown, unknown> {
  return isGenerator(value) && hasMethod(value, Symbol.asyncIterator);
}

/** Says what a wrong argument was, for an error message. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isThenable(value)) return "a promise";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function requireFunction(value: unknown, caller: string): void {
  if (typeof value !== "function") throw new TypeError(`${caller} needs a function, but got ${describeValue(value)}.`);
}
