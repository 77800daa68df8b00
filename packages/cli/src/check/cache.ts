import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Store } from "@scopewise/analysis";
import { ancestorsOf } from "../files/paths.ts";

function holds(...names: string[]): (folder: string) => boolean {
  return (folder) => names.some((name) => fs.existsSync(path.join(folder, name)));
}

/** Where the cache of a run from this folder goes: by convention, under the nearest package. */
export function cacheFolderFor(cwd: string): string | undefined {
  const folders = [...ancestorsOf(cwd)];
  // Under Yarn Plug'n'Play there is no `node_modules`, and some tools go wrong when they find one.
  const pnpRoot = folders.find(holds(".pnp.cjs", ".pnp.js"));
  if (pnpRoot) return path.join(pnpRoot, ".yarn/scopewise-cache");
  const home = folders.find(holds("package.json", "node_modules"));
  return home && path.join(home, "node_modules/.cache/scopewise");
}

export function digestOf(...parts: readonly string[]): string {
  return parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha1")).digest("hex");
}

/** The cache only saves time, so whatever the system refuses is a miss. */
function ifAllowed<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && "code" in error) return undefined;
    throw error;
  }
}

/** One file for each key. Its first line is a checksum that covers the build, so a torn or foreign entry is a miss. */
export class Cache implements Store {
  readonly #folder: string;
  readonly #build = fs.readFileSync(new URL("../fingerprint.txt", import.meta.url), "utf8");
  #isWritable: boolean | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  read(key: string): string | undefined {
    const file = this.#fileFor(key);
    const entry = ifAllowed(() =>
      fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, "utf8") : undefined,
    );
    const text = entry?.slice(entry.indexOf("\n") + 1);
    return text !== undefined && entry === this.#entryFor(key, text) ? text : undefined;
  }

  write(key: string, text: string): void {
    if (!(this.#isWritable ??= this.#create())) return;
    const draft = path.join(this.#folder, `${process.pid}.tmp`);
    ifAllowed(() => {
      fs.rmSync(draft, { force: true });
      fs.writeFileSync(draft, this.#entryFor(key, text), { flag: "wx" });
      fs.renameSync(draft, this.#fileFor(key));
    });
  }

  #create(): boolean {
    const made = ifAllowed(() => {
      // A project that has installed nothing may not ignore `node_modules` yet.
      if (fs.mkdirSync(this.#folder, { recursive: true }))
        fs.writeFileSync(path.join(this.#folder, ".gitignore"), "*\n");
      return true;
    });
    return made ?? false;
  }

  #fileFor(key: string): string {
    return path.join(this.#folder, digestOf(key));
  }

  #entryFor(key: string, text: string): string {
    return `${digestOf(this.#build, key, text)}\n${text}`;
  }
}
