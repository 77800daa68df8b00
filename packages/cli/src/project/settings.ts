import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { decode } from "../files/encoding.ts";
import { messageOf, type Problem } from "../problem.ts";

/** Finds each file's `settings.scopewise`: the `scopewise` key of the nearest package.json that has one. */
export class PackageSettings {
  /** Wrong settings. The files that they belong to are handled with the built-in catalogue alone. */
  readonly problems: Problem[] = [];
  readonly #byDirectory = new Map<string, Promise<unknown>>();

  async for(file: string): Promise<unknown> {
    const directory = path.dirname(file);
    if (directory === file) return undefined;
    if (!this.#byDirectory.has(directory)) this.#byDirectory.set(directory, this.#read(directory));
    return this.#byDirectory.get(directory);
  }

  /** Wrong settings could make any edit wrong, so a run that has some writes nothing. */
  async allowWriting(files: readonly string[]): Promise<boolean> {
    for (const file of files) await this.for(file);
    const last = this.problems.pop();
    if (last) this.problems.push({ ...last, cause: `${last.cause.replace(/\.$/, "")}. No file was changed.` });
    return last === undefined;
  }

  async #read(directory: string): Promise<unknown> {
    const file = path.join(directory, "package.json");
    try {
      const text = existsSync(file) ? decode(readFileSync(file)).text : "";
      // A broken manifest that cannot hold settings, such as a template or a test fixture, is no concern here.
      const settings = text.includes('"scopewise"')
        ? (JSON.parse(text) as { scopewise?: unknown }).scopewise
        : undefined;
      if (settings === undefined) return await this.for(directory);
      // Most projects have no settings, and need not wait for this to load.
      const { readSettings } = await import("@scopewise/analysis");
      readSettings(settings);
      return settings;
    } catch (error) {
      this.problems.push({
        file,
        cause: `${error instanceof SyntaxError ? "is not valid JSON: " : ""}${messageOf(error)}`,
      });
      return undefined;
    }
  }
}
