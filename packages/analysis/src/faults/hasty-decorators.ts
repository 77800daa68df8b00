import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { nodeOf, summary } from "../facts/fact.ts";
import { isRemote, isSameNode, programIn, remoteOf, type Ref } from "../facts/remote.ts";
import { isTestCode } from "../flow/tests.ts";
import { lazinessOfFunction } from "../origins/laziness.ts";
import { endInDecorator, functionsBehind, judgeDecorator, startsIn } from "../scopes/decorators.ts";
import { harmOf } from "../scopes/harm.ts";
import { invocationOf, targetOf } from "../scopes/wrappers.ts";
import { isFunction, keyName, memberName, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo, parameterAt, readsOf } from "../syntax/bindings.ts";
import { functionOf } from "../syntax/classes.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, unitOf, unitsIn } from "../syntax/outline.ts";
import { memberOn, pathOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import type { EarlyCleanup } from "./early-cleanups.ts";

/* A method decorator that does not wait for a promise, and whose uses are all in other files. */

const ASYNC = targetOf("promise", "promise");

/** `(target, key, descriptor) => { descriptor.value = … }` */
function replacesMethod(fn: FunctionNode): boolean {
  const descriptor = fn.params.length === 3 ? parameterAt(fn, 2) : undefined;
  return (descriptor ? readsOf(descriptor) : [])
    .flatMap((read) => memberOn(read) ?? [])
    .some((member) => memberName(member) === "value" && assignedTo(member));
}

/** The name that a use writes: that of the outermost function, which is the decorator or its factory. */
function nameOf(fn: FunctionNode): string | undefined {
  const outer = unitOf(fn);
  if (isFunction(outer)) return nameOf(outer);
  const { parent } = fn;
  if ("key" in parent && "computed" in parent) return keyName(parent.key, parent.computed);
  return pathOf(parent.type === "VariableDeclarator" ? parent.id : (fn.id ?? undefined));
}

/** A decorator of the file that stands on an async method, and does harm by ending its scope at `cleanup`. */
const harmedUseIn = summary(
  "harmed use",
  undefined,
  (analysis, program: TSESTree.Program, name: string, cleanup: Ref): Ref | undefined =>
    allIn(program, "decorators").find((decorator) => {
      const method = decorator.parent.type === "MethodDefinition" ? functionOf(decorator.parent) : undefined;
      if (!method || !textOf(decorator).includes(name) || lazinessOfFunction(analysis, method) !== "promise")
        return false;
      const end = judgeDecorator(analysis, decorator, decorator.parent, ASYNC);
      return end !== undefined && isSameNode(end.node, cleanup) && harmOf(analysis, end, ASYNC, method) !== undefined;
    }),
);

/** The files of the package that write the name after an `@`. */
function usersOf({ modules, source }: Analysis, name: string): string[] {
  const decorates = (file: string): boolean =>
    modules
      .textOf(file)
      ?.match(/@[\w$.]+/g)
      ?.some((use) => use.split(/[@.]/).includes(name)) ?? false;
  return modules.mentionsOf(source.filename, name).filter(decorates);
}

function faultIn(analysis: Analysis, decorator: FunctionNode): EarlyCleanup[] {
  const end = endInDecorator(analysis, decorator, "method", ASYNC, "");
  const name = nameOf(decorator);
  if (end?.by !== "cleanup" || isRemote(end.node) || name === undefined || isTestCode(analysis, decorator)) return [];
  const cleanup: Node = end.node;
  const calls = [...copiesOf(startsIn(decorator, "method"))].flatMap((method) => invocationOf(method) ?? []);
  const node = calls.findLast((call) => unitOf(call) === unitOf(cleanup) && call.range[0] < cleanup.range[0]);
  const isUsedHere = allIn(analysis.source.program, "decorators").some(({ expression }) =>
    functionsBehind(analysis, expression).includes(decorator),
  );
  if (!node || isUsedHere) return [];
  const users = usersOf(analysis, name);
  for (const file of users) {
    const found = harmedUseIn(analysis, programIn(file), name, remoteOf(cleanup));
    if (found) return [{ node, how: "decorated", cleanup, use: nodeOf(analysis, found), doubts: [] }];
  }
  // One that is only seen on synchronous methods is meant for those. One with no use in sight is for other packages.
  return users.length > 0 ? [] : [{ node, how: "decorated", cleanup, doubts: ["harmlessExits"] }];
}

export function hastyDecoratorsIn(analysis: Analysis): EarlyCleanup[] {
  return unitsIn(analysis.source.program)
    .filter(isFunction)
    .filter(replacesMethod)
    .flatMap((decorator) => faultIn(analysis, decorator));
}
