// Finds each repository in a folder of clones, and clones what is missing.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Why a row cannot be measured. Such a row is counted apart. */
export class Unavailable extends Error {}

/** Runs git without prompts. Its failure is an `Unavailable` that holds git's own reason. */
export function git(args: readonly string[], input = ""): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, GIT_TERMINAL_PROMPT: "0", GIT_LITERAL_PATHSPECS: "1" };
    const child = execFile("git", args, { env, encoding: "buffer", maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (typeof error.code === "string") reject(error);
      else reject(new Unavailable(stderr.toString().trim().split("\n")[0] || error.message));
    });
    // If git ends before it has read its input, its exit code tells why.
    child.stdin?.on("error", () => {}).end(input);
  });
}

function foldersIn(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isFile())
    .map((entry) => path.join(folder, entry.name));
}

function gitDirectoryOf(folder: string): string[] {
  if (fs.existsSync(path.join(folder, ".git"))) return [path.join(folder, ".git")];
  return ["HEAD", "objects"].every((part) => fs.existsSync(path.join(folder, part))) ? [folder] : [];
}

function named(folder: string, names: readonly string[]): string[] {
  return foldersIn(folder).filter((child) => names.includes(path.basename(child, ".git").toLowerCase()));
}

export class Clones {
  readonly #folder: string;
  readonly #remote: string | undefined;
  readonly #cloning = new Map<string, Promise<string>>();

  /** `remote` is what goes before `OWNER/NAME` in a repository's URL. Without it nothing is cloned. */
  constructor(folder: string, remote: string | undefined) {
    this.#folder = folder;
    this.#remote = remote;
  }

  /** The git directory that holds a commit of the repository. */
  async holding(repository: string, commit: string): Promise<string> {
    const [owner = "", name = ""] = repository.toLowerCase().split("/");
    const joined = ["+", "__", "_", "-"].map((mark) => owner + mark + name);
    const certain = [
      ...named(this.#folder, joined),
      ...named(this.#folder, [owner]).flatMap((folder) => named(folder, [name])),
    ].flatMap((folder) => this.#clonesAt(folder));
    // A folder with the name alone may be another owner's. The commit tells.
    const possible = named(this.#folder, [name]).flatMap(gitDirectoryOf);
    for (const directory of [...certain, ...possible]) if (await this.#has(directory, commit)) return directory;
    if (certain.length === 0) {
      const cloning = this.#cloning.get(repository) ?? this.#clone(repository);
      this.#cloning.set(repository, cloning);
      if (await this.#has(await cloning, commit)) return cloning;
    }
    throw new Unavailable(`its clone lacks commit ${commit}`);
  }

  #clonesAt(folder: string): string[] {
    const itself = gitDirectoryOf(folder);
    return itself.length > 0 ? itself : foldersIn(folder).flatMap(gitDirectoryOf);
  }

  #has(directory: string, commit: string): Promise<boolean> {
    return git(["--git-dir", directory, "cat-file", "--batch-check"], `${commit}\n`).then((answer) =>
      answer.toString().startsWith(`${commit} commit `),
    );
  }

  async #clone(repository: string): Promise<string> {
    if (this.#remote === undefined) throw new Unavailable("there is no clone of it");
    const target = path.join(this.#folder, `${repository.replace("/", "+")}.git`);
    fs.mkdirSync(this.#folder, { recursive: true });
    // A clone that is cut off must not pass for the repository.
    const draft = fs.mkdtempSync(path.join(this.#folder, ".cloning-"));
    try {
      await git(["clone", "--quiet", "--bare", "--", this.#remote.replace(/(?<![/:])$/, "/") + repository, draft]);
      fs.renameSync(draft, target);
      return target;
    } catch (error) {
      throw new Unavailable(`it cannot be cloned: ${(error as Error).message}`);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
}
