import path from "node:path";
import picomatch from "picomatch";
import { withSlashes } from "./paths.ts";

export type FileTest = (file: string) => boolean;

/** Routers name folders `(shop)` and `[...slug]`, which as patterns do not match themselves. */
function withLiteralNames(glob: string): string {
  const literal = (part: string): string => (/[*?|\\]|[!@+]\(/.test(part) ? part : part.replace(/[()[\]]/g, "\\$&"));
  return glob.split("/").map(literal).join("/");
}

/** Whether a path with slashes matches the glob, or lies in a folder that does. */
export function globTest(glob: string): FileTest {
  const readings = new Set([glob, withLiteralNames(glob)].map((each) => each.replace(/\/$/, "")));
  return picomatch(
    [...readings].flatMap((each) => [each, `${each}/**`]),
    { dot: true },
  );
}

export function isNegated(glob: string): boolean {
  return /^!(?!\()/.test(glob);
}

function testFrom(base: string, glob: string): FileTest {
  const pattern = path.posix.normalize(`./${glob}`).replace(/\/$/, "");
  const fromBase = globTest(pattern === "." ? "**" : pattern);
  // What starts with `**` holds outside the base too, where a run may be sent.
  const wayOut = pattern.startsWith("**") ? /^(?:\.\.\/)+/ : "";
  const isMatch: FileTest = (file) => fromBase(withSlashes(path.relative(base, file)).replace(wayOut, ""));
  if (!path.isAbsolute(glob)) return isMatch;
  // `/app` is how a .gitignore would write it, and must not name everything in a checkout that lies in `/app`.
  const fromRoot = globTest(path.posix.normalize(glob));
  return fromRoot(withSlashes(base)) ? isMatch : (file) => isMatch(file) || fromRoot(withSlashes(file));
}

/**
 * Whether the globs, which start at `base`, name a file or a folder that holds it. As in ESLint's `ignores`, the last
 * that matches decides, and one that starts with `!` takes files back.
 */
export function matcherFor(globs: readonly string[], base: string): FileTest {
  const tests = globs.map((glob) => ({
    takesBack: isNegated(glob),
    matches: testFrom(base, withSlashes(isNegated(glob) ? glob.slice(1) : glob)),
  }));
  return (file) => tests.findLast(({ matches }) => matches(file))?.takesBack === false;
}
