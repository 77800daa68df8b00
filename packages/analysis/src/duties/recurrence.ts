import type { Analysis } from "../facts/analysis.ts";
import { isFunction, type Node } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { isUnconditional } from "../syntax/placement.ts";
import { calleeName, rootOf } from "../syntax/shapes.ts";
import { STABLE_VALUE } from "../vocabulary/lifetimes.ts";
import { rendersAgain } from "./components.ts";
import type { Deadline } from "./deadlines.ts";
import type { Duty } from "./duties.ts";
import type { Owner } from "./owners.ts";
import { placeOf } from "./places.ts";
import { isMadeRepeatedly, isShownRepeatedly } from "./users.ts";

/* Evidence that a duty is left behind more than once. Most owners without any last as long as the page or the process. */

/** Whether the duty is created by rendering itself, outside any effect. */
export function isOfEachRender({ call }: Duty, { owner }: Deadline): boolean {
  return unitOf(call) === owner.node && rendersAgain(owner) && isUnconditional(call);
}

/** A prop, or a piece of state. */
function changes(dependency: Node): boolean {
  const variable = variableAt(rootOf(dependency));
  const definition = variable?.defs[0];
  if (!definition || STABLE_VALUE.test(variable.name)) return false;
  const value = definition.node.type === "VariableDeclarator" ? definition.node.init : undefined;
  return definition.type === "Parameter" || (value?.type === "CallExpression" && calleeName(value) === "useState");
}

/** An effect with no list of dependencies, or with one that changes while the target stays. */
function runsAgain({ kind, name = "", node }: Owner, { target }: Duty): boolean {
  if (kind !== "effect" || !isFunction(node) || node.parent.type !== "CallExpression") return false;
  const [, list] = node.parent.arguments;
  if (list?.type !== "ArrayExpression") return !list && /^use(Layout)?Effect$/.test(name);
  const place = (target && placeOf(target)) ?? "";
  return list.elements.some((each) => each && changes(each) && !place.startsWith(placeOf(each) ?? "?"));
}

export function recurs(analysis: Analysis, duty: Duty, deadline: Deadline): boolean {
  const { owners, isComponent, isSole } = deadline;
  if (isOfEachRender(duty, deadline) || owners.some((owner) => runsAgain(owner, duty))) return true;
  const { node } = owners.at(-1) ?? deadline.owner;
  return !isSole && (isComponent ? isShownRepeatedly : isMadeRepeatedly)(analysis, node);
}
