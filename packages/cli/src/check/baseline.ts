import fs from "node:fs";
import path from "node:path";
import type { ESLint, Linter } from "eslint";
import { decode } from "../files/encoding.ts";
import { isRepository } from "../files/git-ignore.ts";
import { ancestorsOf, withSlashes } from "../files/paths.ts";
import { writeWhole } from "../files/write.ts";
import { InputError, messageOf, systemCause } from "../problem.ts";
import { lintResult } from "./report.ts";

/* ESLint's suppressions format: for each file and rule, `{ "count": N }`. Only errors count, as there. */

type Counts = Map<string, { readonly count: number }>;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parse(text: string): Map<string, Counts> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(`is not valid JSON: ${messageOf(error)}`);
  }
  if (!isRecord(data)) throw new InputError("is not a baseline: it must be an object with a key for each file");
  const isCount = (entry: unknown): boolean =>
    isRecord(entry) && Number.isInteger(entry.count) && (entry.count as number) >= 0;
  return new Map(
    Object.entries(data).map(([file, rules]) => {
      if (isRecord(rules) && Object.values(rules).every(isCount))
        return [file, new Map(Object.entries(rules)) as Counts];
      throw new InputError(`is not a baseline: ${JSON.stringify(file)} must hold a "count" for each rule`);
    }),
  );
}

function countsOf(messages: readonly Linter.LintMessage[]): Counts {
  const counts: Counts = new Map();
  for (const { ruleId, severity } of messages) {
    if (ruleId && severity === 2) counts.set(ruleId, { count: (counts.get(ruleId)?.count ?? 0) + 1 });
  }
  return counts;
}

function sorted<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([first], [second]) => (first < second ? -1 : 1)));
}

/** The findings that a project has agreed to live with. */
export class Baseline {
  /** How many findings `hide` has taken out of the report. */
  hidden = 0;
  /** How many that the file lists are no longer there. */
  mended = 0;
  readonly #file: string;
  readonly #base: string;
  readonly #byFile: Map<string, Counts>;

  /** Throws an `InputError` for a file that is no baseline, so that an update never overwrites something else. */
  constructor(file: string, { mayBeMissing }: { readonly mayBeMissing: boolean }) {
    this.#file = file;
    // ESLint's paths start where it is run, at the package's root. A run from elsewhere must name the files alike.
    const isRoot = (folder: string): boolean =>
      fs.existsSync(path.join(folder, "package.json")) || isRepository(folder);
    this.#base = [...ancestorsOf(path.dirname(file))].find(isRoot) ?? process.cwd();
    let bytes: Buffer | undefined;
    try {
      bytes = fs.readFileSync(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT")
        throw new InputError(`cannot be read: ${systemCause(error)}`);
      if (!mayBeMissing) throw new InputError("there is no such baseline; --update-baseline writes it");
    }
    this.#byFile =
      bytes && !(mayBeMissing && bytes.length === 0) ? parse(decode(bytes).text) : new Map<string, Counts>();
  }

  /** Where a rule has more findings in a file than are known, all of them show, since nothing tells which is new. */
  hide(result: ESLint.LintResult): ESLint.LintResult {
    const known = this.#byFile.get(this.#keyOf(result.filePath));
    if (!known) return result;
    const found = countsOf(result.messages);
    const spare = (rule: string): number => (known.get(rule)?.count ?? 0) - (found.get(rule)?.count ?? 0);
    const isKnown = ({ ruleId, severity }: Linter.LintMessage): boolean => severity === 2 && spare(ruleId ?? "") >= 0;
    const hidden = result.messages.filter(isKnown);
    this.hidden += hidden.length;
    for (const rule of known.keys()) if (rule.startsWith("scopewise/")) this.mended += Math.max(0, spare(rule));
    const suppressions = [{ kind: "file", justification: "" }];
    return lintResult(result.filePath, {
      output: result.output,
      messages: result.messages.filter((message) => !isKnown(message)),
      suppressedMessages: [...result.suppressedMessages, ...hidden.map((message) => ({ ...message, suppressions }))],
    });
  }

  /** Other plugins' rules stay, and so do the files that this run did not check, for as long as they exist. */
  update(results: readonly ESLint.LintResult[]): void {
    const checked = new Map(results.map(({ filePath, messages }) => [this.#keyOf(filePath), countsOf(messages)]));
    for (const key of new Set([...this.#byFile.keys(), ...checked.keys()])) {
      const staysOurs = !checked.has(key) && fs.existsSync(path.resolve(this.#base, key));
      const kept = [...(this.#byFile.get(key) ?? [])].filter(([rule]) => staysOurs || !rule.startsWith("scopewise/"));
      this.#byFile.set(key, new Map([...kept, ...(checked.get(key) ?? [])]));
    }
    const files = [...this.#byFile].filter(([, counts]) => counts.size > 0);
    const data = sorted(files.map(([key, counts]) => [key, sorted(counts)] as const));
    writeWhole(this.#file, `${JSON.stringify(data, undefined, 2)}\n`);
  }

  #keyOf(file: string): string {
    return withSlashes(path.relative(this.#base, file));
  }
}
