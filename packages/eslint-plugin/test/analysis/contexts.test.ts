import fs from "node:fs";
import path from "node:path";
import { outsideReadsIn, positionAt, Project } from "@scopewise/analysis";
import { expect, test } from "vitest";
import { fixtures } from "../support/lint.ts";

/*
 * fixtures/contexts holds small projects with nothing installed. A line that ends in `// <- kind` has a read outside a
 * scope, and `// <- kind, doubt` one that only `strict` reports. No other line has one.
 */
const folder = path.join(fixtures, "contexts");
const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(tsx?|vue|svelte)$/.test(name));
const project = new Project();

test.each(names)("%s", (name) => {
  const file = path.join(folder, name);
  const text = fs.readFileSync(file, "utf8");
  const marked = text.split("\n").flatMap((line, index) => {
    const marker = /\/\/ <- (.+)$/.exec(line)?.[1];
    return marker ? [`${index + 1} ${marker}`] : [];
  });
  const found = outsideReadsIn(project.analyze(project.parse(text, file)))
    .sort((first, second) => first.call.range[0] - second.call.range[0])
    .map(
      ({ call, absence, doubts }) => `${positionAt(text, call.range[0]).line} ${[absence.kind, ...doubts].join(", ")}`,
    );
  expect(found).toEqual(marked);
});
