import { displayPath } from "../../files/paths.ts";

/** A sentence, with a gap for the files or folders that it applies to. */
export interface Step {
  readonly before: string;
  readonly file?: string;
  readonly after?: string;
}

export function placeOf(file: string): string {
  return file === process.cwd() ? "this folder" : displayPath(file);
}

/** Steps that differ only in their file share a sentence, so that a monorepo's list stays short. */
export function intoSentences(steps: readonly Step[]): string[] {
  const groups = new Map<string, { step: Step; files: Set<string> }>();
  for (const step of steps) {
    const key = `${step.before}\n${step.after ?? ""}`;
    const group = groups.get(key) ?? { step, files: new Set() };
    if (step.file !== undefined) group.files.add(placeOf(step.file));
    groups.set(key, group);
  }
  return [...groups.values()].map(({ step: { before, after = "" }, files }) => {
    return `${`${before} ${[...files].join(", ")}`.trimEnd()}${after}.`;
  });
}
