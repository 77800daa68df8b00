import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseSource } from "@scopewise/analysis";

export const examplesFolder = fileURLToPath(new URL("../../../../fixtures/codemod/", import.meta.url));

/** The sites that must be left, which have `// <- reason` at the end of their first line. */
export function marksIn(code: string) {
  return code.split("\n").flatMap((text, index) => {
    const reason = /\/\/ <- ([\w-]+)$/.exec(text)?.[1];
    return reason ? [{ line: index + 1, reason }] : [];
  });
}

/** The same marks in the programs that are run before and after. */
export function executedMarks() {
  const folder = path.join(examplesFolder, "executed");
  return fs.readdirSync(folder).flatMap((name) => marksIn(fs.readFileSync(path.join(folder, name, "site.js"), "utf8")));
}

/**
 * `NAME.input.EXT` becomes `NAME.output.EXT`, or stays as it is when there is no such file. `NAME.all` asks for
 * `--all`, and `NAME.inline` for `--runtime inline`. A site that is left has `// <- reason` on its first line.
 */
export function examplesOf(transform: "try-finally" | "add-dispose" | "fix-leaks") {
  const folder = path.join(examplesFolder, transform);
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.includes(".input."))
    .map((name) => {
      const file = path.join(folder, name);
      const outputFile = path.join(folder, name.replace(".input.", ".output."));
      const input = fs.readFileSync(file, "utf8");
      const output = fs.existsSync(outputFile) ? fs.readFileSync(outputFile, "utf8") : input;
      const runtime = name.includes(".inline.") ? "inline" : undefined;
      const options = { transform, all: name.includes(".all."), runtime };
      return { name, file, input, output, skipped: marksIn(input), options };
    });
}

/** The text of every comment, apart from its indentation. */
export function commentsOf(text: string, file: string) {
  return parseSource(text, file)
    .comments.map(({ value }) => value.replace(/^[ \t]+\*?/gm, ""))
    .sort();
}
