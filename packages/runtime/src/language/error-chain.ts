import { isObject } from "./values.ts";

interface SuppressedErrorShape extends Error {
  readonly error: unknown;
  readonly suppressed: unknown;
}

/** Matches the native class and the look-alikes that compilers make for engines without it. */
export function isSuppressedError(value: unknown): value is SuppressedErrorShape {
  return isObject(value) && value.name === "SuppressedError" && "error" in value && "suppressed" in value;
}

export function suppressedError(error: unknown, suppressed: unknown): Error {
  const message = "An error was suppressed during disposal.";
  return typeof SuppressedError === "function"
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}

function leadsTo(start: unknown, target: unknown): boolean {
  const reached = new Set([start]);
  for (const error of reached) {
    if (!isObject(error)) continue;
    for (const link of ["cause", "suppressed", "error"]) if (link in error) reached.add(error[link]);
  }
  return reached.has(target);
}

/**
 * Gives what to throw so that `later` is reported and `earlier` can be reached from it. That is `later` itself
 * whenever it can carry the link, so that code which tests its class or identity still knows it.
 */
export function chainErrors(later: unknown, earlier: unknown): unknown {
  if (leadsTo(later, earlier)) return later;
  if (isObject(later) && !leadsTo(earlier, later)) {
    const link = ["cause", "suppressed"].find((key) => !(key in later));
    // Node prints `cause` by name, and any other property only if it is enumerable.
    const property = { value: earlier, writable: true, configurable: true, enumerable: link !== "cause" };
    if (link && Reflect.defineProperty(later, link, property)) return later;
  }
  return suppressedError(later, earlier);
}
