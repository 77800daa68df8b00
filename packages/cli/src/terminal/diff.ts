import colors from "picocolors";
import { printable } from "./text.ts";

function paint(line: string): string {
  const text = line.replace(/\r$/, "").split("\t").map(printable).join("\t");
  if (/^(?:---|\+\+\+) "?[ab]\//.test(line)) return colors.bold(text);
  if (line.startsWith("@@")) return colors.cyan(text);
  if (line.startsWith("+")) return colors.green(text);
  return line.startsWith("-") ? colors.red(text) : text;
}

/** A terminal gets colour. A pipe or a file gets the exact bytes, to be applied. */
export function printDiff(diff: Uint8Array): void {
  process.stdout.write(process.stdout.isTTY ? Buffer.from(diff).toString().split("\n").map(paint).join("\n") : diff);
}
