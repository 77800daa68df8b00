import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { ancestorsOf, findUp, isTypeScript } from "../files/paths.ts";
import { messageOf, type Problem } from "../problem.ts";

export interface Tsconfig {
  readonly path: string;
  readonly config: TsConfigJsonResolved;
  /** Whether `files`, `include` and `exclude` select the file. */
  readonly lists: (file: string) => boolean;
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory).sort();
  } catch {
    // A folder above the project may be closed to listing.
    return [];
  }
}

/** Finds the tsconfig of each file as an editor does, and reads each tsconfig once. */
export class Tsconfigs {
  /** The tsconfigs that could not be read. */
  readonly broken: Problem[] = [];
  readonly #loaded = new Map<string, Tsconfig | undefined>();
  readonly #siblings = new Map<string, Tsconfig[]>();

  /** The tsconfig that lists the file or, failing that, the nearest one, which may reach it through imports. */
  covering(file: string): Tsconfig | undefined {
    return this.#listing(file) ?? (isTypeScript(file) ? this.#nearest(file) : undefined);
  }

  /** The first that lists the file: the nearest `tsconfig.json`, the projects it references, its siblings, and so on upwards. */
  #listing(file: string): Tsconfig | undefined {
    const seen = new Set<Tsconfig>();
    for (const directory of ancestorsOf(path.dirname(file))) {
      const candidate = path.join(directory, "tsconfig.json");
      const found = this.#search(candidate, file, seen);
      // A broken tsconfig may well be the file's own, and one further up would give it the wrong options.
      if (found || this.broken.some((problem) => problem.file === candidate)) return found;
      const sibling = this.#siblingsIn(directory).find((tsconfig) => tsconfig.lists(file));
      if (sibling) return sibling;
    }
    return undefined;
  }

  /** Such as `tsconfig.test.json`. One that does not say which files it is for is a base for others to extend. */
  #siblingsIn(directory: string): Tsconfig[] {
    let siblings = this.#siblings.get(directory);
    if (!siblings) {
      siblings = namesIn(directory)
        .filter((name) => /^tsconfig\..+\.json$/.test(name))
        .flatMap((name) => this.#load(path.join(directory, name)) ?? [])
        .filter(({ config }) => config.include ?? config.files);
      this.#siblings.set(directory, siblings);
    }
    return siblings;
  }

  #nearest(file: string): Tsconfig | undefined {
    const nearest = findUp(file, "tsconfig.json");
    const tsconfig = nearest === undefined ? undefined : this.#load(nearest);
    // One that only references other projects has no file to import anything from.
    return tsconfig?.config.files?.length === 0 && !tsconfig.config.include?.length ? undefined : tsconfig;
  }

  #search(configPath: string, file: string, seen: Set<Tsconfig>): Tsconfig | undefined {
    const tsconfig = this.#load(configPath);
    if (!tsconfig || seen.has(tsconfig)) return undefined;
    seen.add(tsconfig);
    // A file that a referenced project lists is compiled by that project, even if this one lists it too.
    for (const reference of tsconfig.config.references ?? []) {
      const target = path.resolve(path.dirname(configPath), reference.path);
      const found = this.#search(target.endsWith(".json") ? target : path.join(target, "tsconfig.json"), file, seen);
      if (found) return found;
    }
    return tsconfig.lists(file) ? tsconfig : undefined;
  }

  #load(configPath: string): Tsconfig | undefined {
    if (!this.#loaded.has(configPath)) {
      this.#loaded.set(configPath, existsSync(configPath) ? this.#read(configPath) : undefined);
    }
    return this.#loaded.get(configPath);
  }

  #read(configPath: string): Tsconfig | undefined {
    try {
      const config = parseTsconfig(configPath);
      const references: unknown = config.references ?? [];
      if (!Array.isArray(references) || references.some((reference) => typeof reference?.path !== "string")) {
        throw new Error('"references" must be a list of objects with a "path"');
      }
      const matcher = createFilesMatcher({ path: configPath, config });
      return { path: configPath, config, lists: (file) => matcher(file) !== undefined };
    } catch (error) {
      this.broken.push({ file: configPath, cause: messageOf(error) });
      return undefined;
    }
  }
}
