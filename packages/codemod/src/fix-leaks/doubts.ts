import { calleeOf, isLogLine, type Analysis, type Leak } from "@scopewise/analysis";
import {
  awaitOf,
  calleeName,
  callTaking,
  contains,
  readsOf,
  textOf,
  unitOf,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import { REGISTERS_FOR_LATER, SHOWS_WINDOW, STARTS_SERVING } from "@scopewise/analysis/vocabulary";
import { linesOf } from "../edits/lines.ts";
import { valueBehind } from "../expressions.ts";
import type { LeakPlan } from "../remedies/leak/plan.ts";
import { obstacle } from "../remedies/obstacles.ts";
import { methodCallsIn } from "../remedies/shapes.ts";
import { onlyComputes } from "../remedies/statements/independence.ts";
import type { Obstacle } from "../transform.ts";

const DIRECTIVE = /^\s*(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)(?=\s|$)([^]*?)(?:\s--[^]*)?$/;

/** Whether a comment turns the rule off at the node, which says that the author knows and means it. */
export function isDisabledAt(source: Source, node: Node): boolean {
  const lines = linesOf(source);
  const [offset] = node.range;
  let isOff = false;
  for (const { value, range } of source.comments) {
    const [, kind, rules = ""] = DIRECTIVE.exec(value) ?? [];
    if (!kind || (rules.trim() !== "" && !rules.includes("no-undisposed-resource"))) continue;
    const linesAbove = lines.breaksBetween(range[1], offset);
    if ((kind === "disable-next-line" && linesAbove === 1) || (kind === "disable-line" && linesAbove === 0))
      return true;
    if (!kind.endsWith("line") && range[0] < offset) isOff = kind === "disable";
  }
  return isOff;
}

/** A callback, or code that cannot be seen and is not waited for, which has the resource before an early `return`. */
function keeperOf(
  analysis: Analysis,
  { holding: { variable, unit }, escape }: Leak,
  { manual }: LeakPlan,
): Node | undefined {
  const mayKeep = (read: Node): boolean => {
    if (read.range[0] > escape.node.range[0] || manual.some(({ statement }) => contains(statement, read))) return false;
    const taker = callTaking(unitOf(read) === unit ? read : unitOf(read));
    if (!taker || awaitOf(taker) || isLogLine(taker)) return false;
    if (unitOf(read) !== unit) return REGISTERS_FOR_LATER.test(calleeName(taker) ?? "");
    const isDone = onlyComputes(taker) || calleeName(taker)?.endsWith("Sync");
    return !isDone && calleeOf(analysis, taker).kind !== "function";
  };
  return escape.kind === "return" && variable ? readsOf(variable).find(mayKeep) : undefined;
}

/** A server, a timer, a window or a lock that a function starts and leaves would stop as soon as the function returns. */
function starterOf({ holding, region, effect }: LeakPlan): Node | undefined {
  const { call, resource } = holding;
  if (region.length === 0 || effect === "stops" || resource.entry?.guard) return call;
  if (call.arguments.some((given) => SHOWS_WINDOW.test(textOf(valueBehind(given))))) return call;
  if (resource.entry) return resource.harmless === "always" ? call : undefined;
  return [call, ...methodCallsIn(holding)].find((other) => STARTS_SERVING.test(calleeName(other) ?? ""));
}

/** What makes a remedy fit to offer to a person who is looking at the code, but not to apply unseen. */
export function doubtAbout(analysis: Analysis, leak: Leak, plan: LeakPlan): Obstacle | undefined {
  const { resource, call } = leak.holding;
  const [release] = plan.manual;
  if (!release && resource.kind === "temporary-path" && !resource.disposer) return obstacle("deletes-files", call);
  const starter = release ? undefined : starterOf(plan);
  if (starter) return obstacle("keeps-running", starter);
  const keeper = keeperOf(analysis, leak, plan);
  return keeper && obstacle("maybe-kept", keeper);
}
