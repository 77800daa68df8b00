import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { encode } from "../files/encoding.ts";
import { withSlashes } from "../files/paths.ts";
import type { SourceFile } from "../files/read.ts";

function patch(file: string, before: string, after: string): string {
  const name = withSlashes(path.relative(process.cwd(), file));
  // A tab ends the name, which lets `patch` take one with spaces. With no `diff --git` line, git reads the name
  // from the directory that it is run in, and not from the root of the repository.
  const end = name.includes(" ") ? " " : undefined;
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, end, end, options);
}

/** A unified diff in the file's own bytes, which is what `git apply` compares. */
export function unifiedDiff(source: SourceFile, output: string): Buffer {
  if (source.encoding.charset.startsWith("utf16")) {
    const text = `This file is UTF-16, which a patch cannot carry. Use --write.\n${patch(source.path, source.text, output)}`;
    return Buffer.from(text.replace(/[^\n]*\n/g, "# $&"));
  }
  const after = encode(output, source.encoding);
  return Buffer.from(patch(source.path, source.bytes.toString("latin1"), after.toString("latin1")), "latin1");
}
