import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import type { Ref } from "../facts/remote.ts";
import { functionCalled } from "../origins/calls.ts";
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
import { assignedTo, parameterAt, parametersOf, readsOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { copiesOf } from "../syntax/copies.ts";
import { allIn, returnedBy } from "../syntax/outline.ts";
import { alternativesOf, calleeName, memberOn, propertyOf, someNode } from "../syntax/shapes.ts";
import { JOINS_DECORATORS } from "../vocabulary/scopes.ts";
import { LISTS_MEMBERS, NO_METHOD_NAME, TESTS_NAME } from "../vocabulary/values.ts";
import { destructuredReads, judgeWrapper, propertyReads, trace, type ScopeEnd, type Target } from "./wrappers.ts";

/* Finds the expressions in a decorator that stand for the function it is put on. */

function readsOfParameter(fn: FunctionNode, index: number): readonly Node[] {
  const parameter = parameterAt(fn, index);
  return parameter ? readsOf(parameter) : [];
}

function isRead(member: Node): boolean {
  return member.parent?.type !== "AssignmentExpression" || member.parent.left !== member;
}

/** `descriptor.value` and `const { value } = descriptor`. */
function valuesOf(descriptors: readonly Node[]): Node[] {
  return propertyReads(descriptors, "value");
}

/** `super.name`, in a class that the decorator puts in the place of the one that it is given. */
function overridesOf(decorator: FunctionNode, name: string): Node[] {
  const bases = copiesOf(readsOfParameter(decorator, 0));
  const subclasses = allIn(decorator, "classes").filter(
    ({ superClass }) => superClass && bases.has(unwrap(superClass)),
  );
  const found: Node[] = [];
  for (const subclass of subclasses) {
    walk(subclass.body, (node) => {
      if (node.type === "MemberExpression" && node.object.type === "Super" && memberName(node) === name)
        found.push(node);
      return true;
    });
  }
  return found;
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
export function startsIn(decorator: FunctionNode, decorated: Decorated, name = ""): readonly Node[] {
  if (decorated === "method") {
    const isLegacy = parametersOf(decorator).length >= 3;
    if (!isLegacy) return readsOfParameter(decorator, 0);
    const byKey = readsOfParameter(decorator, 0)
      .flatMap((read) => memberOn(read) ?? [])
      .filter((member) => member.computed && isRead(member));
    return [
      ...valuesOf(readsOfParameter(decorator, 2)),
      ...destructuredReads(parametersOf(decorator)[2], "value"),
      ...byKey,
    ];
  }
  const listsMethods = someNode(decorator, (node) => isInvocation(node) && LISTS_MEMBERS.test(calleeName(node) ?? ""));
  const named = propertyReads(propertyReads(readsOfParameter(decorator, 0), "prototype"), name);
  const listed = listsMethods && !filtersByName(decorator) ? methodsLookedUp(decorator) : [];
  return [...listed, ...named, ...overridesOf(decorator, name)];
}

type Decorated = "method" | "field" | "class";

export const endInDecorator = summary(
  "decorates",
  undefined,
  (analysis, decorator: FunctionNode, decorated: Decorated, target: Target, name: string): ScopeEnd | undefined => {
    if (decorated !== "field") return trace(analysis, decorator, startsIn(decorator, decorated, name), target).end;
    const initializers = functionsReturnedBy(analysis, decorator);
    return initializers.map((initializer) => judgeWrapper(analysis, initializer, 0, target).end).find(Boolean);
  },
);

/** The decorators that a factory joins with `applyDecorators(a, b)`. */
const joinedBy = summary("joins decorators", [], (analysis, factory: FunctionNode): readonly Ref<FunctionNode>[] =>
  returnedBy(factory)
    .map(unwrap)
    .flatMap((value) => (isInvocation(value) && JOINS_DECORATORS.test(calleeName(value) ?? "") ? value.arguments : []))
    .flatMap((part) => functionsBehind(analysis, part)),
);

export function functionsBehind(analysis: Analysis, expression: Node): readonly Ref<FunctionNode>[] {
  const node = unwrap(expression);
  const factory = isInvocation(node) ? functionCalled(analysis, node) : undefined;
  const joined = factory ? joinedBy(analysis, factory) : [];
  if (joined.length > 0) return joined;
  const decorator = callable(analysis, valueOf(analysis, node));
  return decorator.kind === "function" ? [decorator.node] : [];
}

/** The library's scope that an expression names, as `action` or `action("name")` does. */
export function endInLibrary(analysis: Analysis, expression: Node, target: Target): ScopeEnd | undefined {
  const node = unwrap(expression);
  const named = callable(analysis, valueOf(analysis, isInvocation(node) ? node.callee : node));
  const entry = named.kind === "library" ? analysis.catalog.scopes.get(named.api) : undefined;
  if (!entry || entry.lasts === "iteration") return undefined;
  return entry.lasts === "promise" && target.laziness === "promise" ? undefined : { by: "library", node, entry };
}

/** Where a decorator ends its scope before the member has finished, if it does. */
export function judgeDecorator(
  analysis: Analysis,
  { expression, parent }: TSESTree.Decorator,
  member: Node,
  target: Target,
): ScopeEnd | undefined {
  const decorated = parent.type === "MethodDefinition" ? "method" : isClass(parent) ? "class" : "field";
  const name = decorated === "class" ? (memberKey(member) ?? "") : "";
  return (
    endInLibrary(analysis, expression, target) ??
    functionsBehind(analysis, expression)
      .map((decorator) => endInDecorator(analysis, decorator, decorated, target, name))
      .find(Boolean)
  );
}

/** The async function that a method's decorator puts in the method's place. */
const asyncReplacement = summary(
  "async replacement",
  undefined,
  (analysis, decorator: FunctionNode): Ref<FunctionNode> | undefined => {
    const descriptor = parameterAt(decorator, 2);
    const assigned = (descriptor ? readsOf(descriptor) : []).flatMap((read) => {
      const member = memberOn(read);
      return (member && memberName(member) === "value" && assignedTo(member)) || [];
    });
    const returned = returnedBy(decorator).map((value) => propertyOf(value, "value")?.value ?? value);
    const values = (assigned.length > 0 ? assigned : returned).map((value) => valueOf(analysis, value));
    const functions = values.flatMap((value) => (value.kind === "function" ? [value.node] : []));
    const isAlwaysAsync = functions.length === values.length && functions.every((fn) => fn.async && !fn.generator);
    return isAlwaysAsync ? functions[0] : undefined;
  },
);

/** The async function that a decorator is given in the place of the method, by one that stands below it. */
export function replacementBelow(analysis: Analysis, decorator: TSESTree.Decorator): Ref<FunctionNode> | undefined {
  const stack = decorator.parent.type === "MethodDefinition" ? decorator.parent.decorators : [];
  return stack
    .slice(stack.indexOf(decorator) + 1)
    .flatMap(({ expression }) => functionsBehind(analysis, expression))
    .map((inner) => asyncReplacement(analysis, inner))
    .find(Boolean);
}
