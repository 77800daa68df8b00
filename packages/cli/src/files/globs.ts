import path from "node:path";
import picomatch from "picomatch";
import { withSlashes } from "./paths.ts";

export type FileTest = (file: string) => boolean;

/**
 * Whether the globs, which start at `base`, name a file or a folder that holds it. As in ESLint's `ignores`, the last
 * that matches decides, and one that starts with `!` takes files back.
 */
export function matcherFor(globs: readonly string[], base: string): FileTest {
  const tests = globs.map((glob) => {
    const isNegated = /^!(?!\()/.test(glob);
    const written = withSlashes(isNegated ? glob.slice(1) : glob);
    // `/dist` is how a .gitignore would write it. An absolute path starts as the base does.
    const isFromBase = written.startsWith("/") && written.split("/")[1] !== withSlashes(base).split("/")[1];
    const pattern = path.posix.normalize(isFromBase ? `.${written}` : written).replace(/\/$/, "");
    const isMatch = picomatch(pattern === "." ? "**" : [pattern, `${pattern}/**`], { dot: true });
    const matches: FileTest = (file) =>
      isMatch(withSlashes(path.isAbsolute(pattern) ? file : path.relative(base, file)));
    return { isNegated, matches };
  });
  return (file) => tests.findLast(({ matches }) => matches(file))?.isNegated === false;
}
