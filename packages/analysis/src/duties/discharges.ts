import { unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, type Unit } from "../syntax/outline.ts";
import { calleeName, receiverOf } from "../syntax/shapes.ts";
import { REMOVES_ALL } from "../vocabulary/duties.ts";
import { listenerArguments, optionOf, placesOf, targetOf, type Duty } from "./duties.ts";
import { isFreshFunction, isSameThing, keepersOf, placeOf } from "./places.ts";

/** How a removal differs from the call that added the listener, so that it removes nothing. */
export type Mismatch = "handler" | "event" | "target" | "capture";

function isCapturing(setting: Node | undefined): boolean | undefined {
  const flag = optionOf(setting, "capture") ?? setting;
  const value = flag && unwrap(flag);
  if (!value || value.type === "ObjectExpression") return false;
  return value.type === "Literal" ? Boolean(value.value) : undefined;
}

/** A parameter, an element or the variable of a loop can stand for any event. */
function varies(event: Node): boolean {
  if (event.type === "MemberExpression") return event.computed;
  const variable = variableAt(event);
  return variable !== undefined && variable.defs[0]?.type !== "ImportBinding" && !soleValueOf(variable);
}

function isSameHandler(added: Node, removed: Node): boolean {
  if (isFreshFunction(removed)) return false;
  const inner = unwrap(added);
  // `on("data", (this.read = () => {}))`, and `on("data", function read() { off("data", read); })`.
  if (inner.type === "AssignmentExpression")
    return keepersOf(inner.right).some((keeper) => isSameThing(keeper, removed));
  if (inner.type === "FunctionExpression" && inner.id) return isSameThing(inner.id, removed);
  return !isFreshFunction(added) && isSameThing(added, removed);
}

/** For a call that is spelled as the removal of this duty, all that differs. An empty list means that it removes it. */
export function mismatchesOf(call: Invocation, duty: Duty): Mismatch[] | undefined {
  const target = duty.spelling.removedBy?.test(calleeName(call) ?? "") ? targetOf(call) : undefined;
  if (!target) return undefined;
  const given = listenerArguments(call);
  // A lone argument is the event if the duty has one: `off(EVENT)`.
  const isLoneHandler =
    !REMOVES_ALL.test(calleeName(call) ?? "") && duty.handler && isSameThing(given.handler, duty.handler);
  const isLoneEvent = !given.event && duty.event && !isLoneHandler;
  const { event, handler, setting } = isLoneEvent
    ? { event: given.handler, handler: undefined, setting: undefined }
    : given;
  const [wasCapturing, capturing] = [duty.setting, setting].map(isCapturing);
  const differences: Record<Mismatch, unknown> = {
    target: !isSameThing(target, duty.target),
    event:
      duty.event &&
      (event
        ? !isSameThing(event, duty.event) && !varies(event) && !varies(duty.event)
        : handler && duty.kind === "listener"),
    handler: handler && duty.handler && !isSameHandler(duty.handler, handler),
    capture: calleeName(call) === "removeEventListener" && wasCapturing === !capturing && capturing !== undefined,
  };
  return (Object.keys(differences) as Mismatch[]).filter((part) => differences[part]);
}

/** Whether a call ends what the duty started: by its result, by its arguments, or by aborting its signal. */
export function meets(call: Invocation, duty: Duty): boolean {
  const name = calleeName(call) ?? "";
  const { clearedBy, removedBy, endedBy } = duty.spelling;
  const receiver = receiverOf(call);
  const isResult = (node: Node | undefined): boolean =>
    node !== undefined && (unwrap(node) === duty.call || placesOf(duty).includes(placeOf(node) ?? ""));
  if ((clearedBy?.test(name) || removedBy?.test(name)) && isResult(call.arguments[0])) return true;
  if (endedBy?.test(name) && isResult(receiver)) return true;
  if (duty.keepers.length > 0 && endedBy?.test("()") && isResult(call.callee)) return true;
  if (name === "abort" && receiver && duty.signal) return placeOf(duty.signal) === `${placeOf(receiver)}.signal`;
  return mismatchesOf(call, duty)?.length === 0;
}

/** The calls that meet a duty, in a unit and in the functions below it. */
export function dischargesOf(duty: Duty, within: Unit): Invocation[] {
  return allIn(within, "calls").filter((call) => meets(call, duty));
}
