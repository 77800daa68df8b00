import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { calleeOf } from "../origins/calls.ts";
import { parentOf } from "../origins/members.ts";
import { madeBy } from "../resources/acquisitions.ts";
import {
  isClass,
  isFunction,
  isInvocation,
  type ClassNode,
  type FunctionNode,
  type Invocation,
} from "../syntax/ast.ts";
import { selvesOf } from "../syntax/classes.ts";
import { returnedBy, unitOf } from "../syntax/outline.ts";
import { isInFieldInitializer, isUnconditional } from "../syntax/placement.ts";
import { calleeName, callTaking, receiverOf, withoutAwait } from "../syntax/shapes.ts";
import { CANCELS } from "../vocabulary/callbacks.ts";
import { INTERNAL_METHOD } from "../vocabulary/owners.ts";
import { isReleaseName, keepsArgument, makes } from "../vocabulary/verbs.ts";
import { deadlineOf, isAtEnd, isReadAtEnd, type Deadline } from "./deadlines.ts";
import { meets } from "./discharges.ts";
import { dutyAt, isUnreferenced, placesOf, type Duty } from "./duties.ts";
import { mayBeMeantToLast } from "./members.ts";
import { ownerOfClass, ownerOfFactory } from "./objects.ts";
import type { Owner } from "./owners.ts";
import { keepersOf, placeOf } from "./places.ts";
import { standingOf } from "./targets.ts";

/** Something outside an object, which its teardown gives back. */
export interface Held {
  /** What a message calls it, such as `interval`. */
  readonly label: string;
  /** The object holds it from the moment that it is made, until its user tears it down. */
  readonly fromStart: boolean;
  readonly mayBeMeantToLast: boolean;
}

/** An object of the project's own whose teardown has work to do. */
export interface Holder {
  /** Its public teardown methods. */
  readonly ends: readonly string[];
  /** Without this, it is only seen to release parts of its own. */
  readonly held: Held | undefined;
}

function reachesOutside(duty: Duty, owner: Owner): boolean {
  if (duty.kind === "interval") return !isUnreferenced(duty);
  const standing = duty.target && standingOf(duty.target, [owner]);
  return standing === "global" || standing === "given";
}

function heldAt(analysis: Analysis, call: Invocation, deadline: Deadline): Held | undefined {
  const taker = callTaking(call);
  const isRegistered = taker !== undefined && keepsArgument(calleeName(taker));
  const isGivenBack = isRegistered || isReadAtEnd(placesOf({ call, keepers: keepersOf(call) }), deadline);
  const duty = dutyAt(call);
  if (duty) {
    const isHeld =
      reachesOutside(duty, deadline.owner) && (isGivenBack || deadline.calls.some((end) => meets(end, duty)));
    return isHeld
      ? { label: duty.spelling.label, fromStart: true, mayBeMeantToLast: duty.kind !== "interval" }
      : undefined;
  }
  if (!isGivenBack) return undefined;
  const resource = madeBy(analysis, call)?.resource;
  if (resource?.evidence !== "catalog") return holderMadeBy(analysis, call)?.held;
  return { label: resource.label, fromStart: true, mayBeMeantToLast: mayBeMeantToLast(resource) };
}

/** A constructor that has `this` stored has found an owner for it. */
function handsItselfOut(constructor: FunctionNode): boolean {
  return selvesOf(constructor).some((self) => {
    const taker = callTaking(self);
    return taker ? keepsArgument(calleeName(taker)) : self.parent.type === "AssignmentExpression";
  });
}

function releasesPart(call: Invocation): boolean {
  const name = calleeName(call) ?? "";
  return CANCELS.test(name) || (isReleaseName(name) && placeOf(receiverOf(call) ?? call) !== "this");
}

function holderOf(analysis: Analysis, owner: Owner, parent?: Holder): Holder | undefined {
  const names = new Set([...owner.ends.map(({ name }) => name), ...(parent?.ends ?? [])]);
  const ends = [...names].filter((name) => !INTERNAL_METHOD.test(name));
  const deadline = ends.length > 0 ? deadlineOf(analysis, [owner]) : undefined;
  const constructor = isFunction(owner.node) ? owner.node : owner.members.get("constructor")?.[0];
  if (!deadline || deadline.isComponent || (isFunction(constructor) && handsItselfOut(constructor))) return undefined;
  // One that calls its own teardown may be done when its method is.
  const endsItself = deadline.allCalls.some(
    (call) => ends.some((name) => placeOf(call.callee) === `this.${name}`) && !isAtEnd(call, [owner]),
  );
  const isAtStart = (call: Invocation): boolean =>
    (unitOf(call) === constructor || isInFieldInitializer(call)) && isUnconditional(call);
  for (const call of new Set([...deadline.allCalls.filter(isAtStart), ...deadline.allCalls])) {
    const held = heldAt(analysis, call, deadline);
    if (held) return { ends, held: { ...held, fromStart: held.fromStart && isAtStart(call) && !endsItself } };
  }
  return parent || deadline.calls.some(releasesPart) ? { ends, held: parent?.held } : undefined;
}

const holderOfMaker: Summary<ClassNode | FunctionNode, [], Holder | undefined> = summary(
  "holder",
  undefined,
  (analysis, node: ClassNode | FunctionNode) => {
    if (isClass(node)) {
      const parent = parentOf(analysis, { kind: "class", node });
      return holderOf(
        analysis,
        ownerOfClass(node),
        parent.kind === "class" ? holderOfMaker(analysis, parent.node) : undefined,
      );
    }
    const factory = ownerOfFactory(node);
    if (factory) return holderOf(analysis, factory);
    const [only, ...others] = returnedBy(node).map(withoutAwait);
    return isInvocation(only) && others.length === 0 ? holderMadeBy(analysis, only) : undefined;
  },
);

/** The holder that `new` or a factory gives. */
export function holderMadeBy(analysis: Analysis, call: Invocation): Holder | undefined {
  if (call.type !== "NewExpression" && !makes(calleeName(call))) return undefined;
  const callee = calleeOf(analysis, call);
  return callee.kind === "class" || callee.kind === "function" ? holderOfMaker(analysis, callee.node) : undefined;
}
