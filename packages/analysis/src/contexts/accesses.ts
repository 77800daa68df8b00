import type { Api } from "../catalog/api.ts";
import type { ContextKind, ContextRole } from "../catalog/catalog.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, nodeOf, summary, type Fact } from "../facts/fact.ts";
import { isSameNode, type Ref } from "../facts/remote.ts";
import { apiOf, calleeOf } from "../origins/calls.ts";
import { isClass, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { membersOf } from "../syntax/classes.ts";
import { calleeName, pathOf, propertyOf, receiverOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { STORE_PLUGIN } from "../vocabulary/contexts.ts";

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
  /** A read that fails without a scope. Others give nothing, as `AsyncLocalStorage` does. */
  readonly throws?: boolean;
  /** A read that works without a scope, and makes something that is then never stopped. */
  readonly leaks?: boolean;
}

/** One that this file makes. */
export type OwnAccess = Access<Invocation>;

/** One with its nodes, as a finding shows it. */
export type ShownAccess = Access<Invocation, Invocation>;

export function shownAccess(analysis: Analysis, { call: ref, role, context }: Access): ShownAccess | undefined {
  const call = nodeOf(analysis, ref);
  return call && { call, role, context: { ...context, site: context.site && nodeOf(analysis, context.site) } };
}

const ROLES = ["read", "tryRead", "run", "enter", "install", "hiddenIn", "keptIn"] as const;

/** Whether the call is given what it would otherwise read, or may be. */
function isGivenContext(call: Invocation, { unlessGiven }: ContextKind, api: Api): boolean {
  const way = unlessGiven.get(api);
  if (!way) return false;
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return true;
  const given = call.arguments[way.argument];
  const options = given && unwrap(soleValueOf(variableAt(given)) ?? given);
  if (!way.option || options?.type !== "ObjectExpression") return given !== undefined;
  const hasSpread = options.properties.some(({ type }) => type === "SpreadElement");
  return hasSpread || listOf(way.option).some((option) => propertyOf(options, option));
}

/** `this.em` or `this.orm.em`, where the constructor is given that field. */
function isOnInjected(call: Invocation): boolean {
  const [self, field = ""] = pathOf(receiverOf(call))?.split(".") ?? [];
  let owner: Node | undefined = call;
  while (owner && !isClass(owner)) owner = owner.parent;
  return self === "this" && owner !== undefined && membersOf(owner).get(field)?.type === "Identifier";
}

/** `app.use(router)`, as opposed to `app.use(pinia)`. */
function installsOtherPlugin(call: Invocation): boolean {
  const [plugin] = calleeName(call) === "use" ? call.arguments : [];
  if (!plugin) return false;
  const definition = variableAt(plugin)?.defs[0];
  const origin = definition?.type === "ImportBinding" ? definition.parent : definition?.node;
  return definition?.type !== "Parameter" && ![plugin, origin].some((it) => it && STORE_PLUGIN.test(textOf(it)));
}

/** What a call does with contexts, once its callee is known. */
export function accessesOf(analysis: Analysis, call: Invocation, api: Api | undefined): readonly OwnAccess[] {
  if (api === undefined || !analysis.catalog.lists(api)) return [];
  const callee = calleeOf(analysis, call);
  return analysis.catalog.contexts.flatMap((kind) => {
    const { entry, apis } = kind;
    const role = ROLES.find((name) => apis[name].has(api));
    if (!role || (role === "read" && (isGivenContext(call, kind, api) || (entry.injectedOnly && !isOnInjected(call)))))
      return [];
    if (role === "install" && installsOtherPlugin(call)) return [];
    const site = callee.kind === "library" && entry.create ? callee.site : undefined;
    const context = { kind, site, path: entry.create ? pathOf(receiverOf(call)) : undefined };
    const throws = (entry.tryRead !== undefined || entry.create === undefined) && !apis.silent.has(api);
    return [{ call, role, context, throws, leaks: apis.leaking.has(api) }];
  });
}

export const accessesAt: Fact<Invocation, readonly OwnAccess[]> = fact<Invocation, readonly OwnAccess[]>(
  [],
  (analysis, call) => accessesOf(analysis, call, apiOf(analysis, call)),
);

function isDropped({ parent }: Invocation): boolean {
  return parent.type === "ExpressionStatement" || parent.type === "AwaitExpression";
}

/** `injectParams()`, from a package that is not installed or a factory that cannot be followed. */
export function readByName(analysis: Analysis, call: Invocation): OwnAccess | undefined {
  const { callee } = call;
  // One whose result is dropped puts something into the page, as `injectStyles()` does.
  if (callee.type !== "Identifier" || isDropped(call)) return undefined;
  const kind = analysis.catalog.contexts.find(
    ({ entry: { readPrefix, module } }) =>
      readPrefix !== undefined &&
      callee.name.startsWith(readPrefix) &&
      /^[A-Z]/.test(callee.name.slice(readPrefix.length)) &&
      analysis.source.program.body.some(
        (it) => it.type === "ImportDeclaration" && listOf(module).includes(it.source.value),
      ),
  );
  if (!kind || variableAt(callee)?.scope.block.type !== "Program") return undefined;
  const ways = [...kind.unlessGiven.values()].flatMap(({ option }) => listOf(option));
  const isGiven = call.arguments.some((it) => ways.some((way) => textOf(it).toLowerCase().includes(way)));
  return isGiven
    ? undefined
    : { call, role: "read", context: { kind, site: undefined, path: undefined }, throws: true };
}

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
