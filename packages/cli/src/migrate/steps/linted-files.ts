import { matcherFor } from "../../files/globs.ts";
import type { ChangedFile, ChangedPackage } from "./changed-package.ts";

const ESLINT_COMMAND = /(?<![\w/-])eslint(?![\w./-])([^&|;]*)/g;
/** The flags whose value could be taken for a path. */
const WITH_VALUE =
  /(?:-[cfo]|--(?:config|ext|format|max-warnings|ignore-\w+|cache-\w+|output-file|rule\w*|parser[\w-]*))\s+\S+/g;

/** The paths that each ESLint command of a script names. With none, ESLint takes the working directory. */
function pathsIn(script: string): string[] {
  return [...script.matchAll(ESLINT_COMMAND)].flatMap(([, args = ""]) => {
    const words = args.replace(WITH_VALUE, "").match(/[^\s"']+/g) ?? [];
    const paths = words.filter((word) => !word.startsWith("-"));
    return paths.length === 0 || paths.some((word) => /^[$`]/.test(word)) ? ["."] : paths;
  });
}

/** The files that the project's scripts give to ESLint. Where something else may start it, that is all of them. */
export function lintedAmong(files: readonly ChangedFile[], changed: ChangedPackage): readonly ChangedFile[] {
  const hooks = changed.configurations(/^(?:\.lintstagedrc|lint-staged\.config)\b/, "lint-staged");
  const tests = changed.packages.flatMap(({ folder, manifest }) => {
    const paths = Object.values(manifest.scripts ?? {}).flatMap((script) => pathsIn(String(script)));
    return paths.length > 0 ? [matcherFor(paths, folder)] : [];
  });
  if (tests.length === 0 || hooks.some(({ text }) => text.includes("eslint"))) return files;
  return files.filter(({ file }) => tests.some((isNamed) => isNamed(file)));
}
