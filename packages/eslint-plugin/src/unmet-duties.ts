import { isFunction, type Source, type UnmetDuty } from "@scopewise/analysis";
import { codeOf, placeOf, wayOut } from "./wording.ts";

/* The words for a timer, a listener or a handle that outlasts its call or its promise. */

export const UNMET_DUTY_MESSAGES: Record<UnmetDuty["kind"], string> = {
  interval:
    "This interval is not cleared when {{wayOut}}, so it goes on running.{{evidence}} Clear it on every way out.",
  timeout:
    "This timer is not cleared when {{wayOut}}, so it fires after the work is over, and keeps a process alive until then.{{evidence}} Clear it on every way out.",
  listener:
    "This listener{{subject}} is not removed when {{wayOut}}, so each such call leaves one more behind.{{evidence}} Remove it on every way out.",
  piling:
    "The handler that is registered on {{place}} adds this listener to {{subject}} each time it runs, and nothing removes it, so one event calls all the copies. Add it once, outside the handler, or remove it.",
  piped:
    "`pipe` does not close this file when its source fails, so it stays open when {{wayOut}}. Use `pipeline`, or destroy the stream there.",
  handle: "{{subject}} is not released when {{wayOut}}, so it is left behind.{{evidence}} Release it on that path too.",
};

/** Completes "when …" for the end of a call or of a promise. */
export function endingOf({ kind, node, ...rest }: UnmetDuty["skip"], source: Source): string {
  if (kind === "settlement" && isFunction(node)) return `the handler on ${placeOf(node, source)} ends the work`;
  if (kind === "race") return `other work wins the race on ${placeOf(node, source)}`;
  if (kind === "settlement") return `\`${codeOf(node)}\` ends the work on ${placeOf(node, source)}`;
  return wayOut({ kind, node, ...rest }, source);
}

export function unmetDutyData({ kind, subject, skip, payment }: UnmetDuty, source: Source): Record<string, string> {
  return {
    subject: subject ? `${kind === "listener" ? " on " : ""}\`${codeOf(subject)}\`` : "",
    place: placeOf(skip.node, source),
    wayOut: endingOf(skip, source),
    evidence: payment ? ` Another path sees to it on ${placeOf(payment, source)}.` : "",
  };
}
