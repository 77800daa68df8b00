import { keyName, outermost, unwrap, type Invocation, type Node } from "./ast.ts";
import { argumentIndex, callTaking } from "./shapes.ts";

/** Where a call is given a value: as an argument, or under a path such as `reducers.add` in one. */
export interface Slot {
  readonly call: Invocation;
  readonly index: number;
  readonly option?: string;
}

export function slotOf(node: Node): Slot | undefined {
  const keys: string[] = [];
  let value = outermost(node);
  while (value.parent?.type === "Property" && value.parent.value === value) {
    keys.unshift(keyName(value.parent.key, value.parent.computed) ?? "?");
    value = outermost(value.parent.parent);
  }
  const call = callTaking(value);
  return call && { call, index: argumentIndex(call, value), option: keys.length > 0 ? keys.join(".") : undefined };
}

/** The argument itself, or each value that is written in it, where it is an object. */
export function valuesIn(argument: Node): Node[] {
  const node = unwrap(argument);
  if (node.type !== "ObjectExpression") return [argument];
  return node.properties.flatMap((property) => (property.type === "Property" ? valuesIn(property.value) : []));
}
