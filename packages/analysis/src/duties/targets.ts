import { isFunction, isInvocation, memberName, unwrap, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { alternativesOf, calleeName, pathOf, receiverOf, rootOf, withoutAwait } from "../syntax/shapes.ts";
import { GLOBAL_OBJECT } from "../vocabulary/duties.ts";
import {
  ENDLESS_STREAM,
  FINDING_HOOK,
  FINDS_SHARED,
  GIVEN_MEMBER,
  LASTING_GLOBAL,
  OWN_PART,
  SHARED_EMITTER,
  STANDS_FOR_SOURCE,
} from "../vocabulary/owners.ts";
import { looksUp, makes } from "../vocabulary/verbs.ts";
import type { Owner } from "./owners.ts";
import { isDeclaredIn, placeOf } from "./places.ts";
import { valuesOf } from "./reach.ts";
import { outlives } from "./running.ts";

/**
 * Whose a thing is that an owner listens to. A `global` one lasts as long as the program, a `given` one came from
 * outside and may well outlive the owner, and its `own` goes when the owner does.
 */
export type Standing = "global" | "given" | "own" | "unknown";

function ofVariable(node: Node, owners: readonly Owner[], seen: Set<Node>): Standing {
  const variable = variableAt(node);
  const definition = variable?.defs[0];
  const name = node.type === "Identifier" ? node.name : "";
  if (!variable || !definition) return LASTING_GLOBAL.test(name) || placeOf(node) === "window" ? "global" : "unknown";
  if (definition.type === "ImportBinding") return "global";
  const home = homeOf(variable);
  const isOfModule = !isFunction(home) && !owners.some((owner) => owner.node === home);
  if (isOfModule && writesOf(variable).every((write) => unitOf(write) === home)) return "global";
  if (OWN_PART.test(name) && !GLOBAL_OBJECT.test(name) && definition.type === "Parameter") return "own";
  if (definition.type === "Parameter") return owners.some(({ starts }) => starts.includes(home)) ? "given" : "unknown";
  const holder = definition.name.parent;
  const whole = holder.type === "Property" ? assignedTo(holder.parent) : undefined;
  if (whole && OWN_PART.test(name)) return "own";
  if (whole && unwrap(whole).type === "ThisExpression") return ofMember(name, owners, seen);
  return ofValues(whole ? [whole] : valuesOf(node, new Map()), owners, seen);
}

function ofValues(values: readonly Node[], owners: readonly Owner[], seen: Set<Node>): Standing {
  const [only, ...others] = new Set(
    values.filter((value) => value.type !== "Literal").map((value) => standingIn(value, owners, seen)),
  );
  return only && others.length === 0 ? only : "unknown";
}

function ofMember(name: string, owners: readonly Owner[], seen: Set<Node>): Standing {
  if (GIVEN_MEMBER.test(name)) return "given";
  const owner = owners.find(({ members }) => members.has(name));
  const values = owner?.members.get(name) ?? [];
  if (values.length > 0) return ofValues(values, owners, seen);
  const isParameter = owner?.starts.some(
    (start) =>
      isFunction(start) &&
      start.params.some(
        (item) => item.type === "TSParameterProperty" && "name" in item.parameter && item.parameter.name === name,
      ),
  );
  return isParameter ? "given" : "unknown";
}

function standingIn(expression: Node, owners: readonly Owner[], seen: Set<Node>): Standing {
  const node = withoutAwait(expression);
  if (seen.has(node)) return "unknown";
  seen.add(node);
  if (node.type === "ThisExpression" || node.type === "NewExpression") return "own";
  if (node.type === "Identifier") return ofVariable(node, owners, seen);
  if (node.type === "LogicalExpression") return standingIn(node.right, owners, seen) === "global" ? "given" : "unknown";
  if (node.type === "MemberExpression") {
    const name = memberName(node) ?? "";
    if (OWN_PART.test(name) && name !== "documentElement") return "own";
    return placeOf(node.object) === "this" ? ofMember(name, owners, seen) : standingIn(node.object, owners, seen);
  }
  if (!isInvocation(node)) return "unknown";
  const name = calleeName(node) ?? "";
  const source = receiverOf(node) ?? node.arguments[0];
  if (STANDS_FOR_SOURCE.test(name)) return source ? standingIn(source, owners, seen) : "unknown";
  if (name === "matchMedia" || ENDLESS_STREAM.test(name)) return "global";
  if (FINDS_SHARED.test(name)) return "given";
  return makes(name) || name === "fork" ? "own" : "unknown";
}

export function standingOf(target: Node, owners: readonly Owner[]): Standing {
  const [owner] = owners;
  if (owner?.kind !== "connection" || !isFunction(owner.node)) return standingIn(target, owners, new Set());
  return !isDeclaredIn(placeOf(target), owner.node) && outlives(target, owner.node) ? "global" : "own";
}

/** For a target of unknown standing, whether its name or its hook says that others share it, and nothing that it is new. */
export function seemsShared(target: Node, [owner]: readonly Owner[]): boolean {
  const values = owner
    ? valuesOf(rootOf(target).type === "ThisExpression" ? target : rootOf(target), owner.members)
    : [];
  const makers = values.flatMap(alternativesOf).map(withoutAwait).filter(isInvocation);
  if (makers.some((call) => call.type === "NewExpression" || makes(calleeName(call)))) return false;
  if (makers.some((call) => FINDING_HOOK.test(calleeName(call) ?? ""))) return true;
  if (makers.some((call) => looksUp(calleeName(call)) === "never")) return false;
  const node = unwrap(target);
  return SHARED_EMITTER.test((isInvocation(node) ? calleeName(node) : pathOf(node)) ?? "");
}
