import { type AnyGenerator, isThenable, type SyncGenerator } from "./values.ts";

// `unknown[]` would refuse typed parameters, and `never[]` would refuse the wrappers' calls.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyFunction<Result = unknown> = (...args: any[]) => Result;

export type FunctionKind = "Function" | "AsyncFunction" | "GeneratorFunction" | "AsyncGeneratorFunction";

/** The tag is inherited, so it is right for bound functions and for ones from another realm. */
export function kindOf(fn: AnyFunction): FunctionKind {
  const tag: unknown = Reflect.get(fn, Symbol.toStringTag);
  return tag === "AsyncFunction" || tag === "GeneratorFunction" || tag === "AsyncGeneratorFunction" ? tag : "Function";
}

/**
 * Makes a function of the given kind that gives what `call` gives. A generator function puts the call off until
 * its first step; for an async one, `call` may give a promise of the generator.
 */
export function functionOfKind(kind: FunctionKind, call: (self: unknown, args: unknown[]) => unknown): AnyFunction {
  switch (kind) {
    case "Function":
      return function (this: unknown, ...args) {
        return call(this, args);
      };
    case "AsyncFunction":
      return async function (this: unknown, ...args) {
        return await call(this, args);
      };
    case "GeneratorFunction":
      return function* (this: unknown, ...args) {
        return yield* call(this, args) as SyncGenerator;
      };
    case "AsyncGeneratorFunction":
      return async function* (this: unknown, ...args) {
        const started = call(this, args);
        return yield* (isThenable(started) ? await started : started) as AnyGenerator;
      };
  }
}

/** What `reflect-metadata` adds to `Reflect`, where the application has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Gives `wrapper` the `name` and `length` of `original`, and its metadata, where NestJS keeps routes and guards. */
export function withSignatureOf<Wrapper extends AnyFunction>(original: AnyFunction, wrapper: Wrapper): Wrapper {
  const api = Reflect as unknown as MetadataApi;
  for (const key of api.getOwnMetadataKeys?.(original) ?? []) {
    api.defineMetadata(key, api.getOwnMetadata(key, original), wrapper);
  }
  return Object.defineProperties(wrapper, { name: { value: original.name }, length: { value: original.length } });
}
