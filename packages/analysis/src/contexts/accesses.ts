import { fact, type Analysis, type Fact } from "../analysis.ts";
import type { ContextKind, ContextRole } from "../catalog/catalog.ts";
import { apiOf, calleeOf } from "../origins/calls.ts";
import type { Invocation } from "../syntax/ast.ts";
import { pathOf, propertyOf, receiverOf } from "../syntax/shapes.ts";

/** One context: a kind, and for a kind with many, the call that created this one. */
export interface Context {
  readonly kind: ContextKind;
  readonly site: Invocation | undefined;
  /** How the code names it, which is all there is to go by when its creation cannot be found. */
  readonly path: string | undefined;
}

/** A call that does something with a context. */
export interface Access {
  readonly call: Invocation;
  readonly role: ContextRole;
  readonly context: Context;
}

const ROLES = ["read", "tryRead", "run", "enter", "hiddenIn", "keptIn"] as const;

export const accessesAt: Fact<Invocation, readonly Access[]> = fact<Invocation, readonly Access[]>(
  [],
  (analysis, call) => {
    const api = apiOf(analysis, call);
    if (api === undefined || !analysis.catalog.lists(api)) return [];
    const callee = calleeOf(analysis, call);
    return analysis.catalog.contexts.flatMap((kind) => {
      const role = ROLES.find((name) => kind.apis[name].has(api));
      const site = callee.kind === "library" && kind.entry.create ? callee.site : undefined;
      return role
        ? [{ call, role, context: { kind, site, path: kind.entry.create ? pathOf(receiverOf(call)) : undefined } }]
        : [];
    });
  },
);

export function accessAt(analysis: Analysis, call: Invocation, ...roles: ContextRole[]): Access | undefined {
  return accessesAt(analysis, call).find(({ role }) => roles.includes(role));
}

export function isSameContext(first: Context, second: Context): boolean {
  if (first.kind.entry !== second.kind.entry) return false;
  return first.site && second.site ? first.site === second.site : first.path === second.path;
}

/** Whether the two are not known to differ. */
export function maySameContext(first: Context, second: Context): boolean {
  return first.kind.entry === second.kind.entry && (!first.site || !second.site || first.site === second.site);
}

/** Whether an option of the context's creation lifts the usual limit: a default value, or surviving `await`. */
export function isKeptByOption({ kind, site }: Context): boolean {
  const option = kind.entry.keptByOption;
  if (option === undefined || !site) return false;
  return site.arguments.some((argument) =>
    argument.type === "ObjectExpression" ? propertyOf(argument, option) : argument.type !== "Literal",
  );
}
