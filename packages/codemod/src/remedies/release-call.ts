import {
  apiOf,
  CALLED,
  disposerEquals,
  effectOfMethod,
  hasDisposerWhenRun,
  shortName,
  splitApi,
  type Analysis,
  type ReleaseEffect,
  type Resource,
} from "@scopewise/analysis";
import { ASYNC_DISPOSE, DISPOSE, fileOf, type Invocation, type Node } from "@scopewise/analysis/syntax";
import { REMOVING_APIS } from "@scopewise/analysis/vocabulary";
import { styleOf } from "../edits/style.ts";
import type { TextEdit } from "../edits/text-edit.ts";
import { siblingOf } from "./imports.ts";
import { terminated, type Code } from "./statements/layout.ts";

/** A call that releases a resource, for code that has none. */
export interface ReleaseCall {
  readonly text: string;
  readonly isAsync: boolean;
  /** It is the resource's disposer, or is known to do the same. */
  readonly isDisposer: boolean;
  readonly effect: ReleaseEffect;
  /** The import that it needs. */
  readonly edit?: TextEdit;
}

export interface Subject {
  readonly resource: Resource;
  /** The call that made it. */
  readonly call: Invocation;
  /** An expression whose value it is. */
  readonly value: Node;
  /** How the code names it. */
  readonly text: string;
  readonly mayBeAbsent: boolean;
  readonly canAwait: boolean;
}

export const PROPERTY_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** The text that calls a method of the subject, or the subject itself. */
export function methodCallText({ text, mayBeAbsent }: Pick<Subject, "text" | "mayBeAbsent">, method: string): string {
  const access = mayBeAbsent ? "?." : "";
  if (PROPERTY_NAME.test(method)) return `${text}${access || "."}${method}()`;
  const isSymbol = method === DISPOSE || method === ASYNC_DISPOSE;
  return `${text}${access}${isSymbol ? method : method === CALLED ? "" : `[${JSON.stringify(method)}]`}()`;
}

function byDisposer(analysis: Analysis, subject: Subject): ReleaseCall | undefined {
  const { resource, value } = subject;
  if (!hasDisposerWhenRun(analysis, value)) return undefined;
  const isAsync = resource.disposer === "async";
  const method = isAsync ? ASYNC_DISPOSE : DISPOSE;
  const effect = resource.entry ? "frees" : effectOfMethod(analysis, value, method);
  return { text: methodCallText(subject, method), isAsync, isDisposer: true, effect };
}

function byMethod(analysis: Analysis, subject: Subject, usual: string): ReleaseCall {
  const { resource, value, canAwait } = subject;
  const method = !canAwait && resource.release.has(`${usual}Sync`) ? `${usual}Sync` : usual;
  return {
    text: methodCallText(subject, method),
    isAsync: resource.asyncRelease.has(method),
    isDisposer: disposerEquals(analysis, value, method) !== undefined,
    effect: [resource.entry?.committingRelease].flat().includes(method) ? "unproven" : "frees",
  };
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
  const options = REMOVING_APIS.test(api) ? `, {${padding}recursive: true, force: true${padding}}` : "";
  const isAsync = resource.asyncRelease.has(api);
  return {
    text: `${sibling.reference}(${text}${options})`,
    isAsync,
    isDisposer: false,
    effect: "frees",
    edit: sibling.edit,
  };
}

/** The usual way to release a resource. There is none for a transaction, which has two. */
export function releaseCallFor(analysis: Analysis, subject: Subject): ReleaseCall | undefined {
  const { entry, disposer, release, kind } = subject.resource;
  if (kind === "transaction") return undefined;
  const [method] = entry ? release : [];
  // A stack's `close()` reports success to its managers, where its disposer does not.
  if (disposer && (method === undefined || kind === "stack")) return byDisposer(analysis, subject);
  return method === undefined ? byFunction(analysis, subject) : byMethod(analysis, subject, method);
}

/** The releases as statements, written as they would be beside the node. */
export function statementsFor(near: Node, releases: readonly Pick<ReleaseCall, "text" | "isAsync">[]): Code {
  return () => releases.map(({ text, isAsync }) => terminated(near, (isAsync ? "await " : "") + text));
}

/** The imports that some releases need, each once. */
export function importsFor(releases: readonly Pick<ReleaseCall, "edit">[]): TextEdit[] {
  const edits = releases.flatMap(({ edit }) => edit ?? []);
  return [...new Map(edits.map((edit) => [edit.text.replace(/[\s,]/g, ""), edit])).values()];
}
