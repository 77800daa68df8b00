/// <reference lib="esnext.disposable" preserve="true" />

export type { AttrDecorator } from "./attr.ts";
export { type Context, type ContextOptions, createContext } from "./create-context.ts";
export { MissingKeyError, NoScopeError } from "./errors.ts";
