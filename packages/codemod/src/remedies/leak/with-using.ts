import { isAsyncRelease, lazinessOf, type Analysis } from "@scopewise/analysis";
import {
  ASYNC_DISPOSE,
  calleeName,
  DISPOSE,
  fileOf,
  isFunction,
  readsOf,
  unwrap,
  variableAt,
  type Node,
} from "@scopewise/analysis/syntax";
import { governsNextLine } from "../../edits/comments.ts";
import { linesOf } from "../../edits/lines.ts";
import { isTypeScript, moduleFormatOf } from "../../edits/module-format.ts";
import { frameworkRefusalOf } from "../../project/frameworks.ts";
import { freshName, mentionsInFile } from "../../edits/names.ts";
import { startingIn } from "../../edits/ranges.ts";
import { replaceWith, type Replacement } from "../../edits/rewriter.ts";
import { styleOf, widthOf } from "../../edits/style.ts";
import { allowsUsing } from "../../edits/using-position.ts";
import { disposerDoes } from "../../try-finally/disposer.ts";
import { guardNameFor } from "../../try-finally/guard-name.ts";
import { readRelease } from "../../try-finally/release.ts";
import { isSerialized } from "../../try-finally/serialized.ts";
import { awaits } from "../../try-finally/site.ts";
import { isTypeChecked } from "../../types/checked.ts";
import { isDisposableType, showsDisposer } from "../../types/disposable.ts";
import { statementsFor } from "../release-call.ts";
import { hasComments, isWithin } from "../shapes.ts";
import { keepsTypesInClosure } from "../statements/closure.ts";
import { BARE_BLOCK, enclose } from "../statements/enclose.ts";
import {
  braced,
  endOf,
  extentOf,
  layoutAt,
  shiftedBy,
  terminated,
  textAt,
  type Code,
  type Layout,
} from "../statements/layout.ts";
import { neededOutside } from "../statements/hoisting.ts";
import { insertAfter, insertBefore, prefix } from "../statements/insertion.ts";
import { removeStatements } from "../statements/removal.ts";
import { startOf } from "./binding.ts";
import { cleanupsOf } from "./manual-release.ts";
import type { LeakPlan } from "./plan.ts";
import type { Rewrite } from "./rewrite.ts";

export function keywordOf({ release }: LeakPlan): string {
  return release.isAsync ? "await using" : "using";
}

/** Whether the resource's own disposer is known to do what its release does. */
function disposesItself(analysis: Analysis, { holding, binding, release, manual }: LeakPlan): boolean {
  const { source } = analysis;
  const { variable, value } = holding;
  const given = binding.declarator?.init ?? value;
  if ("statement" in release) {
    const hasDirective = manual.some(({ statement }) =>
      startingIn(source.comments, extentOf(statement)).some(governsNextLine),
    );
    const read = hasDirective ? undefined : readRelease(release.statement);
    return read !== undefined && variable !== undefined && disposerDoes(analysis, read, variable, given);
  }
  if (!release.isDisposer || !isTypeChecked(source) || !given) return release.isDisposer;
  const annotation = variable?.identifiers[0]?.typeAnnotation;
  if (annotation) return isDisposableType(analysis, annotation);
  return showsDisposer(analysis, given);
}

function guardName({ holding: { resource, variable, call }, release }: LeakPlan): string {
  const isNamedForItself = variable && !resource.release.has("()");
  let name = isNamedForItself ? variable.name : (resource.entry?.label?.split(" ").at(-1) ?? calleeName(call));
  if ("statement" in release && !resource.entry && (!variable || calleeName(release.call) === variable.name))
    name = guardNameFor(release.statement);
  const word = name?.replace(/^_+/, "").replace(/[^\p{ID_Continue}$]/gu, "") || "cleanup";
  return freshName(call, `_${word.charAt(0).toLowerCase()}${word.slice(1)}`);
}

/** The release as the body of an arrow function without braces. A promise that was dropped stays dropped. */
function conciseRelease(analysis: Analysis, plan: LeakPlan, layout: Layout): string | undefined {
  const { source } = analysis;
  const { release } = plan;
  // typescript-eslint's `no-confusing-void-expression` rejects an arrow that returns a `void` call.
  if (!release.isAsync && (isTypeScript(source) || isTypeChecked(source))) return undefined;
  if (!("statement" in release)) return release.text;
  const { statement, call } = release;
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  const value = expression.type === "AwaitExpression" ? expression.argument : expression;
  const isDropped = unwrap(expression) === call && (isAsyncRelease(analysis, call) || lazinessOf(analysis, call));
  const isCommented = hasComments(statement, [statement.range[0], expression.range[1]]);
  const isLong = linesOf(source).breaksBetween(...expression.range) > 0;
  return isDropped || isCommented || isLong || awaits(value) ? undefined : textAt(statement, layout, value.range);
}

/** A disposable that runs the release: the deferrer's, or without one an object with the dispose symbol. */
function deferred(analysis: Analysis, plan: LeakPlan, deferrer: string | undefined, layout: Layout): string {
  const { release, holding } = plan;
  const opening = `${keywordOf(plan)} ${guardName(plan)} = `;
  const body: Code =
    "statement" in release ? (inner) => [textAt(release.statement, inner)] : statementsFor(holding.call, [release]);
  const arrow = (at: Layout): string => `${release.isAsync ? "async " : ""}() => ${braced(body, at)}`;
  if (!deferrer)
    return opening + braced((at) => [`${release.isAsync ? ASYNC_DISPOSE : DISPOSE}: ${arrow(at)},`], layout);
  const concise = conciseRelease(analysis, plan, layout);
  const oneLine = `${opening}${deferrer}(() => ${concise})`;
  const fits = concise !== undefined && widthOf(layout.indent + oneLine) < styleOf(analysis.source).width;
  return fits ? oneLine : `${opening}${deferrer}(${arrow(layout)})`;
}

function canDefer(analysis: Analysis, { holding, release, binding }: LeakPlan, isInline: boolean): boolean {
  const { source } = analysis;
  for (let up: Node | undefined = holding.call; up; up = up.parent)
    if (isFunction(up) && isSerialized(source, up)) return false;
  if (isInline ? mentionsInFile(source, "Symbol").some(variableAt) : moduleFormatOf(source) === "script") return false;
  if ("statement" in release) return keepsTypesInClosure([release.statement]);
  const declaration = holding.variable?.defs[0]?.parent;
  const isSettled =
    binding.setup.length === 0 ||
    (declaration === binding.setup[0] && declaration?.type === "VariableDeclaration" && declaration.kind !== "var");
  return holding.variable !== undefined && (isSettled || !isTypeChecked(source));
}

/** Turns the statement that gets the resource into a `using` declaration. */
function rebound(plan: LeakPlan, comments: Code): Replacement[] | undefined {
  const { holding, binding, manual } = plan;
  const { variable, call } = holding;
  const [statement] = binding.setup;
  if (!variable) return statement && [prefix(statement, `${keywordOf(plan)} ${guardName(plan)} = `)];
  if (!binding.declarator || variable.name === "await") return undefined;
  const { id, parent } = binding.declarator;
  const [start] = parent.range;
  const layout = layoutAt(parent);
  const keyword: Replacement = {
    range: [start, start + parent.kind.length],
    print(_copy, shift) {
      const at = shiftedBy(layout, shift);
      return [...comments(at), keywordOf(plan)].join(at.lineEnd + at.indent);
    },
  };
  const isRead = readsOf(variable).some((read) => !isWithin(read, cleanupsOf(manual)));
  // Under `noUnusedLocals`, a binding that only the release read needs an underscore.
  if (isRead || manual.length === 0 || variable.name.startsWith("_") || !isTypeScript(fileOf(call))) return [keyword];
  return [keyword, replaceWith([id.range[0], id.range[0] + variable.name.length], guardName(plan))];
}

/** Writes a plan with `using`: on the resource itself where its disposer is the release, and otherwise on `defer`. */
export function withUsing(analysis: Analysis, plan: LeakPlan, runtime?: string): Rewrite | undefined {
  const { holding, binding, region, manual, release, waits } = plan;
  if (plan.abort || frameworkRefusalOf(analysis.source)) return undefined;
  const isDisposable = disposesItself(analysis, plan);
  const isInline = runtime === "inline";
  if (!isDisposable && !canDefer(analysis, plan, isInline)) return undefined;
  const held = [...binding.setup, ...region];
  const first = startOf(binding);
  const fits = region.length === binding.rest.length && allowsUsing(analysis.source, first);
  // The guard follows the set-up into a block of its own, which a parameter or a name that is needed later cannot enter.
  if (!fits && (binding.setup.length === 0 || neededOutside(held).includes(first))) return undefined;
  const block = fits ? [] : enclose(held, BARE_BLOCK);
  if ("reason" in block) return undefined;

  const cleanups = cleanupsOf(manual);
  const removal = removeStatements(
    cleanups,
    isDisposable ? [] : cleanups.slice(0, 1).map((statement) => [statement.range[0], endOf(statement)]),
  );
  const declaration = isDisposable ? rebound(plan, removal.comments) : undefined;
  const last = binding.setup.at(-1);
  const guard =
    (reference: string): Code =>
    (layout) => {
      const text = isDisposable
        ? `${keywordOf(plan)} ${guardName(plan)} = ${holding.variable?.name}`
        : deferred(analysis, plan, isInline ? undefined : reference, layout);
      return [...removal.comments(layout), terminated(first, text)];
    };
  return {
    deferrer: isDisposable || isInline ? undefined : release.isAsync ? "deferAsync" : "defer",
    edit: isDisposable ? undefined : release.edit,
    replacements: (reference) => [
      ...block,
      ...(declaration ?? [last ? insertAfter(last, guard(reference)) : insertBefore(first, guard(reference))]),
      ...removal.replacements,
      ...waits,
    ],
  };
}
