import path from "node:path";
import type { TextEdit } from "@scopewise/codemod";
import { FILE_HEADERS_ONLY, formatPatch } from "diff";
import { encode } from "../files/encoding.ts";
import { withSlashes } from "../files/paths.ts";
import type { SourceFile } from "../files/read.ts";
import { type Region, hunksOf, regionsOf } from "./hunks.ts";

function patch(file: string, before: string, after: string, regions: readonly Region[]): string {
  const name = withSlashes(path.relative(process.cwd(), file));
  // A tab ends the name, which lets `patch` take one with spaces. With no `diff --git` line, git reads the name
  // from the directory that it is run in, and not from the root of the repository.
  const end = name.includes(" ") ? " " : undefined;
  const names = { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader: end, newHeader: end };
  return formatPatch({ ...names, hunks: hunksOf(before, after, regions) }, FILE_HEADERS_ONLY);
}

/** A unified diff in the file's own bytes, which is what `git apply` compares. */
export function unifiedDiff(source: SourceFile, output: string, edits: readonly TextEdit[]): Buffer {
  const regions = regionsOf(source.text, edits);
  if (source.encoding.charset.startsWith("utf16")) {
    const text = `This file is UTF-16, which a patch cannot carry. Use --write.\n${patch(source.path, source.text, output, regions)}`;
    return Buffer.from(text.replace(/[^\n]*\n/g, "# $&"));
  }
  const after = encode(output, source.encoding);
  return Buffer.from(patch(source.path, source.bytes.toString("latin1"), after.toString("latin1"), regions), "latin1");
}
