// Extracts a commit's sources and configuration into the cache. Trees share their files, as hard links named by blob id.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { git, Unavailable } from "./clones.ts";

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;
/** A tsconfig may extend a file of any name. In practice it is `base.json`, or has "config" in its path. */
const CONFIGURATION =
  /config.*\.jsonc?$|(?:^|\/)(?:(?:package|base|deno|lerna|nx|project|angular|rush)\.jsonc?|pnpm-workspace\.yaml)$/i;
const LEFT_OUT = /(?:^|\/)(?:node_modules|\.git|\.\.?)(?:\/|$)/i;
const SYMBOLIC_LINK = "120000";
const BLOBS_PER_READ = 1000;

interface Entry {
  readonly mode: string;
  readonly id: string;
  readonly file: string;
}

export interface Tree {
  readonly root: string;
  /** Files that the commit lists and the clone does not hold. */
  readonly absent: readonly string[];
}

async function entriesOf(gitDirectory: string, commit: string): Promise<Entry[]> {
  const listing = await git(["--git-dir", gitDirectory, "ls-tree", "-r", "-z", "--full-tree", commit]);
  return [...listing.toString().matchAll(/(\d+) blob (\w+)\t([^\0]+)\0/g)]
    .map(([, mode = "", id = "", file = ""]) => ({ mode, id, file }))
    .filter(({ mode, file }) => mode === SYMBOLIC_LINK || SOURCE.test(file) || CONFIGURATION.test(file))
    .filter(({ file }) => !LEFT_OUT.test(file));
}

/** Writes a file so that no other run can see half of it. */
export function writeWhole(file: string, content: string | Buffer, mode?: number): void {
  const draft = `${file}.${randomUUID()}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(draft, content, { mode });
  fs.renameSync(draft, file);
}

export class Trees {
  readonly #cache: string;
  readonly #trees = new Map<string, Promise<Tree>>();

  constructor(cache: string) {
    this.#cache = cache;
  }

  at(repository: string, gitDirectory: string, commit: string): Promise<Tree> {
    const root = path.join(this.#cache, "trees", repository.replace("/", "+"), commit);
    const tree = this.#trees.get(root) ?? this.#extract(gitDirectory, commit, root);
    this.#trees.set(root, tree);
    return tree;
  }

  #blob(id: string): string {
    return path.join(this.#cache, "blobs", id.slice(0, 2), id.slice(2));
  }

  async #extract(gitDirectory: string, commit: string, root: string): Promise<Tree> {
    const record = `${root}.json`;
    if (fs.existsSync(root) && fs.existsSync(record)) {
      return { root, absent: JSON.parse(fs.readFileSync(record, "utf8")) as string[] };
    }
    const entries = await entriesOf(gitDirectory, commit);
    const lacking = await this.#store(gitDirectory, [...new Set(entries.map(({ id }) => id))]);
    const absent = entries.filter(({ id }) => lacking.has(id)).map(({ file }) => file);
    writeWhole(record, JSON.stringify(absent));
    const draft = fs.mkdtempSync(`${root}.`);
    try {
      const present = entries.filter(({ id }) => !lacking.has(id));
      for (const folder of new Set(present.map(({ file }) => path.dirname(file)))) {
        fs.mkdirSync(path.join(draft, folder), { recursive: true });
      }
      for (const entry of present) this.#place(entry, draft);
      fs.renameSync(draft, root);
    } catch (error) {
      // Another run may have finished the same tree first.
      if (!fs.existsSync(root)) throw new Unavailable(`it cannot be extracted: ${(error as Error).message}`);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
    return { root, absent };
  }

  /** Adds blobs to the cache, and gives those that the clone lacks. */
  async #store(gitDirectory: string, ids: readonly string[]): Promise<Set<string>> {
    const wanted = ids.filter((id) => !fs.existsSync(this.#blob(id)));
    const lacking = new Set<string>();
    for (let start = 0; start < wanted.length; start += BLOBS_PER_READ) {
      const batch = wanted.slice(start, start + BLOBS_PER_READ);
      const output = await git(["--git-dir", gitDirectory, "cat-file", "--batch", "--buffer"], `${batch.join("\n")}\n`);
      let offset = 0;
      for (const id of batch) {
        const body = output.indexOf("\n", offset) + 1;
        const [, type, size] = output.toString("latin1", offset, body - 1).split(" ");
        offset = type === "blob" ? body + Number(size) + 1 : body;
        // Read-only, since an edit to one tree would change all of them.
        if (type === "blob") writeWhole(this.#blob(id), output.subarray(body, offset - 1), 0o444);
        else lacking.add(id);
      }
    }
    return lacking;
  }

  #place({ mode, id, file }: Entry, root: string): void {
    const target = path.join(root, file);
    if (mode === SYMBOLIC_LINK) {
      const link = fs.readFileSync(this.#blob(id), "utf8");
      const staysInside = !path.isAbsolute(link) && !LEFT_OUT.test(path.posix.join(path.posix.dirname(file), link));
      if (staysInside) fs.symlinkSync(link, target);
      return;
    }
    try {
      fs.linkSync(this.#blob(id), target);
    } catch {
      // The file system has no hard links, or this file has as many as it may.
      fs.copyFileSync(this.#blob(id), target, fs.constants.COPYFILE_EXCL);
    }
  }
}
