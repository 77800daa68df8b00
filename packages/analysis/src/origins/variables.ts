import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import { isFunction, keyName, type FunctionNode, type Node } from "../syntax/ast.ts";
import { assignedTo, parametersOf, writesOf, type Variable } from "../syntax/bindings.ts";
import { argumentIndex, calleeName, callTaking, isNullish, receiverOf } from "../syntax/shapes.ts";
import { annotatedValue, annotationOf } from "./annotations.ts";
import { apiOf } from "./calls.ts";
import { valueOf } from "./evaluate.ts";
import { importedValue } from "./imports.ts";
import { documentedParameter } from "./jsdoc-types.ts";
import { memberOf } from "./members.ts";
import { common, library, orElse, UNKNOWN, type Value } from "./value.ts";

/** What a callback is given by the call that takes it. */
function callbackParameter(analysis: Analysis, fn: FunctionNode, index: number): Value {
  const call = callTaking(fn);
  if (!call) return UNKNOWN;
  const receiver = receiverOf(call);
  if (calleeName(call) === "then" && receiver && index === 0 && argumentIndex(call, fn) === 0) {
    const promise = valueOf(analysis, receiver);
    return promise.kind === "promise" ? promise.of : UNKNOWN;
  }
  const api = apiOf(analysis, call) ?? "";
  const { scopes, resources, resourceTypes } = analysis.catalog;
  const lent = index === 0 ? scopes.get(api)?.lends : undefined;
  const resource = resources.get(api);
  const given = resource?.entry?.parameter === index && [...resourceTypes].find(([, kind]) => kind === resource)?.[0];
  return lent || given ? library(lent || given || "") : UNKNOWN;
}

/** The value that an identifier or a pattern receives where it is declared or assigned. */
export function targetValue(analysis: Analysis, target: Node): Value {
  return orElse(receivedValue(analysis, target), () => annotatedValue(analysis, annotationOf(target)));
}

function receivedValue(analysis: Analysis, target: Node): Value {
  const { parent } = target;
  const assigned = assignedTo(target);
  if (assigned) return valueOf(analysis, assigned);
  if (parent?.type === "Property" && parent.parent.type === "ObjectPattern") {
    return memberOf(analysis, targetValue(analysis, parent.parent), keyName(parent.key, parent.computed));
  }
  if (parent?.type === "AssignmentPattern") {
    // A caller can pass any function in place of a default one, but only a pool in place of a pool.
    return orElse(targetValue(analysis, parent), () => {
      const fallback = valueOf(analysis, parent.right);
      return fallback.kind === "library" ? library(fallback.api) : UNKNOWN;
    });
  }
  if (!isFunction(parent) || annotationOf(target)) return UNKNOWN;
  const index = (parametersOf(parent) as Node[]).indexOf(target);
  return orElse(callbackParameter(analysis, parent, index), () => documentedParameter(analysis, parent, target));
}

export const variableValue = fact(UNKNOWN, (analysis, variable: Variable): Value => {
  // Of several declarations, such as overloads, the one that exists at run time counts.
  const definition =
    variable.defs.findLast(({ type }) => type !== "Type" && type !== "TSModuleName") ?? variable.defs[0];
  switch (definition?.type) {
    case "ImportBinding":
      return importedValue(analysis, definition.node);
    case "FunctionName":
      if (writesOf(variable).length > 0) return UNKNOWN;
      if (isFunction(definition.node)) return { kind: "function", node: definition.node };
      // Of overloads without a body, none can be taken for the one that is meant.
      return variable.defs.filter(({ type }) => type === "FunctionName").length > 1
        ? UNKNOWN
        : { kind: "signature", node: definition.node };
    case "ClassName":
      return { kind: "class", node: definition.node };
    case "TSModuleName":
      return { kind: "namespace", node: definition.node };
    case "Type":
      if (definition.node.type === "TSInterfaceDeclaration") return { kind: "shape", node: definition.node };
      if (definition.node.type === "TSTypeParameter") return annotatedValue(analysis, definition.node.constraint);
      return annotatedValue(analysis, annotationOf(definition.node));
    case "Parameter":
      return targetValue(analysis, definition.name);
    case "Variable": {
      // A token for injection has the name of the interface that it stands for.
      const twin = variable.defs.find(({ node }) => node.type === "TSInterfaceDeclaration")?.node;
      if (twin?.type === "TSInterfaceDeclaration" && definition.node.init?.type === "CallExpression")
        return { kind: "shape", node: twin };
      const writes = writesOf(variable).filter((write) => !isNullish(assignedTo(write) ?? write));
      const assigned = common(writes, (write) => targetValue(analysis, write));
      return orElse(assigned, () => annotatedValue(analysis, annotationOf(definition.name)));
    }
    default:
      return UNKNOWN;
  }
});
