import type { TSESTree } from "@typescript-eslint/types";
import { inferredResource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { functionCalled } from "../origins/calls.ts";
import {
  isFunction,
  keyName,
  memberName,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { allIn, returnedBy, unitOf } from "../syntax/outline.ts";
import {
  alternativesOf,
  awaitOf,
  calleeName,
  callOn,
  carrierOf,
  memberOn,
  receiverOf,
  rootOf,
} from "../syntax/shapes.ts";
import { CANCELS } from "../vocabulary/callbacks.ts";
import { DELETES_FILES, NAMES_CLEANUP, SETS_UP } from "../vocabulary/releases.ts";
import { isReleaseName } from "../vocabulary/verbs.ts";
import type { Holding } from "./holdings.ts";

/* `const { signal } = follow(parent)`, where `follow` also returns the `dispose` that undoes its work. */

interface Cleanup {
  readonly name: string;
  /** The other properties through which a caller could do the same. */
  readonly alternatives: readonly string[];
}

function functionAt(value: Node): FunctionNode | undefined {
  const variable = variableAt(value);
  const node = unwrap(soleValueOf(variable) ?? variable?.defs[0]?.node ?? value);
  return isFunction(node) && variable?.defs[0]?.type !== "Parameter" ? node : undefined;
}

/** The variables of `fn` that the cleanup releases, removes or cancels. */
function endedBy(cleanup: FunctionNode, fn: FunctionNode): Variable[] {
  return allIn(cleanup, "calls").flatMap((call) => {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    // A timer that fires once ends by itself.
    const isOfArgument =
      (CANCELS.test(name) && name !== "abort" && name !== "clearTimeout") || DELETES_FILES.test(name);
    const subjects = isOfArgument ? call.arguments : receiver && isReleaseName(name) ? [rootOf(receiver)] : [];
    const variables = subjects.flatMap((subject) => variableAt(subject) ?? []);
    return variables.filter((variable) => homeOf(variable) === fn && variable.defs[0]?.type !== "Parameter");
  });
}

/** A cleanup that its function also hands to a hook or a list has another caller. */
function isShared(value: Node): boolean {
  const variable = variableAt(value);
  return variable !== undefined && readsOf(variable).some((read) => read !== value && !callOn(read));
}

function cleanupIn(object: TSESTree.ObjectExpression, fn: FunctionNode): Cleanup | undefined {
  const properties = object.properties.flatMap((property) =>
    property.type === "Property"
      ? [{ name: keyName(property.key, property.computed) ?? "", value: property.value }]
      : [],
  );
  for (const { name, value } of properties) {
    const cleanup = NAMES_CLEANUP.test(name) ? functionAt(value) : undefined;
    const ended = cleanup ? endedBy(cleanup, fn) : [];
    if (ended.length === 0 || isShared(value)) continue;
    const endsToo = (other: Node): boolean => {
      const otherFunction = functionAt(other);
      return otherFunction ? endedBy(otherFunction, fn).length > 0 : ended.includes(variableAt(other) as Variable);
    };
    return { name, alternatives: properties.filter((other) => endsToo(other.value)).map((other) => other.name) };
  }
  return undefined;
}

const cleanupReturnedBy = summary("returned cleanup", undefined, (_analysis, fn: FunctionNode): Cleanup | undefined => {
  const objects = returnedBy(fn).flatMap(alternativesOf);
  return objects
    .map((object) => (object.type === "ObjectExpression" ? cleanupIn(object, fn) : undefined))
    .find(Boolean);
});

/** The properties that the caller takes of a result, if it keeps nothing else. */
function takenOf(call: Invocation): (string | undefined)[] | undefined {
  const value = awaitOf(call) ?? call;
  const member = memberOn(value);
  if (member) return callOn(member) ? undefined : [memberName(member)];
  const { parent } = carrierOf(value);
  if (parent?.type !== "VariableDeclarator" || parent.id.type !== "ObjectPattern") return undefined;
  return parent.id.properties.map((property) =>
    property.type === "Property" ? keyName(property.key, property.computed) : undefined,
  );
}

/** A function whose result is the cleanup itself: `return () => clearInterval(timer)`. */
const returnsCleanup = summary("returns cleanup", false, (_analysis, fn: FunctionNode): boolean =>
  returnedBy(fn).some((value) => {
    const cleanup = functionAt(value);
    return cleanup?.params.length === 0 && endedBy(cleanup, fn).length > 0 && !isShared(value);
  }),
);

/** Most calls are statements, so only those whose name suggests that they start something are read. */
function isDroppedWhole(analysis: Analysis, call: Invocation): boolean {
  const isStatement = (awaitOf(call) ?? call).parent?.type === "ExpressionStatement";
  const fn = isStatement && SETS_UP.test(calleeName(call) ?? "") ? functionCalled(analysis, call) : undefined;
  return fn !== undefined && (returnsCleanup(analysis, fn) || cleanupReturnedBy(analysis, fn) !== undefined);
}

function cleanupLeftOut(analysis: Analysis, call: Invocation): string | undefined {
  const taken = takenOf(call);
  if (!taken || taken.some((name) => name === undefined || NAMES_CLEANUP.test(name))) return undefined;
  const fn = functionCalled(analysis, call);
  const cleanup = fn && (!fn.async || awaitOf(call)) ? cleanupReturnedBy(analysis, fn) : undefined;
  return cleanup?.alternatives.some((name) => taken.includes(name)) ? undefined : cleanup?.name;
}

export function droppedCleanupAt(analysis: Analysis, call: Invocation): Holding | undefined {
  if (call.type !== "CallExpression") return undefined;
  const name = cleanupLeftOut(analysis, call);
  if (name === undefined && !(isDroppedWhole(analysis, call) && !isTestCode(analysis, call))) return undefined;
  // What is set up with no look at the result is most often meant to stay.
  const resource = inferredResource(
    "cleanup",
    name ? { label: `\`${name}\`` } : { label: "cleanup", harmless: "always" },
  );
  return { call, resource, unit: unitOf(call), start: awaitOf(call) ?? call };
}
