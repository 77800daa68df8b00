import path from "node:path";
import { perNode, type Source } from "@scopewise/analysis/syntax";
import { getTsconfig } from "get-tsconfig";
import { isTypeScript } from "../edits/module-format.ts";
import { indexFrom } from "../edits/ranges.ts";

function projectChecksJavaScript(filename: string): boolean {
  return ["tsconfig.json", "jsconfig.json"].some((name) => {
    try {
      return getTsconfig(path.dirname(path.resolve(filename)), name)?.config.compilerOptions?.checkJs === true;
    } catch {
      // It extends a file that is not installed, which may turn the check on.
      return true;
    }
  });
}

/** Whether the compiler checks this file: TypeScript, or JavaScript with `@ts-check` or under `checkJs`. */
export const isTypeChecked: (source: Source) => boolean = perNode((source) => {
  const codeStart = source.program.body[0]?.range[0] ?? 0;
  const header = source.comments.slice(0, indexFrom(source.comments, codeStart));
  const says = (pragma: string): boolean => header.some(({ value }) => value.trim().startsWith(pragma));
  if (says("@ts-nocheck")) return false;
  return isTypeScript(source) || says("@ts-check") || projectChecksJavaScript(source.filename);
});
