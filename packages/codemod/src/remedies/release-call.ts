import {
  apiOf,
  ASYNC_DISPOSE,
  CALLED,
  DISPOSE,
  fileOf,
  shortName,
  splitApi,
  type Analysis,
  type Invocation,
  type Resource,
} from "@scopewise/analysis";
import { styleOf } from "../edits/style.ts";
import type { TextEdit } from "../edits/text-edit.ts";
import { siblingOf } from "./imports.ts";

/** A call that releases a resource, for code that has none. */
export interface ReleaseCall {
  readonly text: string;
  readonly isAsync: boolean;
  /** It is the resource's disposer, or is known to do the same. */
  readonly isDisposer: boolean;
  /** The import that it needs. */
  readonly edit?: TextEdit;
}

export interface Subject {
  readonly resource: Resource;
  /** The call that made it. */
  readonly call: Invocation;
  /** How the code names it. */
  readonly text: string;
  readonly mayBeAbsent: boolean;
  readonly canAwait: boolean;
}

const PROPERTY_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function byDisposer({ resource, text, mayBeAbsent }: Subject): ReleaseCall {
  const isAsync = resource.disposer === "async";
  return { text: `${text}${mayBeAbsent ? "?." : ""}${isAsync ? ASYNC_DISPOSE : DISPOSE}()`, isAsync, isDisposer: true };
}

function byMethod({ resource, text, mayBeAbsent, canAwait }: Subject, usual: string): ReleaseCall {
  const method = !canAwait && resource.release.has(`${usual}Sync`) ? `${usual}Sync` : usual;
  let access = mayBeAbsent ? "?." : "";
  if (PROPERTY_NAME.test(method)) access = `${access || "."}${method}`;
  else if (method !== CALLED) access += `[${JSON.stringify(method)}]`;
  const isDisposer = resource.entry?.disposerEquals === method;
  return { text: `${text}${access}()`, isAsync: resource.asyncRelease.has(method), isDisposer };
}

/** A function of the module that made the resource: `closeSync` for `openSync`. */
function byFunction(analysis: Analysis, { resource, call, text, mayBeAbsent }: Subject): ReleaseCall | undefined {
  const [module, maker] = splitApi(apiOf(analysis, call) ?? "#");
  const api = [...resource.releasedBy].find((candidate) => {
    const [from, name] = splitApi(candidate);
    return from === module && PROPERTY_NAME.test(name) && name.endsWith("Sync") === maker.endsWith("Sync");
  });
  const sibling = api && PROPERTY_NAME.test(maker) && !mayBeAbsent ? siblingOf(call.callee, shortName(api)) : undefined;
  if (!api || !sibling) return undefined;
  const padding = styleOf(fileOf(call)).bracePadding;
  const options = /^fs\b.*#rm/.test(api) ? `, {${padding}recursive: true, force: true${padding}}` : "";
  const isAsync = resource.asyncRelease.has(api);
  return { text: `${sibling.reference}(${text}${options})`, isAsync, isDisposer: false, edit: sibling.edit };
}

/** The usual way to release a resource. There is none for a transaction, which has two. */
export function releaseCallFor(analysis: Analysis, subject: Subject): ReleaseCall | undefined {
  const { entry, disposer, release, label } = subject.resource;
  if (label === "transaction") return undefined;
  const [method] = entry ? release : [];
  // A stack's `close()` reports success to its managers, where its disposer does not.
  if (disposer && (method === undefined || label === "stack")) return byDisposer(subject);
  return method === undefined ? byFunction(analysis, subject) : byMethod(subject, method);
}
