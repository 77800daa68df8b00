import fs from "node:fs";
import path from "node:path";
import { repository } from "./repository.ts";

const folder = path.join(repository, "fixtures/components");

/** The Vue, Svelte and Astro fixtures by name. A line that must be reported ends with `// <-` and the rule. */
export const componentFiles: Record<string, string> = Object.fromEntries(
  fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
);

/** The marks as `findingsIn` would give them, sorted. */
export function markedFindings(files: Record<string, string>): string[] {
  const marksIn = ([name, text]: [string, string]): string[] =>
    text.split("\n").flatMap((line, index) => {
      const rule = /\/\/ <- ([\w-]+)$/.exec(line)?.[1];
      return rule ? [`${name}:${index + 1} scopewise/${rule}`] : [];
    });
  return Object.entries(files).flatMap(marksIn).sort();
}
