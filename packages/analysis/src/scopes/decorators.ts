import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { valueOf } from "../origins/evaluate.ts";
import { callable } from "../origins/imports.ts";
import {
  isClass,
  isInvocation,
  keyName,
  memberName,
  unwrap,
  walk,
  type FunctionNode,
  type Node,
} from "../syntax/ast.ts";
import { parameterAt, parametersOf, readsOf, variableAt } from "../syntax/bindings.ts";
import { copiesOf } from "../syntax/copies.ts";
import { returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, memberOn, someNode } from "../syntax/shapes.ts";
import { LISTS_MEMBERS, NO_METHOD_NAME, TESTS_NAME } from "../vocabulary/values.ts";
import { judgeWrapper, trace, type ScopeEnd, type Target } from "./wrappers.ts";

/* Finds the expressions in a decorator that stand for the function it is put on. */

function readsOfParameter(fn: FunctionNode, index: number): readonly Node[] {
  const parameter = parameterAt(fn, index);
  return parameter ? readsOf(parameter) : [];
}

function isRead(member: Node): boolean {
  return member.parent?.type !== "AssignmentExpression" || member.parent.left !== member;
}

function destructuredValue(pattern: Node | undefined): readonly Node[] {
  const properties = pattern?.type === "ObjectPattern" ? pattern.properties : [];
  const property = properties.find((item) => item.type === "Property" && keyName(item.key, item.computed) === "value");
  const variable = property?.value && variableAt(property.value);
  return variable ? readsOf(variable) : [];
}

/** `descriptor.value` and `const { value } = descriptor`. */
function valuesOf(descriptors: readonly Node[]): Node[] {
  return [...copiesOf(descriptors)].flatMap((descriptor) => {
    const member = memberOn(descriptor);
    if (member) return memberName(member) === "value" && isRead(member) ? [member] : [];
    return descriptor.parent?.type === "VariableDeclarator" ? destructuredValue(descriptor.parent.id) : [];
  });
}

/** `prototype[name]`, and the value of its descriptor. */
function methodsLookedUp(decorator: FunctionNode): Node[] {
  const found: Node[] = [];
  walk(decorator, (node) => {
    if (isInvocation(node) && calleeName(node) === "getOwnPropertyDescriptor") found.push(...valuesOf([node]));
    if (node.type === "MemberExpression" && memberName(node) === undefined && isRead(node)) found.push(node);
    if (
      node.type === "ForOfStatement" &&
      someNode(node.right, (part) => isInvocation(part) && calleeName(part) === "getOwnPropertyDescriptors")
    ) {
      const pattern = node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : undefined;
      const descriptor =
        pattern?.type === "ArrayPattern" && pattern.elements[1] ? variableAt(pattern.elements[1]) : undefined;
      found.push(...valuesOf(descriptor ? readsOf(descriptor) : []));
    }
    return true;
  });
  return found;
}

/** A class decorator that picks methods by name may well leave this one out. */
function filtersByName(decorator: FunctionNode): boolean {
  return someNode(decorator, (node) => {
    if (isInvocation(node)) return TESTS_NAME.test(calleeName(node) ?? "");
    const isComparison = node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator);
    return (
      isComparison &&
      node.right.type === "Literal" &&
      typeof node.right.value === "string" &&
      !NO_METHOD_NAME.test(node.right.value)
    );
  });
}

function functionsReturnedBy(analysis: Analysis, fn: FunctionNode): Ref<FunctionNode>[] {
  return returnedBy(fn)
    .flatMap(alternativesOf)
    .flatMap((node) => {
      const init =
        node.type === "ObjectExpression"
          ? node.properties.find((item) => item.type === "Property" && keyName(item.key, item.computed) === "init")
          : undefined;
      const value = valueOf(analysis, init?.type === "Property" ? init.value : node);
      return value.kind === "function" ? [value.node] : [];
    });
}

/** The expressions in a method's or a class's decorator that stand for a method. */
function startsIn(decorator: FunctionNode, decorated: Decorated): readonly Node[] {
  if (decorated === "method") {
    const isLegacy = parametersOf(decorator).length >= 3;
    if (!isLegacy) return readsOfParameter(decorator, 0);
    const byKey = readsOfParameter(decorator, 0)
      .flatMap((read) => memberOn(read) ?? [])
      .filter((member) => member.computed && isRead(member));
    return [...valuesOf(readsOfParameter(decorator, 2)), ...destructuredValue(parametersOf(decorator)[2]), ...byKey];
  }
  const listsMethods = someNode(decorator, (node) => isInvocation(node) && LISTS_MEMBERS.test(calleeName(node) ?? ""));
  return listsMethods && !filtersByName(decorator) ? methodsLookedUp(decorator) : [];
}

type Decorated = "method" | "field" | "class";

const endInDecorator = summary(
  "decorates",
  undefined,
  (analysis, decorator: FunctionNode, decorated: Decorated, target: Target): ScopeEnd | undefined => {
    if (decorated !== "field") return trace(analysis, decorator, startsIn(decorator, decorated), target).end;
    const initializers = functionsReturnedBy(analysis, decorator);
    return initializers.map((initializer) => judgeWrapper(analysis, initializer, 0, target).end).find(Boolean);
  },
);

/** Where a decorator ends its scope before the target has finished, if it does. */
export function judgeDecorator(
  analysis: Analysis,
  { expression, parent }: TSESTree.Decorator,
  target: Target,
): ScopeEnd | undefined {
  const node = unwrap(expression);
  const named = callable(analysis, valueOf(analysis, isInvocation(node) ? node.callee : node));
  const entry = named.kind === "library" ? analysis.catalog.scopes.get(named.api) : undefined;
  if (entry) {
    const isHeld = entry.lasts === "iteration" || (entry.lasts === "promise" && target.laziness === "promise");
    return isHeld ? undefined : { by: "library", node, entry };
  }
  const decorator = callable(analysis, valueOf(analysis, node));
  if (decorator.kind !== "function") return undefined;
  const decorated = parent.type === "MethodDefinition" ? "method" : isClass(parent) ? "class" : "field";
  return endInDecorator(analysis, decorator.node, decorated, target);
}
