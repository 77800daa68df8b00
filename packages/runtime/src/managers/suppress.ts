import type { AnyFunction } from "../language/functions.ts";
import { isObject, requireFunction } from "../language/values.ts";
import type { ContextManager } from "./protocol.ts";
import { isStandIn } from "./stand-in.ts";

// A method's parameter is compared both ways, so a predicate may declare the type of error that it expects.
type ErrorPredicate = { test(error: unknown): boolean }["test"];

/** A class that the error is an instance of, or a predicate that it satisfies. */
export type ErrorMatcher = (abstract new (...args: never[]) => unknown) | ErrorPredicate;

/**
 * Classes and built-in constructors have a read-only `prototype`. A constructor written with `function`, as compilers
 * emit for old engines, is told from a predicate by what its prototype inherits or holds.
 */
function isClass(matcher: ErrorMatcher): boolean {
  const property = Object.getOwnPropertyDescriptor(matcher, "prototype");
  if (!property) return false;
  const prototype: unknown = property.value;
  return !property.writable || (isObject(prototype) && ("message" in prototype || Object.keys(prototype).length > 0));
}

function matches(matcher: ErrorMatcher, error: unknown): boolean {
  return isClass(matcher) ? error instanceof matcher : Boolean((matcher as AnyFunction)(error));
}

/** Stands for `try { … } catch (error) { if (!matches(error)) throw error }`. With no matchers it suppresses nothing. */
export function suppress(...matchers: ErrorMatcher[]): ContextManager<undefined, boolean> {
  for (const matcher of matchers) requireFunction(matcher, "suppress()");
  return {
    enter: () => undefined,
    exit(failure) {
      if (!failure || isStandIn(failure.error)) return false;
      return matchers.some((matcher) => matches(matcher, failure.error));
    },
  };
}
