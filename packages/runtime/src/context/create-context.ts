import { AsyncLocalStorage } from "node:async_hooks";
import { defer } from "../defer.ts";
import { type AnyFunction, functionOfKind, kindOf, withSignatureOf } from "../language/functions.ts";
import { describeValue, requireFunction } from "../language/values.ts";
import { type AttrDecorator, attrDecorator } from "./attr.ts";
import { callInFrame } from "./call-in-frame.ts";
import { MissingKeyError, NoScopeError } from "./errors.ts";
import { closeFrame, type Frame, frameWith, nearestOpen, openFrame } from "./frame.ts";

export interface ContextOptions {
  /** Whether a scope also reads the values of the scopes around it. Writes never leave a scope. Default: `false`. */
  readonly inherit?: boolean;
}

/** Values that follow a task through its calls, awaits and callbacks. The methods need no `this`. */
export interface Context<Values extends object> {
  /** Calls `fn` in a new scope that starts with a copy of `values`. A generator it gives is in the scope at each step. */
  run<R, Args extends unknown[]>(values: Partial<Values>, fn: (...args: Args) => R, ...args: Args): R;
  /**
   * Opens a new scope until the end of a `using` block. Before an async function's first `await` the caller is put in
   * the scope too, until it is disposed; use `run` there.
   */
  enter(values?: Partial<Values>): Disposable;
  /** Reads a value. Throws `NoScopeError` outside any scope, and `MissingKeyError` if the key is not set. */
  get<Key extends keyof Values>(key: Key): Values[Key];
  /** Reads a value, or gives `undefined` where `get` would throw. */
  find<Key extends keyof Values>(key: Key): Values[Key] | undefined;
  /** Writes a value in the innermost scope. Throws `NoScopeError` outside any scope. */
  set<Key extends keyof Values>(key: Key, value: Values[Key]): void;
  /** Gives a function that always runs in the scope that is active now, whoever calls it. */
  bind<Fn extends AnyFunction>(fn: Fn): Fn;
  /** Decorates a class's `accessor` so that reading it is `get(key)` and writing it is `set(key, value)`. */
  attr<Key extends keyof Values>(key: Key): AttrDecorator<Values[Key]>;
}

function requireValues(values: unknown, caller: string): void {
  if (values === undefined || (typeof values === "object" && values !== null)) return;
  throw new TypeError(`${caller} needs an object of values first, but got ${describeValue(values)}.`);
}

/**
 * Makes a context. Create it once, at the top of a module.
 *
 * ```ts
 * const request = createContext<{ user: string }>();
 * request.run({ user: "ada" }, async () => request.get("user"));
 * ```
 */
export function createContext<Values extends object = Record<PropertyKey, unknown>>({
  inherit = false,
}: ContextOptions = {}): Context<Values> {
  const storage = new AsyncLocalStorage<Frame | undefined>();
  const activeFrame = (): Frame | undefined => nearestOpen(storage.getStore());

  // Node 20 and 22 only track promises once a storage has been used. Tasks that were already waiting by then share
  // one resource, so the first `enter` among them would reach them all.
  storage.run(openFrame({}, undefined), () => undefined);

  function search(key: PropertyKey): unknown {
    const frame = frameWith(key, storage.getStore(), inherit);
    if (frame) return frame.values[key];
    throw activeFrame() ? new MissingKeyError(key) : new NoScopeError("get", key);
  }

  const context: Context<Values> = {
    run(values, fn, ...args) {
      requireValues(values, "run()");
      requireFunction(fn, "run()");
      const frame = openFrame(values, inherit ? activeFrame() : undefined);
      return callInFrame(storage, frame, () => fn(...args)) as ReturnType<typeof fn>;
    },

    enter(values) {
      requireValues(values, "enter()");
      const frame = openFrame(values, activeFrame());
      storage.enterWith(frame);
      return defer(() => {
        closeFrame(frame);
        if (storage.getStore() === frame) storage.enterWith(frame.outer);
      });
    },

    get(key) {
      const value = storage.getStore()?.values[key];
      return (value === undefined ? search(key) : value) as Values[typeof key];
    },

    find(key) {
      return frameWith(key, storage.getStore(), inherit)?.values[key] as Values[typeof key] | undefined;
    },

    set(key, value) {
      const frame = activeFrame();
      if (!frame) throw new NoScopeError("set", key);
      frame.values[key] = value;
    },

    bind(fn) {
      requireFunction(fn, "bind()");
      const frame = activeFrame();
      const bound = functionOfKind(kindOf(fn), (self, args) => callInFrame(storage, frame, () => fn.apply(self, args)));
      return withSignatureOf(fn, bound) as typeof fn;
    },

    attr: (key) =>
      attrDecorator(
        () => context.get(key),
        (value) => context.set(key, value),
      ),
  };
  return context;
}
