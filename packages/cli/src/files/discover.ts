import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { type Problem, systemCause } from "../problem.ts";
import { PackageSettings } from "../project/settings.ts";
import { type IgnoreRules, ignoreRulesFor, isRepository } from "./git-ignore.ts";
import { globTest, isNegated, matcherFor } from "./globs.ts";
import { Authorship, type PassedOver, type Reason } from "./passed-over.ts";
import { isInside, isSource, withSlashes } from "./paths.ts";

export interface Inputs {
  /** Real, absolute paths, each once, sorted. */
  readonly files: readonly string[];
  /** Those that were named outright, so that the run fails if they cannot be read. */
  readonly demanded: ReadonlySet<string>;
  /** Those that are passed over if their text shows that a tool wrote them, which is left for the workers to see. */
  readonly unproven: ReadonlySet<string>;
  /** Those that stand on the command line. */
  readonly named: ReadonlySet<string>;
  /** What was left out, sorted. */
  readonly passedOver: readonly PassedOver[];
  readonly problems: readonly Problem[];
  readonly settings: PackageSettings;
  /** The content of the one file, when it does not come from disk. */
  readonly stdin?: Buffer;
}

export interface SearchOptions {
  /** Globs, which start at the working directory. */
  readonly ignore?: readonly string[];
  /** Treats a file that is named as one that a search has found. */
  readonly ignoreUnknown?: boolean;
}

const NEVER_SEARCHED = new Set(["node_modules", ".git"]);

function holdsCode(name: string): boolean {
  return isSource(name) && !/\.d\.[cm]?ts$/i.test(name);
}

/** Git also stages submodules, and links that lead to a folder or to nothing. */
function isStagedNonFile(entry: string): boolean {
  try {
    if (fs.lstatSync(entry).isSymbolicLink())
      return fs.existsSync(entry) ? fs.statSync(entry).isDirectory() : !holdsCode(entry);
    return !isInside(entry, process.cwd()) && isInside(process.cwd(), entry) && isRepository(entry);
  } catch {
    // The search comes to it next, and then names the cause.
    return false;
  }
}

class Search {
  readonly files = new Set<string>();
  readonly passedOver = new Map<string, Reason>();
  readonly problems: Problem[] = [];
  readonly named = new Set<string>();
  readonly settings = new PackageSettings();
  readonly authorship = new Authorship();
  readonly #ignoreUnknown: boolean;
  readonly #isIgnored: (file: string) => boolean;
  readonly #rulesByRoot = new Map<string, IgnoreRules>();

  constructor({ ignore = [], ignoreUnknown = false }: SearchOptions) {
    const matches = matcherFor(ignore, process.cwd());
    this.#isIgnored = (file) => matches(file) || this.settings.ignores(file);
    this.#ignoreUnknown = ignoreUnknown;
  }

  /** A file that is named is taken even if git ignores it, or it is generated. */
  addNamed(file: string): void {
    this.named.add(file);
    const reason = this.#isIgnored(file) ? "ignored" : this.#ignoreUnknown ? this.#whyUnknown(file) : undefined;
    if (reason) this.passedOver.set(file, reason);
    else if (isSource(file)) this.files.add(file);
    else
      this.problems.push({ file, cause: "is not a js, jsx, mjs, cjs, ts, tsx, mts, cts, vue, svelte or astro file" });
  }

  /** Why a search from the working directory would not take the file. */
  #whyUnknown(file: string): Reason | undefined {
    if (!holdsCode(file)) return "not source";
    const root = isInside(process.cwd(), file) ? process.cwd() : path.dirname(file);
    let rules = this.#rulesByRoot.get(root) ?? ignoreRulesFor(root);
    this.#rulesByRoot.set(root, rules);
    let folder = root;
    for (const name of path.relative(root, file).split(path.sep).slice(0, -1)) {
      folder = path.join(folder, name);
      if (NEVER_SEARCHED.has(name)) return "vendored";
      if (rules.ignores(folder, true)) return "git-ignored";
      rules = rules.below(folder);
    }
    return rules.ignores(file, false) ? "git-ignored" : this.authorship.whyPassOver(file, root);
  }

  add(argument: string): void {
    const target = path.resolve(argument);
    if (this.#ignoreUnknown && isStagedNonFile(target)) this.passedOver.set(target, "not source");
    else if (!fs.existsSync(target) && picomatch.scan(withSlashes(argument)).isGlob)
      this.#addPattern(withSlashes(argument));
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
    else if (this.#isIgnored(target)) this.addNamed(target);
    else this.addNamed(isSource(real) ? real : target);
  }

  #addPattern(pattern: string): void {
    const { base: start, glob } = picomatch.scan(pattern);
    const base = start.replace(/\\(.)/g, "$1");
    const isMatch = globTest(glob);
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
    const reason = this.#isIgnored(file) ? "ignored" : this.authorship.whyPassOver(file, root);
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

function byFile(first: PassedOver, second: PassedOver): number {
  return first.file < second.file ? -1 : 1;
}

function inputsOf(search: Search, options: SearchOptions): Inputs {
  const { files, named, passedOver, problems, settings, authorship } = search;
  const demanded = options.ignoreUnknown ? new Set<string>() : named;
  const left = [...passedOver].filter(([file]) => !files.has(file));
  return {
    files: [...files].sort(),
    demanded,
    unproven: new Set([...files].filter((file) => !demanded.has(file) && !authorship.isVouchedFor(file))),
    named,
    passedOver: left.map(([file, reason]) => ({ file, reason, isNamed: named.has(file) })).sort(byFile),
    problems,
    settings,
  };
}

/** The source files that the command's arguments stand for. */
export function discover(paths: readonly string[], options: SearchOptions = {}): Inputs {
  // As in Prettier, `!old/**` among the paths leaves files out.
  const excluded = paths.filter((argument) => isNegated(argument) && !fs.existsSync(argument));
  const included = new Set(paths.filter((argument) => !excluded.includes(argument)));
  const search = new Search({
    ...options,
    ignore: [...(options.ignore ?? []), ...excluded.map((glob) => glob.slice(1))],
  });
  for (const argument of included.size > 0 ? included : ["."]) search.add(argument);
  return inputsOf(search, options);
}

/** Standard input as the file of that name, which need not exist. */
export function standardInput(name: string, stdin: Buffer, options: SearchOptions): Inputs {
  const search = new Search(options);
  search.addNamed(fs.existsSync(name) && isSource(fs.realpathSync(name)) ? fs.realpathSync(name) : path.resolve(name));
  return { ...inputsOf(search, options), stdin };
}

/** Moves a file that turned out to be Flow, or a tool's work, from the problems to what was passed over. */
export function sortOut(
  { demanded, named, passedOver }: Inputs,
  found: readonly Problem[],
): { problems: Problem[]; passedOver: PassedOver[] } {
  const problems: Problem[] = [];
  const all = [...passedOver];
  for (const problem of found) {
    const { file, passOver: reason } = problem;
    if (reason && !demanded.has(file)) all.push({ file, reason, isNamed: named.has(file) });
    else problems.push(problem);
  }
  return { problems, passedOver: all.sort(byFile) };
}
