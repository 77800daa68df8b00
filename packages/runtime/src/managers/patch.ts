import { describeValue, isObject } from "../language/values.ts";
import type { ContextManager } from "./protocol.ts";
import { reversible } from "./reversible.ts";

function isEnumerable(object: object | null, key: PropertyKey): boolean {
  if (object === null) return true;
  return Object.getOwnPropertyDescriptor(object, key)?.enumerable ?? isEnumerable(Object.getPrototypeOf(object), key);
}

/** Defines the property as `value`, calling no getter or setter, and gives the function that puts it back. */
export function replaceProperty(object: object, key: PropertyKey, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(object, key);
  Object.defineProperty(object, key, {
    value,
    writable: original?.writable ?? true,
    configurable: original?.configurable ?? true,
    enumerable: isEnumerable(object, key),
  });
  return () => {
    if (original) Object.defineProperty(object, key, original);
    else if (!Reflect.deleteProperty(object, key)) {
      throw new TypeError(`Cannot remove the patched property \`${String(key)}\`: the object no longer allows it.`);
    }
  };
}

/**
 * Gives a property another value for the block. Afterwards it has its old descriptor, or is absent again if it was
 * absent or inherited.
 */
export function patch<Target extends object, Key extends keyof Target>(
  object: Target,
  key: Key,
  value: Target[Key],
): ContextManager<Target[Key], void> {
  if (!isObject(object)) throw new TypeError(`patch() needs an object, but got ${describeValue(object)}.`);
  return reversible(value, () => replaceProperty(object, key, value));
}
