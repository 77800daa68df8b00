import type { Deadline } from "../duties/deadlines.ts";
import type { Duty } from "../duties/duties.ts";
import { recurs } from "../duties/recurrence.ts";
import type { Analysis } from "../facts/analysis.ts";
import type { Doubt } from "./doubts.ts";

/** A finding that has no other doubt is sure only where its owner is seen to come and go. That may read other files. */
export function unlessRecurring(
  analysis: Analysis,
  duty: Duty,
  deadline: Deadline | undefined,
  doubts: readonly Doubt[],
): readonly Doubt[] {
  return doubts.length > 0 || (deadline && recurs(analysis, duty, deadline)) ? doubts : ["longLivedOwners"];
}
