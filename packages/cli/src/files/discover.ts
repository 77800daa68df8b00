import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { type Problem, systemCause } from "../problem.ts";
import { type IgnoreRules, ignoreRulesFor } from "./git-ignore.ts";
import { Authorship, type PassedOver, type Reason } from "./passed-over.ts";
import { isSource, withSlashes } from "./paths.ts";

export interface Inputs {
  /** Real, absolute paths, each once, sorted. */
  readonly files: readonly string[];
  /** What a search found and left out, sorted. */
  readonly passedOver: readonly PassedOver[];
  readonly problems: readonly Problem[];
}

const NEVER_SEARCHED = new Set(["node_modules", ".git"]);

function holdsCode(name: string): boolean {
  return isSource(name) && !/\.d\.[cm]?ts$/i.test(name);
}

class Search {
  readonly files = new Set<string>();
  readonly passedOver = new Map<string, Reason>();
  readonly problems: Problem[] = [];
  readonly #authorship = new Authorship();

  add(argument: string): void {
    const target = path.resolve(argument);
    if (!fs.existsSync(target) && picomatch.scan(withSlashes(argument)).isGlob) this.#addPattern(withSlashes(argument));
    else this.#attempt(target, () => this.#addPath(target));
  }

  #attempt(file: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.problems.push({ file, cause: `cannot be read: ${systemCause(error)}` });
    }
  }

  #addPath(target: string): void {
    const real = fs.realpathSync.native(target);
    const stats = fs.statSync(real);
    if (stats.isDirectory()) this.#walk(real, ignoreRulesFor(real), (entry) => this.#addFound(entry, real));
    else if (!stats.isFile()) this.problems.push({ file: target, cause: "is not a regular file" });
    else if (isSource(real)) this.files.add(real);
    else if (isSource(target)) this.files.add(target);
    else
      this.problems.push({
        file: target,
        cause: "is not a js, jsx, mjs, cjs, ts, tsx, mts, cts, vue, svelte or astro file",
      });
  }

  #addPattern(pattern: string): void {
    const { base, glob } = picomatch.scan(pattern);
    // A pattern may match folders too, as in `packages/*/src`.
    const isMatch = picomatch([glob, `${glob.replace(/\/$/, "")}/**`], { dot: true });
    let matched = false;
    if (fs.existsSync(base || ".")) {
      const root = fs.realpathSync.native(base || ".");
      this.#walk(root, ignoreRulesFor(root), (entry) => {
        if (!isMatch(withSlashes(path.relative(root, path.join(entry.parentPath, entry.name))))) return;
        matched = true;
        this.#addFound(entry, root);
      });
    }
    if (!matched) this.problems.push({ file: path.resolve(pattern), cause: "no source file matches this pattern" });
  }

  #addFound(entry: fs.Dirent, root: string): void {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile()) this.#addIfOwn(file, root);
    if (!entry.isSymbolicLink()) return;
    this.#attempt(file, () => {
      const real = fs.realpathSync.native(file);
      const steps = path.relative(entry.parentPath, real).split(path.sep);
      if (!fs.statSync(file).isFile() || steps.includes("node_modules")) return;
      this.#addIfOwn(isSource(real) ? real : file, root);
    });
  }

  #addIfOwn(file: string, root: string): void {
    const reason = this.#authorship.whyPassOver(file, root);
    if (reason) this.passedOver.set(file, reason);
    else this.files.add(file);
  }

  /** Like git, this does not follow a link to a directory, so it can neither loop nor wander off. */
  #walk(directory: string, rules: IgnoreRules, found: (entry: fs.Dirent) => void): void {
    this.#attempt(directory, () => {
      for (const entry of fs.readdirSync(directory, { withFileTypes: true })) {
        const child = path.join(directory, entry.name);
        if (!entry.isDirectory()) {
          if (holdsCode(entry.name) && !rules.ignores(child, false)) found(entry);
        } else if (!NEVER_SEARCHED.has(entry.name) && !rules.ignores(child, true)) {
          this.#walk(child, rules.below(child), found);
        }
      }
    });
  }
}

/**
 * The source files that the command's arguments stand for. A file that is named outright is taken even if git ignores
 * it, or it is generated.
 */
export function discover(paths: readonly string[]): Inputs {
  const search = new Search();
  for (const argument of new Set(paths)) search.add(argument);
  const passedOver = [...search.passedOver]
    .filter(([file]) => !search.files.has(file))
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([file, reason]) => ({ file, reason }));
  return { files: [...search.files].sort(), passedOver, problems: search.problems };
}
