// Tells which findings an edit took away, and which it only moved.
import { diffArrays } from "diff";
import type { Finding } from "./build.ts";

interface Place {
  readonly first: number;
  readonly last: number;
  readonly unchanged: boolean;
}

/** For each old line, where it is now: on one line, or somewhere in the lines that replaced it. */
function placesAfter(before: string, after: string): Place[] {
  const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n\u2028\u2029]/).map((line) => line.trim());
  const changes = diffArrays(linesOf(before), linesOf(after));
  const places: Place[] = [];
  let next = 1;
  for (const [index, { added, removed, count }] of changes.entries()) {
    const following = changes[index + 1];
    const replacing = following?.added ? following.count : 0;
    for (let step = 0; step < count && !added; step++) {
      places.push(
        removed
          ? { first: next, last: next + replacing - 1, unchanged: false }
          : { first: next + step, last: next + step, unchanged: true },
      );
    }
    if (!removed) next += count;
  }
  return places;
}

export interface Version {
  readonly text: string;
  readonly findings: readonly Finding[];
}

/** Pairs each later finding with one earlier finding of its rule, by the surest evidence first. The rest are gone. */
export function takenAway(before: Version, after: Version): Finding[] {
  const places = placesAfter(before.text, after.text);
  const follows = (old: Finding, { line }: Finding, unchanged: boolean): boolean => {
    const place = places[old.line - 1];
    return place?.unchanged === unchanged && place.first <= line && line <= place.last;
  };
  const wording = ({ message }: Finding): string => message.replace(/\d+/g, "");
  const evidence: ((old: Finding, later: Finding) => boolean)[] = [
    (old, later) => follows(old, later, true) && wording(old) === wording(later),
    (old, later) => follows(old, later, true),
    (old, later) => old.code === later.code,
    (old, later) => follows(old, later, false),
    (old, later) => wording(old) === wording(later),
  ];
  const gone = new Set(before.findings);
  const unpaired = new Set(after.findings);
  for (const isSame of evidence) {
    for (const later of unpaired) {
      const old = [...gone].find((finding) => finding.rule === later.rule && isSame(finding, later));
      if (!old) continue;
      gone.delete(old);
      unpaired.delete(later);
    }
  }
  return [...gone];
}
