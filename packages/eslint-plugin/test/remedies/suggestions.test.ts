import fs from "node:fs";
import path from "node:path";
import { parseSource } from "@scopewise/analysis";
import { structuredPatch } from "diff";
import { Linter } from "eslint";
import { format, type Options } from "prettier";
import { describe, expect, test } from "vitest";
import { typeErrors } from "../../../codemod/test/support/compiler.ts";
import plugin from "../../src/index.ts";
import { fixtures } from "../support/lint.ts";
import { findingsIn, offersFor, type Offer } from "./support.ts";

/*
 * In fixtures/remedies, each finding is on a line that ends in `// offers` and the ids of its suggestions, or
 * `nothing`. The `.diff` beside a fixture shows what each suggestion does.
 */
const sourcesIn = (folder: string): string[] =>
  (fs.readdirSync(path.join(fixtures, folder), { recursive: true }) as string[])
    .filter((name) => /\.(c?js|ts)$/.test(name))
    .map((name) => path.join(folder, name));
const MARKER = / \/\/ offers (.*)$/;

function read(name: string): { file: string; marked: string; text: string } {
  const file = path.join(fixtures, name);
  const marked = fs.readFileSync(file, "utf8");
  return { file, marked, text: marked.replace(new RegExp(MARKER, "gm"), "") };
}

function shown(text: string, { finding, suggestion, output }: Offer): string {
  const { hunks } = structuredPatch("", "", text, output, "", "", { context: 2 });
  const lines = hunks.flatMap((hunk) => ["@@", ...hunk.lines.map((line) => line.trimEnd())]);
  return [`# Line ${finding.line}: ${suggestion.desc}`, ...lines, ""].join("\n");
}

describe.each(sourcesIn("remedies"))("%s", (name) => {
  const { file, marked, text } = read(name);

  test("offers what its markers say", async () => {
    const expected = marked.split("\n").flatMap((line, index) => {
      const ids = MARKER.exec(line)?.[1];
      return ids ? [`${index + 1}: ${ids}`] : [];
    });
    const offered = findingsIn(text, file).map(
      ({ line, suggestions = [] }) =>
        `${line}: ${suggestions.map(({ messageId }) => messageId).join(", ") || "nothing"}`,
    );
    expect(offered).toEqual(expected);
    expect(findingsIn(text, file).filter(({ fix }) => fix)).toEqual([]);
    const diffs = offersFor(text, file).map((offer) => shown(text, offer));
    if (diffs.length > 0) await expect(diffs.join("\n")).toMatchFileSnapshot(`${file}.diff`);
  });

  test.each<[string, Options]>([
    ["tabs, CRLF and no semicolons", { useTabs: true, endOfLine: "crlf", semi: false, singleQuote: true }],
    ["narrow lines", { printWidth: 30, tabWidth: 4 }],
  ])("means the same with %s, and keeps to that style", async (_style, options) => {
    const restyled = await format(text, { filepath: file, ...options });
    const outputs = offersFor(restyled, file).map(({ output }) => output);
    expect(await meaningsOf(outputs, file)).toEqual(
      await meaningsOf(
        offersFor(text, file).map(({ output }) => output),
        file,
      ),
    );
    for (const output of options.useTabs ? outputs : [])
      expect(output).not.toMatch(/[^\r]\n|;\r(?!\n\r\n\t\[)|^\t* +(?!1`)\S|"@scopewise/m);
  });

  test("means the same with the whole file on one line", async () => {
    const plain = text.replace(/\/\/ .*/g, "").replace(/`SELECT\s+1`/, "``");
    const oneLine = plain.replace(/\s*\n\s*/g, " ");
    const outputsOf = (input: string) => offersFor(input, file).map(({ output }) => output);
    expect(await meaningsOf(outputsOf(oneLine), file)).toEqual(await meaningsOf(outputsOf(plain), file));
  });
});

/** Each text in one layout, without its blank lines. */
async function meaningsOf(texts: readonly string[], filepath: string): Promise<string[]> {
  const formatted = await Promise.all(
    texts.map((text) => format(text, { filepath, printWidth: 400, objectWrap: "collapse" })),
  );
  return formatted.map((text) =>
    text
      .replace(/\n+/g, "\n")
      .replace(/(defer\w*\()(?:async )?\(\) => \{\n\s*(?:await )?(?!if )(.*);\n\s*\}/g, "$1() => $2"),
  );
}

test.each([...sourcesIn("remedies"), ...sourcesIn("cases").filter((name) => name.includes(".bad."))])(
  "each suggestion for %s parses, clears its finding, adds none and keeps every comment",
  (name) => {
    const { file, marked } = read(name);
    const commentsOf = (text: string) =>
      parseSource(text, file)
        .comments.map(({ value }) => value)
        .sort();
    const before = findingsIn(marked, file);
    for (const offer of offersFor(marked, file)) {
      const after = findingsIn(offer.output, file);
      const isSame = ({ rule, messageId }: Offer["finding"]) =>
        rule === offer.finding.rule && messageId === offer.finding.messageId;
      expect(after.filter(isSame).length, shown(marked, offer)).toBeLessThan(before.filter(isSame).length);
      expect(after.length, shown(marked, offer)).toBeLessThan(before.length);
      expect(commentsOf(offer.output)).toEqual(commentsOf(marked));
    }
  },
);

test("each suggestion for TypeScript type-checks", () => {
  const texts: Record<string, string> = {};
  for (const name of sourcesIn("remedies").filter((name) => name.endsWith(".ts"))) {
    const { file, text } = read(name);
    texts[file] = text;
    offersFor(text, file).forEach(({ finding, suggestion, output }) => {
      texts[file.replace(/\.ts$/, `.${finding.line}.${suggestion.messageId}.ts`)] = output;
    });
  }
  const runtime = path.join(fixtures, "../packages/runtime/src");
  const paths = { "@scopewise/runtime": [`${runtime}/index.ts`], "@scopewise/runtime/*": [`${runtime}/*/index.ts`] };
  const errors = typeErrors(texts, { paths, noUnusedLocals: true });
  expect(Object.keys(errors).length).toBeGreaterThan(60);
  expect(Object.entries(errors).filter(([, list]) => list.length > 0)).toEqual([]);
});

test("an edition without `using` is offered only the `finally`", () => {
  const text = 'import fs from "fs";\nexport function f(p) {\n  const fd = fs.openSync(p);\n  fs.fsyncSync(fd);\n}\n';
  const [finding] = new Linter().verify(text, [plugin.configs.recommended, { languageOptions: { ecmaVersion: 2022 } }]);
  expect(finding?.suggestions?.map(({ messageId }) => messageId)).toEqual(["releaseInFinally"]);
});

test("a component file is offered only the `finally`", () => {
  const text = 'import fs from "fs";\nfunction f(p) {\n  const fd = fs.openSync(p);\n  fs.fsyncSync(fd);\n}\n';
  const offers = offersFor(text, path.join(fixtures, "remedies/Page.vue"));
  expect(offers.map(({ suggestion }) => suggestion.messageId)).toEqual(["releaseInFinally"]);
});

test("a classic script, which cannot import `defer`, is offered only the `finally`", () => {
  const text =
    "window.run = async function () {\n  const link = new EventSource(url);\n  await ready();\n  link.close();\n};\n";
  const offers = offersFor(text, path.join(fixtures, "remedies/script.js"));
  expect(offers.map(({ suggestion }) => suggestion.messageId)).toEqual(["releaseInFinally"]);
});
