import type { ContextKind, ContextRole } from "../catalog/catalog.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, nodeOf, summary, type Fact } from "../facts/fact.ts";
import { isSameNode, type Ref } from "../facts/remote.ts";
import { apiOf, calleeOf } from "../origins/calls.ts";
import type { Invocation } from "../syntax/ast.ts";
import { pathOf, propertyOf, receiverOf } from "../syntax/shapes.ts";

/** One context: a kind, and for a kind with many, the call that created this one. */
export interface Context<Call = Ref<Invocation>> {
  readonly kind: ContextKind;
  readonly site: Call | undefined;
  /** How the code names it, which is all there is to go by when its creation cannot be found. */
  readonly path: string | undefined;
}

/** A call that does something with a context. */
export interface Access<Call = Ref<Invocation>, Site = Ref<Invocation>> {
  readonly call: Call;
  readonly role: ContextRole;
  readonly context: Context<Site>;
}

/** One that this file makes. */
export type OwnAccess = Access<Invocation>;

/** One with its nodes, as a finding shows it. */
export type ShownAccess = Access<Invocation, Invocation>;

export function shownAccess(analysis: Analysis, { call: ref, role, context }: Access): ShownAccess | undefined {
  const call = nodeOf(analysis, ref);
  return call && { call, role, context: { ...context, site: context.site && nodeOf(analysis, context.site) } };
}

const ROLES = ["read", "tryRead", "run", "enter", "hiddenIn", "keptIn"] as const;

export const accessesAt: Fact<Invocation, readonly OwnAccess[]> = fact<Invocation, readonly OwnAccess[]>(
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

export function accessAt(analysis: Analysis, call: Invocation, ...roles: ContextRole[]): OwnAccess | undefined {
  return accessesAt(analysis, call).find(({ role }) => roles.includes(role));
}

export function isSameContext(first: Context, second: Context): boolean {
  if (first.kind.entry !== second.kind.entry) return false;
  return first.site && second.site ? isSameNode(first.site, second.site) : first.path === second.path;
}

/** Whether the two are not known to differ. */
export function maySameContext(first: Context, second: Context): boolean {
  return first.kind.entry === second.kind.entry && (!first.site || !second.site || isSameNode(first.site, second.site));
}

const mayHaveOption = summary("has option", true, (_analysis, site: Invocation, option: string): boolean =>
  site.arguments.some((argument) =>
    argument.type === "ObjectExpression" ? propertyOf(argument, option) : argument.type !== "Literal",
  ),
);

/** Whether an option of the context's creation lifts the usual limit: a default value, or surviving `await`. */
export function isKeptByOption(analysis: Analysis, { kind, site }: Context): boolean {
  const option = kind.entry.keptByOption;
  return option !== undefined && site !== undefined && mayHaveOption(analysis, site, option);
}
