import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { node24 } from "../../../test/support/node24.ts";
import { useProject } from "./support/project.ts";

/** Every `ts` block of a page is a whole program, and the `text` block after it is what it prints. */
function examplesOf(page: string) {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8");
  return [...text.matchAll(/```ts\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g)].map((match, index) => ({
    title: `${page}: ${text
      .slice(0, match.index)
      .match(/(?<=^#+ ).*/gm)
      .at(-1)}`,
    file: `${page}-${index}`,
    code: match[1],
    output: match[2],
  }));
}

const examples = [...examplesOf("runtime"), ...examplesOf("recipes")];
const project = useProject();

beforeAll(() => {
  // The types of Node 20 have no `node:sqlite`.
  project.write(
    "sqlite.d.ts",
    `declare module "node:sqlite" {
      export class DatabaseSync {
        constructor(path: string);
        exec(sql: string): void;
        prepare(sql: string): { run(...values: unknown[]): unknown; all(): Record<string, unknown>[] };
        close(): void;
      }
    }`,
  );
  for (const { file, code } of examples) project.write(`${file}.ts`, code);
  const files = ["sqlite.d.ts", ...examples.map(({ file }) => `${file}.ts`)];
  project.compile(files, { outDir: "lowered" });
  project.compile(files, { outDir: "native", target: "esnext", noCheck: true });
});

describe.each(examples)("$title", ({ file, code, output }) => {
  if (!code.includes("node:sqlite")) {
    it("prints what the page shows, compiled", () => {
      expect(project.run([`lowered/${file}.js`])).toBe(output);
    });
  }

  it("prints what the page shows, on Node 24", () => {
    // No engine runs decorators yet.
    const build = /^\s*@/m.test(code) ? "lowered" : "native";
    expect(project.run([`${build}/${file}.js`], node24)).toBe(output);
  });
});
