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
import { returnedBy, unitOf } from "../syntax/outline.ts";
import { isInFieldInitializer, isUnconditional } from "../syntax/placement.ts";
import { calleeName, receiverOf, withoutAwait } from "../syntax/shapes.ts";
import { isReleaseName, makes } from "../vocabulary/verbs.ts";
import { deadlineOf } from "./deadlines.ts";
import { meets } from "./discharges.ts";
import { dutyAt, isUnreferenced, placesOf } from "./duties.ts";
import { ownerOfClass, ownerOfFactory } from "./objects.ts";
import type { Owner } from "./owners.ts";
import { keepersOf } from "./places.ts";
import { standingOf } from "./targets.ts";
import { callsIn } from "./teardowns.ts";
import { callTaking } from "../syntax/shapes.ts";
import { selvesOf } from "../syntax/classes.ts";
import { keepsArgument } from "../vocabulary/verbs.ts";

/** An object of the project's own whose teardown has work to do. */
export interface Holder {
  /** Its teardown methods. */
  readonly ends: readonly string[];
  /** What it is seen to hold outside itself, such as `interval`. Without that, it only releases parts of its own. */
  readonly holds: string | undefined;
  /** It holds that from the moment it is made. */
  readonly fromStart: boolean;
}

/** What a step takes from outside its owner, if the teardown gives it back. */
function heldAt(
  analysis: Analysis,
  call: Invocation,
  owner: Owner,
  deadline: NonNullable<ReturnType<typeof deadlineOf>>,
): string | undefined {
  const duty = dutyAt(call);
  const taker = callTaking(call);
  const isRegistered = taker !== undefined && keepsArgument(calleeName(taker)?.replace(/^_/, ""));
  const isRead = placesOf({ call, keepers: keepersOf(call) }).some((place) => deadline.reads.has(place));
  if (duty) {
    if (duty.kind === "timeout" || duty.kind === "observer" || (duty.kind === "interval" && isUnreferenced(duty)))
      return undefined;
    if (duty.target && !/^(global|given)$/.test(standingOf(duty.target, [owner]))) return undefined;
    return isRead || isRegistered || deadline.calls.some((end) => meets(end, duty)) ? duty.spelling.label : undefined;
  }
  if (!isRead && !isRegistered) return undefined;
  const made = madeBy(analysis, call)?.resource;
  return made?.evidence === "catalog" ? made.label : holderMadeBy(analysis, call)?.holds;
}

function holderOf(analysis: Analysis, owner: Owner, parent?: Holder): Holder | undefined {
  const deadline = deadlineOf(analysis, [owner]);
  const ends = [...new Set([...owner.ends.map(({ name }) => name), ...(parent?.ends ?? [])])].filter(
    (name) => !/^([_#]|on[A-Z]|do[A-Z])/.test(name),
  );
  if (!deadline || deadline.isComponent || ends.length === 0) return undefined;
  const constructor = isFunction(owner.node) ? owner.node : owner.members.get("constructor")?.[0];
  const handsItselfOut =
    isFunction(constructor) &&
    selvesOf(constructor).some((self) => {
      const taker = callTaking(self);
      return taker ? keepsArgument(calleeName(taker)) : self.parent.type === "AssignmentExpression";
    });
  if (handsItselfOut) return undefined;
  const isAtStart = (call: Invocation): boolean =>
    (unitOf(call) === constructor || isInFieldInitializer(call)) &&
    isUnconditional(call, isFunction(constructor) ? undefined : owner.node);
  const calls = callsIn(owner).toSorted((one, other) => Number(isAtStart(other)) - Number(isAtStart(one)));
  for (const call of calls) {
    const holds = heldAt(analysis, call, owner, deadline);
    if (holds)
      return {
        ends,
        holds,
        fromStart: isAtStart(call) && (dutyAt(call) !== undefined || holderMadeBy(analysis, call)?.fromStart !== false),
      };
  }
  const releases = deadline.calls.some((call) => {
    const name = calleeName(call) ?? "";
    return (
      /^clear(Timeout|Interval)$|^(off|remove(Event)?Listener)$/.test(name) ||
      (isReleaseName(name) && !/^(Super|ThisExpression)$/.test(receiverOf(call)?.type ?? ""))
    );
  });
  return parent || releases ? { ends, holds: parent?.holds, fromStart: parent?.fromStart ?? false } : undefined;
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
