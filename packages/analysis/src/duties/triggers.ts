import { unwrap, type Node } from "../syntax/ast.ts";
import { calleeName, callTaking, pathOf } from "../syntax/shapes.ts";
import { dutyAt } from "./duties.ts";
import { wrapped } from "./mentions.ts";

/** What runs a function that is handed on: an event of some target, a timer, or something else. */
export interface Trigger {
  readonly mention: Node;
  /** The call or the assignment that takes the function. */
  readonly by?: Node;
  readonly target?: Node;
  readonly event?: string;
}

export function eventName(event: Node | undefined): string | undefined {
  const node = event && unwrap(event);
  return node?.type === "Literal" ? String(node.value) : pathOf(node);
}

export function triggerOf(mention: Node): Trigger {
  const value = wrapped(mention);
  const taker = callTaking(value);
  const duty = taker && dutyAt(taker);
  if (duty) return { mention, by: taker, target: duty.target, event: eventName(duty.event) ?? calleeName(taker) };
  const { parent } = value;
  if (parent?.type !== "AssignmentExpression" || parent.left.type !== "MemberExpression") return { mention, by: taker };
  const event = /^on(\w+)$/.exec(pathOf(parent.left.property) ?? "")?.[1]?.toLowerCase();
  return { mention, by: parent, target: event ? parent.left.object : undefined, event };
}
