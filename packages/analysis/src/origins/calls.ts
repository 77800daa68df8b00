import { GLOBALS, splitApi, type Api } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact, summary, type Summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import {
  isFunction,
  keyName,
  memberName,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { functionOf, membersOf } from "../syntax/classes.ts";
import { interopArgument } from "../syntax/commonjs.ts";
import { returnedBy } from "../syntax/outline.ts";
import { guardsOf } from "../syntax/placement.ts";
import { calleeName, isNullish, pathOf, receiverOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { INJECTS_INSTANCE } from "../vocabulary/contexts.ts";
import { PROMISE_APIS } from "../vocabulary/platform.ts";
import { annotatedValue, asType } from "./annotations.ts";
import { checkedApis, checkedFunction, hasTypesOf } from "./checker.ts";
import { valueOf } from "./evaluate.ts";
import { callable, moduleValue } from "./imports.ts";
import { parentOf } from "./members.ts";
import { alongRoute } from "./routes.ts";
import { common, library, orElse, promiseOf, UNKNOWN, type SignatureNode, type Value } from "./value.ts";

const functionResult = summary("result", UNKNOWN, (analysis, fn: FunctionNode | SignatureNode): Value => {
  if (!isFunction(fn)) return annotatedValue(analysis, fn.returnType);
  if (fn.generator) return { kind: "generator", async: fn.async };
  const returned = returnedBy(fn).filter((node) => !isNullish(node));
  const value = orElse(
    common(returned, (node) => valueOf(analysis, node)),
    () => annotatedValue(analysis, fn.returnType),
  );
  return fn.async ? promiseOf(value) : value;
});

/** What calling a function gives, going by its source or its written type. */
export function resultOf(analysis: Analysis, callee: Value): Value {
  return callee.kind === "function" || callee.kind === "signature" ? functionResult(analysis, callee.node) : UNKNOWN;
}

function libraryResult(analysis: Analysis, api: Api, call: Invocation): Value {
  const result = analysis.catalog.results.get(api);
  // Given a callback, `pool.connect` and `knex.transaction` return something else.
  if (result && !(analysis.catalog.resources.has(api) && call.arguments.some((argument) => isFunction(argument)))) {
    return result.async ? promiseOf(library(result.type, call)) : library(result.type, call);
  }
  if (PROMISE_APIS.test(api)) return promiseOf(UNKNOWN);
  const [first] = call.arguments;
  if (api === `${GLOBALS}#Object.freeze` && first) return valueOf(analysis, first);
  const injected = api === INJECTS_INSTANCE && first ? valueOf(analysis, first) : undefined;
  if (injected?.kind === "class") return asType(injected);
  const promisified = api === "util#promisify" && first ? valueOf(analysis, first) : undefined;
  if (promisified?.kind === "library") return promisified;
  return library(call.type === "NewExpression" ? api : `${api}()`, call);
}

export function invocationValue(analysis: Analysis, call: Invocation): Value {
  const name = calleeName(call);
  const receiver = receiverOf(call);
  const [first] = call.arguments;
  if (name === "require" && !receiver && first?.type === "Literal") {
    return moduleValue(analysis, sourceOf(call), String(first.value));
  }
  const imported = interopArgument(call);
  if (imported) return valueOf(analysis, imported);
  if (receiver && (name === "then" || name === "catch" || name === "finally") && first) return promiseOf(UNKNOWN);
  if (receiver && (name === "bind" || name === "call" || name === "apply")) {
    const target = valueOf(analysis, receiver);
    const isPlain = target.kind === "function" || target.kind === "signature";
    if (isPlain && name !== "bind") return resultOf(analysis, target);
    if (isPlain && call.arguments.length <= 1) return target;
  }
  const callee = calleeOf(analysis, call);
  if (callee.kind === "library") return libraryResult(analysis, callee.api, call);
  if (call.type !== "NewExpression") return alongRoute(analysis, callee, "()", resultOf(analysis, callee));
  const made: Value = callee.kind === "function" ? { kind: "constructed", node: callee.node } : asType(callee);
  return alongRoute(analysis, callee, "()", made);
}

export function calleeOf(analysis: Analysis, call: Invocation): Value {
  return callable(analysis, valueOf(analysis, call.callee));
}

const constructorOf: Summary<ClassNode, [], Ref<FunctionNode> | undefined> = summary(
  "constructor",
  undefined,
  (analysis, node: ClassNode) => {
    const own = functionOf(membersOf(node).get("constructor"));
    const parent = own ? UNKNOWN : parentOf(analysis, { kind: "class", node });
    return parent.kind === "class" ? constructorOf(analysis, parent.node) : own;
  },
);

/** The function or constructor that a call runs. */
export function functionCalled(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  const callee = calleeOf(analysis, call);
  if (callee.kind === "class" || callee.kind === "instance") return constructorOf(analysis, callee.node);
  return callee.kind === "function" ? callee.node : undefined;
}

/** As `functionCalled`, and where that gives nothing, the type checker's answer. */
export function functionCalledOrChecked(analysis: Analysis, call: Invocation): Ref<FunctionNode> | undefined {
  const isHidden = calleeOf(analysis, call).kind === "unknown";
  return isHidden ? checkedFunction(analysis, call) : functionCalled(analysis, call);
}

/** A project's own module is only listed as a whole if the user's settings say so. */
function mayBeListed({ catalog }: Analysis, specifier: Node | undefined): boolean {
  return specifier?.type === "Literal" && (catalog.listsFiles || !String(specifier.value).startsWith("."));
}

/** Whether an expression could name something in the catalogue, judging by this file alone. */
function looksListed(analysis: Analysis, expression: Node, depth = 0): boolean {
  const node = unwrap(expression);
  const { words } = analysis.catalog;
  if (node.type === "MemberExpression") return words.has(memberName(node) ?? "?");
  if (node.type === "SequenceExpression") return looksListed(analysis, node.expressions.at(-1) as Node, depth + 1);
  const [promisified] = node.type === "CallExpression" && calleeName(node) === "promisify" ? node.arguments : [];
  if (promisified) return looksListed(analysis, promisified, depth + 1);
  if (node.type === "CallExpression")
    return calleeName(node) === "require"
      ? mayBeListed(analysis, node.arguments[0])
      : words.has(`${calleeName(node)}()`);
  if (node.type !== "Identifier") return false;
  if (words.has(node.name)) return true;
  const variable = variableAt(node);
  const definition = variable?.defs[0];
  if (definition?.node.type === "ImportSpecifier") return words.has(keyName(definition.node.imported, false) ?? "?");
  if (definition?.type === "ImportBinding")
    return definition.parent.type !== "ImportDeclaration" || mayBeListed(analysis, definition.parent.source);
  const holder = definition?.name.parent;
  if (holder?.type === "Property") return words.has(keyName(holder.key, holder.computed) ?? "?");
  const value = soleValueOf(variable);
  return value !== undefined && depth < 3 && looksListed(analysis, value, depth + 1);
}

/** `Pool` for `client` under `if (client instanceof Pool)`. */
function testedType(analysis: Analysis, node: Node): Api | undefined {
  for (const { test, outcome } of guardsOf(node)) {
    if (!outcome || test.type !== "BinaryExpression" || test.operator !== "instanceof") continue;
    const type = pathOf(test.left) === (pathOf(node) ?? "") ? valueOf(analysis, test.right) : undefined;
    if (type?.kind === "library") return type.api;
  }
  return undefined;
}

/** The library function that a call runs, if the catalogue may know it. */
export const apiOf = fact(undefined, (analysis, call: Invocation): Api | undefined => {
  if (!looksListed(analysis, call.callee)) return undefined;
  const { catalog } = analysis;
  const callee = calleeOf(analysis, call);
  const written = callee.kind === "library" ? callee.api : undefined;
  const receiver = receiverOf(call);
  if (!receiver || callee.kind === "function" || (written && catalog.lists(written))) return written;
  if (written && !written.includes("()") && splitApi(written)[0] === GLOBALS) return written;
  const name = calleeName(call) ?? "";
  const tested = catalog.methods.has(name) ? testedType(analysis, receiver) : undefined;
  if (tested && catalog.lists(catalog.member(tested, name))) return catalog.member(tested, name);
  if (!hasTypesOf(analysis, catalog.methods.get(name) ?? [])) return written;
  const checked = checkedApis(analysis, receiver).map((type) => catalog.member(type, name));
  return checked.find((api) => catalog.lists(api)) ?? written;
});
