import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { extract } from "tar";
import { isSource } from "../../packages/cli/src/files/paths.ts";
import { repository } from "../support/repository.ts";

const CACHE = path.join(repository, ".cache/corpus");

export interface CorpusPackage {
  /** `name@version` */
  readonly spec: string;
  /** Where it is unpacked. Nothing in there is ever changed. */
  readonly root: string;
  /** Its source files, relative to `root`. */
  readonly files: readonly string[];
}

function download(spec: string, root: string): void {
  fs.mkdirSync(CACHE, { recursive: true });
  // A download that is cut off must not pass for the package.
  const draft = fs.mkdtempSync(path.join(CACHE, ".download-"));
  try {
    const args = ["pack", spec, "--ignore-scripts", "--loglevel=error", "--pack-destination", draft];
    const tarball = execFileSync("npm", args, { cwd: draft, encoding: "utf8" }).trim();
    const contents = path.join(draft, "contents");
    fs.mkdirSync(contents);
    extract({ file: path.join(draft, tarball), cwd: contents, strip: 1, sync: true });
    fs.renameSync(contents, root);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function sourcesIn(root: string, folder: string, leaveOut: readonly string[]): string[] {
  return fs
    .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/${file.replaceAll(path.sep, "/")}`)
    .filter((file) => isSource(file) && !/\.d\.[cm]?ts$/.test(file) && fs.statSync(path.join(root, file)).isFile())
    .filter((file) => !leaveOut.some((part) => `/${file}`.includes(`/${part}/`)))
    .sort();
}

/** The packages of packages.tsv, or those with one of the words in their name. npm fetches what `.cache/corpus` lacks. */
export function loadCorpus(words: readonly string[] = []): CorpusPackage[] {
  const rows = fs
    .readFileSync(new URL("packages.tsv", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  const chosen = rows.filter((row) => words.length === 0 || words.some((word) => row.split("\t")[0].includes(word)));
  if (chosen.length === 0) throw new Error(`No package in test/corpus/packages.tsv matches ${words.join(", ")}.`);
  return chosen.map((row) => {
    const [spec = "", folders = "", leaveOut = ""] = row.split("\t");
    const root = path.join(CACHE, spec.replace(/^@/, "").replace(/[/@]/g, "-"));
    if (!fs.existsSync(root)) download(spec, root);
    const left = [...leaveOut.split(" ").filter(Boolean), "node_modules"];
    return { spec, root, files: folders.split(" ").flatMap((folder) => sourcesIn(root, folder, left)) };
  });
}

/** Copies a package's source files, with the manifest that says whether they are modules. */
export function copySources({ root, files }: CorpusPackage, target: string): void {
  for (const file of ["package.json", ...files]) fs.cpSync(path.join(root, file), path.join(target, file));
}
