import path from "node:path";
import type { Settings } from "@scopewise/analysis";
import { catalogSourceIn, entriesOf, settingsAround, type StoredSettings } from "@scopewise/analysis/settings";
import { type FileTest, matcherFor } from "../files/globs.ts";
import type { Problem } from "../problem.ts";

/** Severities and options, by the rule's name in ESLint. */
export type Rules = NonNullable<Settings["rules"]>;

/** Finds what the `scopewise` keys of the package.json files above a file say about it. */
export class PackageSettings {
  readonly #byDirectory = new Map<string, StoredSettings[]>();
  readonly #matchers = new Map<string, FileTest>();
  readonly #faults = new Map<string, string>();
  readonly #checkedRules = new Set<string>();

  /** Wrong settings. The files that they belong to are handled without them. */
  get problems(): Problem[] {
    return [...this.#faults].map(([file, cause]) => ({ file, cause }));
  }

  /** The catalogue entries. */
  for(file: string): Settings | undefined {
    const found = this.#around(file);
    for (const { file: manifest, fault } of found) if (fault !== undefined) this.#fail(manifest, fault);
    return entriesOf(catalogSourceIn(found)?.settings);
  }

  /** A nearer package.json overrules those above it, rule by rule. */
  async rulesFor(file: string): Promise<Rules> {
    const merged: Rules = {};
    for (const { file: manifest, settings } of this.#around(file).toReversed()) {
      if (!settings?.rules) continue;
      const named = Object.entries(settings.rules).map(([name, value]) => [
        name.replace(/^(scopewise\/)?/, "scopewise/"),
        value,
      ]);
      const rules = Object.fromEntries(named) as Rules;
      if (!this.#checkedRules.has(manifest)) {
        this.#checkedRules.add(manifest);
        const fault = await (await import("./rule-settings.ts")).faultIn(rules);
        if (fault !== undefined) this.#fail(manifest, fault);
      }
      if (!this.#faults.has(manifest)) Object.assign(merged, rules);
    }
    return merged;
  }

  ignores(file: string): boolean {
    return this.#around(file).some(({ file: manifest, settings }) => {
      if (!settings?.ignore) return false;
      if (!this.#matchers.has(manifest))
        this.#matchers.set(manifest, matcherFor(settings.ignore, path.dirname(manifest)));
      return this.#matchers.get(manifest)?.(file);
    });
  }

  /** Wrong settings could make any edit wrong, so a run that has some writes nothing. */
  async allowWriting(files: readonly string[]): Promise<boolean> {
    for (const file of files) {
      this.for(file);
      await this.rulesFor(file);
    }
    const last = this.problems.at(-1);
    if (last) this.#faults.set(last.file, `${last.cause.replace(/\.$/, "")}. No file was changed.`);
    return last === undefined;
  }

  #fail(manifest: string, cause: string): void {
    if (!this.#faults.has(manifest)) this.#faults.set(manifest, cause);
  }

  #around(file: string): StoredSettings[] {
    const directory = path.dirname(file);
    let found = this.#byDirectory.get(directory);
    if (!found)
      this.#byDirectory.set(directory, (found = settingsAround(directory, process.cwd(), { forCommand: true })));
    return found;
  }
}
