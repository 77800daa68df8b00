// Checked by tsc against the built declarations, as an ES module and as CommonJS. Never run.
import {
  type AsyncContextManager,
  asyncContextManager,
  AsyncExitStack,
  closing,
  closingAsync,
  type ContextManager,
  contextManager,
  defer,
  deferAsync,
  enter,
  enterAsync,
  ExitStack,
  type Failure,
  nullContext,
  patch,
  suppress,
  within,
  withinAsync,
  wrap,
} from "@scopewise/runtime";
import { createContext } from "@scopewise/runtime/context";
import { chdir, env, redirectStdout, tempDir, tempFile } from "@scopewise/runtime/node";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `typeOf(value).is<Expected>()` compiles only if the two types are the same. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};
// @ts-expect-error The check itself must be able to fail.
typeOf(1 as number).is<number | undefined>();

declare const count: number;
declare const steps: () => Generator<string, number, boolean>;
declare const asyncSteps: () => AsyncGenerator<string, number, boolean>;
declare const maySuppress: ContextManager<string>;
declare const lock: AsyncContextManager<string, void>;
declare const handWritten: { enter(): Date; exit(): void };

export async function guards() {
  typeOf(defer(() => count)).is<Disposable>();
  typeOf(deferAsync(() => count)).is<AsyncDisposable>();
  using scope = enter(maySuppress);
  typeOf(scope.value).is<string>();
  await using asyncScope = await enterAsync(lock);
  typeOf(asyncScope.value).is<string>();
  // @ts-expect-error An async manager needs enterAsync.
  enter(lock);
  // @ts-expect-error An async guard needs `await using`.
  using _ = deferAsync(() => count);
}

export function factories() {
  const sync = contextManager(function* (name: string, size?: number) {
    yield name.length + (size ?? 0);
  });
  typeOf(sync("a")).is<ContextManager<number>>();
  // @ts-expect-error The generator's parameters are kept.
  sync(1);
  const awaited = asyncContextManager(async function* (name: string) {
    yield name;
  });
  typeOf(awaited("a")).is<AsyncContextManager<string>>();
  // @ts-expect-error An async generator needs asyncContextManager.
  contextManager(asyncSteps);
}

export function results<R>(generic: () => R) {
  typeOf(within(handWritten, (date) => date)).is<Date>();
  typeOf(within(nullContext(count), async (value) => value)).is<Promise<number>>();
  typeOf(within(maySuppress, (value) => value)).is<string | undefined>();
  typeOf(within(suppress(Error), async () => count)).is<Promise<number | undefined>>();
  typeOf(within(maySuppress, steps)).is<Generator<string, number | undefined, boolean>>();
  typeOf(within(maySuppress, asyncSteps)).is<AsyncGenerator<string, number | undefined, boolean>>();
  typeOf(
    within(maySuppress, (): never => {
      throw new Error();
    }),
  ).is<undefined>();
  typeOf(within(count ? suppress(Error) : nullContext(), () => count)).is<number | undefined>();
  typeOf(within(new ExitStack(), (stack) => stack)).is<ExitStack | undefined>();
  // @ts-expect-error An async manager needs withinAsync.
  within(lock, () => count);

  typeOf(withinAsync(lock, (value) => value)).is<Promise<string>>();
  typeOf(withinAsync(lock, async () => count)).is<Promise<number>>();
  typeOf(withinAsync(maySuppress, () => count)).is<Promise<number | undefined>>();
  typeOf(withinAsync(new AsyncExitStack(), async (stack) => stack)).is<Promise<AsyncExitStack | undefined>>();
  type Steps = AsyncGenerator<string, number, boolean>;
  typeOf(withinAsync(lock, asyncSteps)).is<Steps | Promise<Steps>>();

  const passed: [R, Promise<R>] = [within(handWritten, generic), withinAsync(lock, async () => generic())];
  return passed;
}

export function generics<T>(manager: ContextManager<T, void>, awaited: AsyncContextManager<T>) {
  const values: [T, Promise<T | undefined>] = [
    within(manager, (value) => value),
    withinAsync(awaited, async (value) => value),
  ];
  return values;
}

export function locking<Fn extends (id: string) => Promise<number>>(fn: Fn): (id: string) => Promise<number> {
  return wrap(() => lock, fn);
}

export function wrappers() {
  function identity<T>(value: T) {
    return value;
  }
  typeOf(wrap(() => handWritten, identity)).is<typeof identity>();
  typeOf(
    wrap(
      () => maySuppress,
      (a: string, b = 1) => a.length + b,
    ),
  ).is<(a: string, b?: number) => number | undefined>();
  typeOf(
    wrap(
      () => lock,
      async (a: string) => a,
    ),
  ).is<(a: string) => Promise<string>>();
  typeOf(wrap(() => lock, asyncSteps)).is<typeof asyncSteps>();
  const method = wrap(
    () => maySuppress,
    function (this: Date) {
      return this.getTime();
    },
  );
  typeOf(method).is<(this: Date) => number | undefined>();
  const handler: (text: string) => number = wrap(
    () => handWritten,
    (text) => (typeOf(text).is<string>(), 1),
  );
  typeOf(
    wrap(
      () => (count ? suppress(Error) : lock),
      async () => handler(""),
    ),
  ).is<() => Promise<number | undefined>>();
  // @ts-expect-error A sync function cannot wait for an async manager.
  wrap(() => lock, identity);
  // @ts-expect-error Nor can a sync generator.
  wrap(() => lock, steps);
  // @ts-expect-error A manager is not a factory.
  wrap(maySuppress, identity);
}

export function stacks(stack: ExitStack, asyncStack: AsyncExitStack) {
  typeOf(stack.enterContext(maySuppress)).is<string>();
  typeOf(stack.popAll()).is<ExitStack>();
  typeOf(asyncStack.enterContext(lock)).is<Promise<string>>();
  typeOf(asyncStack.enterContext(maySuppress)).is<string>();
  typeOf(asyncStack.use(stack)).is<ExitStack>();
  stack.push((failure) => typeOf(failure).is<Failure | undefined>());
  asyncStack.push(async (failure) => failure?.error instanceof Error);
  stack.callback((a: string, b: number) => a + b, "a", 1);
  stack.callback(
    clearTimeout,
    setTimeout(() => {}),
  );
  stack.callback(console.log, "a", 1);
  // @ts-expect-error The arguments must suit the callback.
  stack.callback((a: string) => a, 1);
  // @ts-expect-error The sync stack takes no async manager.
  stack.enterContext(lock);
  // @ts-expect-error Nor an async disposable.
  stack.use(asyncStack);
}

export function stockManagers(file: { close(): void; fd: number }) {
  typeOf(within(closing(file), (value) => value.fd)).is<number>();
  typeOf(withinAsync(closingAsync(file), (value) => value.fd)).is<Promise<number>>();
  typeOf(within(patch(file, "fd", 1), () => count)).is<number>();
  typeOf(within(tempDir(), (directory) => directory)).is<string>();
  typeOf(within(tempFile(), (name) => name)).is<string>();
  typeOf(within(chdir("/"), () => within(env({ A: "1", B: undefined }), () => count))).is<number>();
  redirectStdout((text) => typeOf(text).is<string>());
  redirectStdout(process.stderr);
  suppress(
    TypeError,
    (error) => error === undefined,
    (error: NodeJS.ErrnoException) => error.code === "ENOENT",
  );
  // @ts-expect-error The value must suit the property.
  patch(file, "fd", "1");
  // @ts-expect-error There is nothing to close.
  closing({});
}

export function contexts() {
  const request = createContext<{ user: string; id: number }>({ inherit: true });
  typeOf(request.get("user")).is<string>();
  typeOf(request.find("id")).is<number | undefined>();
  typeOf(request.run({ id: 1 }, steps)).is<Generator<string, number, boolean>>();
  typeOf(request.enter({})).is<Disposable>();
  typeOf(request.bind(steps)).is<typeof steps>();
  // @ts-expect-error No such key.
  request.get("name");
  // @ts-expect-error The value must suit the key.
  request.set("id", "1");
  // @ts-expect-error So must the starting values.
  request.run({ user: 1 }, steps);
}
