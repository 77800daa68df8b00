import { analyze, parseSource, type Node } from "@scopewise/analysis";
import { linesOf } from "./edits/lines.ts";
import { applyEdits } from "./edits/text-edit.ts";
import { verifyEdits } from "./edits/verify.ts";
import type { MigrateOptions, Migration, Site } from "./migration.ts";
import { transformNamed } from "./registry.ts";

/** Runs one transform over the text of a file. Throws a `ParseError` when the text is not valid code. */
export function migrateSource(text: string, filename: string, options: MigrateOptions = {}): Migration {
  const transform = transformNamed(options.transform);
  const byteOrderMark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const skip = byteOrderMark.length;
  const source = parseSource(text.slice(skip), filename);
  const { edits, rewritten, skipped, runtime } = transform.run(analyze(source, options), options);
  const output = applyEdits(source.text, edits);
  if (edits.length > 0) verifyEdits(source, edits);

  const siteOf = (node: Node): Site => linesOf(source).positionAt(node.range[0]);
  return {
    output: byteOrderMark + output,
    edits: edits.map(({ range, text }) => ({ range: [range[0] + skip, range[1] + skip], text })),
    rewritten: rewritten.map(siteOf),
    skipped: skipped.map(({ node, reason, message }) => ({ ...siteOf(node), reason, message })),
    ...(runtime === undefined ? {} : { runtime }),
  };
}
