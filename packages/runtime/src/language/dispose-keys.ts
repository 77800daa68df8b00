/**
 * On an engine without the disposal symbols, esbuild's and Babel's lowered `using` falls back to these registered
 * ones, but TypeScript's throws unless they are on `Symbol`. So they are put there when a disposable is first made,
 * which is just before `using` looks. `Reflect.set` gives up quietly where `Symbol` is frozen.
 */
function provideKey(name: "dispose" | "asyncDispose"): symbol {
  for (const missing of ["dispose", "asyncDispose"] as const) {
    if (!Symbol[missing]) Reflect.set(Symbol, missing, Symbol.for(`Symbol.${missing}`));
  }
  return Symbol.for(`Symbol.${name}`);
}

/** `Symbol.dispose`, read on each use so that a polyfill loaded after this module is honoured. */
export function disposeKey(): typeof Symbol.dispose {
  return Symbol.dispose || provideKey("dispose");
}

/** `Symbol.asyncDispose`, in the manner of {@link disposeKey}. */
export function asyncDisposeKey(): typeof Symbol.asyncDispose {
  return Symbol.asyncDispose || provideKey("asyncDispose");
}
