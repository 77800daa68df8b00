import { analyze, checkSyntax, ParseError, parseSource, type Node } from "@scopewise/analysis";
import { linesOf } from "./edits/lines.ts";
import { applyEdits } from "./edits/text-edit.ts";
import type { MigrateOptions, Migration, Site } from "./migration.ts";
import { transformNamed } from "./registry.ts";

function checkOutput(input: string, output: string, filename: string): void {
  try {
    checkSyntax(output, filename);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The first parse lets early errors through, such as a name declared twice, so the input may be at fault.
    checkSyntax(input, filename);
    throw new Error(`The rewritten code would not parse (${error.reason}). This is a fault in Scopewise.`, {
      cause: error,
    });
  }
}

/** Runs one transform over the text of a file. Throws a `ParseError` when the text is not valid code. */
export function migrateSource(text: string, filename: string, options: MigrateOptions = {}): Migration {
  const transform = transformNamed(options.transform);
  const byteOrderMark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const source = parseSource(text.slice(byteOrderMark.length), filename);
  const { edits, rewritten, skipped, runtime } = transform.run(analyze(source, options), options);
  const output = applyEdits(source.text, edits);
  if (edits.length > 0) checkOutput(source.text, output, filename);

  const siteOf = (node: Node): Site => linesOf(source).positionAt(node.range[0]);
  return {
    output: byteOrderMark + output,
    rewritten: rewritten.map(siteOf),
    skipped: skipped.map(({ node, reason, message }) => ({ ...siteOf(node), reason, message })),
    ...(runtime === undefined ? {} : { runtime }),
  };
}
