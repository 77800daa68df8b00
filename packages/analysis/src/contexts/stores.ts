import type { ContextKind } from "../catalog/catalog.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { isClass, isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { isExported, readsOf, variableAt } from "../syntax/bindings.ts";
import { fieldsOf, memberKey } from "../syntax/classes.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { isInFieldInitializer } from "../syntax/placement.ts";
import { callOn, carrierOf, methodCallOn } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { accessAt, accessesAt, maySameContext, type Access } from "./accesses.ts";
import { isEnteredBefore } from "./needs.ts";

/** In a script, other scripts can see a top-level variable. */
function isSealed(node: Node): boolean {
  const { program, text } = sourceOf(node);
  return (
    isFunction(unitOf(node)) ||
    program.body.some(({ type }) => /^(Import|Export|TSImport)/.test(type)) ||
    text.includes("require(")
  );
}

function referencesTo(site: Invocation): readonly Node[] | undefined {
  const holder = carrierOf(site).parent;
  const variable = holder?.type === "VariableDeclarator" ? variableAt(holder.id) : undefined;
  if (variable) return isExported(variable) || !isSealed(site) ? undefined : readsOf(variable);
  if (holder?.type !== "PropertyDefinition" || holder.static || !isClass(holder.parent.parent)) return undefined;
  const name = memberKey(holder) ?? "";
  const fields = fieldsOf(holder.parent.parent).get(name) ?? [];
  // Any mention besides the declaration and `this.name` could be another way in.
  const mentions =
    sourceOf(site).text.split(name.startsWith("#") ? name : `.${name}`).length - (name.startsWith("#") ? 2 : 1);
  return (name.startsWith("#") || holder.accessibility === "private") && mentions === fields.length
    ? fields
    : undefined;
}

/** All that is ever done with a context, when it never leaves its file and is only used through its own methods. */
export const allAccessesOf = summary(
  "accesses",
  undefined,
  (analysis: Analysis, site: Invocation): readonly Access[] | undefined => {
    const accesses = referencesTo(site)?.map((reference) => {
      const call = methodCallOn(reference);
      return call && accessesAt(analysis, call)[0];
    });
    return accesses?.every((access) => access !== undefined) ? accesses : undefined;
  },
);

/** Whether the module that creates a context switches it on: anywhere in it, or for good while it loads. */
export const enteredAtHome = summary(
  "entered at home",
  undefined,
  (analysis, site: Invocation, kind: ContextKind): { anywhere: boolean; forGood: boolean } | undefined => {
    const { program } = sourceOf(site);
    const context = { kind, site, path: undefined };
    const anywhere = allIn(program, "calls").some((call) => {
      const access = accessAt(analysis, call, "enter");
      return access && maySameContext(access.context, context);
    });
    return { anywhere, forGood: isEnteredBefore(analysis, program, undefined, { call: site, role: "read", context }) };
  },
);

/** Whether the function is only ever called while its module loads, directly or by others like it. */
export function onlyRunsAtLoad(fn: FunctionNode, depth = 0): boolean {
  const holder = carrierOf(fn).parent;
  const name =
    fn.type === "FunctionDeclaration" ? fn.id : holder?.type === "VariableDeclarator" ? holder.id : undefined;
  const variable = name ? variableAt(name) : undefined;
  const references = variable ? readsOf(variable) : [fn];
  if (depth > 4 || fn.generator || references.length === 0 || (variable && (isExported(variable) || !isSealed(fn))))
    return false;
  return references.every((reference) => {
    const caller = unitOf(reference);
    return (
      callOn(reference) &&
      !isInFieldInitializer(reference) &&
      !isInSetUpCode(reference) &&
      (!isFunction(caller) || (caller !== fn && onlyRunsAtLoad(caller, depth + 1)))
    );
  });
}
