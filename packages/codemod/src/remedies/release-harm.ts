import type { Analysis } from "@scopewise/analysis";
import type { Obstacle } from "../transform.ts";
import { filesKeptIn } from "./kept-files.ts";
import { sessionLeftBy } from "./sessions.ts";
import type { Held } from "./shapes.ts";

/** What the function did with a resource that makes even a plain release wrong on the paths that skip it today. */
export function harmOfRelease(analysis: Analysis, held: Held, isReleased: boolean): Obstacle | undefined {
  const { kind } = held.resource;
  if (kind === "temporary-path") return isReleased ? filesKeptIn(held) : undefined;
  // A connection that is closed takes its transaction and its settings with it.
  return kind === "connection" ? undefined : sessionLeftBy(analysis, held, isReleased);
}
