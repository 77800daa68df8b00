import type { TSESTree } from "@typescript-eslint/types";
import { isFunction, isInvocation, unwrap, type FunctionNode, type Invocation, type Node } from "./ast.ts";
import { soleValueOf, variableAt } from "./bindings.ts";
import { memberKey } from "./classes.ts";
import { outlineOf, returnedBy, type Unit } from "./outline.ts";
import {
  alternativesOf,
  calleeName,
  callOn,
  callTaking,
  isNullish,
  methodCallOn,
  pathOf,
  propertyOf,
  receiverOf,
  rootOf,
  someNode,
} from "./shapes.ts";

/* What a CommonJS module exports, as people write it and as TypeScript, Babel, SWC, esbuild and Rollup do. */

/** An export is a node of the file, or another module's export (`name`) or that whole module. */
export type Export = { readonly node: Node } | { readonly from: string; readonly name?: string };

export interface Exports {
  readonly named: Map<string, Export>;
  /** The modules of `export * from`. */
  readonly stars: string[];
  /** The value of `module.exports =` or `export =`. */
  whole?: Node;
}

/** Helpers that give a module the look of an ES module, and otherwise leave it as it is. */
const INTEROP =
  /^_+(importDefault|importStar|toESM|toCommonJS|interop(Require|_require_)?(Default|Wildcard|Namespace)\w*)(\$\d+)?$/i;
const STAR_HELPER = /^_+(export_?Star|reExport|export)$/i;

/** `require("x")` in `__importStar(require("x"))`. */
export function interopArgument(call: Invocation): Node | undefined {
  return INTEROP.test(calleeName(call) ?? "") ? call.arguments[0] : undefined;
}

/** The module in `require("x")`, or in a variable that holds just that. */
function requiredBy(expression: Node): string | undefined {
  const node = unwrap(soleValueOf(variableAt(expression)) ?? expression);
  if (node.type !== "CallExpression") return undefined;
  const [first] = node.arguments;
  if (pathOf(node.callee) === "require") return first?.type === "Literal" ? String(first.value) : undefined;
  const inner = interopArgument(node);
  return inner?.type === "CallExpression" ? requiredBy(inner) : undefined;
}

/** What a getter, or a property descriptor, gives. */
function valueBehind(node: Node | undefined): Node | undefined {
  if (isFunction(node)) return returnedBy(node)[0];
  const getter = propertyOf(node, "get")?.value;
  return getter ? valueBehind(getter) : propertyOf(node, "value")?.value;
}

function addAssigned(exports: Exports, { left, right }: TSESTree.AssignmentExpression): void {
  const target = pathOf(left) ?? "";
  let node = unwrap(right);
  while (node.type === "AssignmentExpression") node = unwrap(node.right);
  const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  if (name !== undefined && !isNullish(node)) exports.named.set(name, { node });
  else if (target === "module.exports" && !(isInvocation(node) && interopArgument(node))) exports.whole = node;
}

function addCalled(exports: Exports, call: Invocation, isExports: (node: Node | undefined) => boolean): void {
  const [first, second, third] = call.arguments;
  const name = calleeName(call) ?? pathOf(alternativesOf(call.callee)[0])?.split(".").pop() ?? "";
  if (name === "defineProperty" && isExports(first) && second?.type === "Literal") {
    const node = valueBehind(third);
    if (node) exports.named.set(String(second.value), { node });
  } else if (/^_+export$/.test(name) && isExports(first) && second?.type === "ObjectExpression") {
    for (const property of second.properties) {
      const node = property.type === "Property" ? valueBehind(property.value) : undefined;
      if (node) exports.named.set(memberKey(property) ?? "", { node });
    }
  } else if (STAR_HELPER.test(name)) {
    exports.stars.push(...call.arguments.flatMap((argument) => requiredBy(argument) ?? []));
  } else if (name === "forEach" && isFunction(first) && someNode(first, isExports)) {
    // `Object.keys(other).forEach((key) => { exports[key] = other[key]; })`
    const keys = receiverOf(call);
    const [other] = isInvocation(keys) && pathOf(keys.callee) === "Object.keys" ? keys.arguments : [];
    exports.stars.push(...(other ? [requiredBy(other) ?? []].flat() : []));
  }
}

/** The top level, and the function that a UMD header or a plain `(function () {})()` runs. */
function bodiesOf(program: TSESTree.Program): Unit[] {
  const isRun = (fn: FunctionNode): boolean => {
    const call = callOn(fn) ?? methodCallOn(fn) ?? callTaking(fn);
    return call !== undefined && isFunction(rootOf(call));
  };
  return [program, ...outlineOf(program).functions.filter(isRun)];
}

export function addCommonJsExports(exports: Exports, program: TSESTree.Program): void {
  const { assignments } = outlineOf(program);
  // esbuild fills an object of its own, and then says `module.exports = __toCommonJS(that)`.
  const aliases = assignments.flatMap((node) =>
    node.type === "AssignmentExpression" && pathOf(node.left) === "module.exports" && isInvocation(node.right)
      ? (pathOf(interopArgument(node.right)) ?? [])
      : [],
  );
  const isExports = (node: Node | undefined): boolean =>
    ["exports", "module.exports", ...aliases].includes(pathOf(node) ?? "");
  for (const unit of bodiesOf(program)) {
    const outline = outlineOf(unit);
    for (const node of outline.assignments) {
      // `0 && (module.exports = { … })` is only there for Node to read the names from.
      const isDead = node.parent.type === "LogicalExpression" && node.parent.left.type === "Literal";
      if (node.type === "AssignmentExpression" && !isDead) addAssigned(exports, node);
    }
    for (const call of outline.calls) addCalled(exports, call, isExports);
  }
}
