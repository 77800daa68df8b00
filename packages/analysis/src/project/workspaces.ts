import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isInstalled } from "../syntax/source.ts";

/* The packages of a monorepo, whether or not they have been linked or built. */

type Manifest = Readonly<Record<string, unknown>>;

function textIn(folder: string, name: string): string {
  const file = path.join(folder, name);
  try {
    return statSync(file, { throwIfNoEntry: false }) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "";
  } catch {
    return "";
  }
}

/** A manifest that is broken says nothing. It is not ours to report. */
function jsonIn(folder: string, name: string): Manifest {
  try {
    return Object(JSON.parse(textIn(folder, name) || "{}")) as Manifest;
  } catch {
    return {};
  }
}

function textsAmong(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((item): item is string => typeof item === "string") : [];
}

/** The globs under which npm, Yarn, pnpm or Lerna look for packages. */
function patternsIn(folder: string): string[] {
  const listed = /^packages:(\s*\[[^\]]*\]|.*(?:\r?\n(?:[ \t#-].*)?)*)/m.exec(textIn(folder, "pnpm-workspace.yaml"));
  const { workspaces } = jsonIn(folder, "package.json") as { workspaces?: { packages?: unknown } };
  return [
    ...(listed?.[1]?.replace(/#.*|^\s*-/gm, "").match(/[^\s"',[\]]+/g) ?? []),
    ...textsAmong(workspaces?.packages ?? workspaces),
    ...textsAmong(jsonIn(folder, "lerna.json").packages),
  ];
}

function packagesUnder(root: string, patterns: readonly string[]): Map<unknown, string> {
  const { globSync } = createRequire(import.meta.url)("tinyglobby") as typeof import("tinyglobby");
  const manifests = patterns.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  const found = globSync(manifests, { cwd: root, ignore: "**/node_modules/**", expandDirectories: false }).sort();
  const folders = found.map((file) => path.join(root, path.dirname(file)));
  return new Map(folders.reverse().map((folder) => [jsonIn(folder, "package.json").name, folder]));
}

interface Listing {
  readonly patterns: string;
  readonly packages: ReadonlyMap<unknown, string>;
}

export class Workspaces {
  readonly #patterns = new Map<string, readonly string[]>();
  /** A listing outlasts `forget`, since one manifest confirms a hit. A miss takes a new search. */
  readonly #listings = new Map<string, Listing>();
  readonly #fresh = new Set<Listing | undefined>();

  forget(): void {
    this.#patterns.clear();
    this.#fresh.clear();
  }

  /** The folder of a package that the project itself holds. */
  folderOf(name: string, from: string): string | undefined {
    for (let folder = from; folder !== path.dirname(folder); folder = path.dirname(folder)) {
      const link = path.join(folder, "node_modules", name);
      if (existsSync(link)) return [realpathSync(link)].find((target) => !isInstalled(target));
      const member = this.#member(folder, name);
      if (member !== undefined) return member;
    }
    return undefined;
  }

  #member(root: string, name: string): string | undefined {
    if (!this.#patterns.has(root)) this.#patterns.set(root, patternsIn(root));
    const patterns = this.#patterns.get(root) ?? [];
    if (patterns.length === 0) return undefined;
    const known = this.#listings.get(root);
    const folder = known?.patterns === patterns.join() ? known.packages.get(name) : undefined;
    if (this.#fresh.has(known) || (folder !== undefined && jsonIn(folder, "package.json").name === name)) return folder;
    const listing = { patterns: patterns.join(), packages: packagesUnder(root, patterns) };
    this.#listings.set(root, listing);
    this.#fresh.add(listing);
    return listing.packages.get(name);
  }
}

/** The paths in an `exports` value for one subpath, under any condition. */
function exportedPaths(exports: unknown, subpath: string): string[] {
  if (typeof exports === "string") return subpath === "." ? [exports] : [];
  return Object.entries(Object(exports) as object).flatMap(([key, value]) => {
    if (!key.startsWith(".")) return exportedPaths(value, subpath);
    const [before = "", after] = key.split("*");
    if (after === undefined) return key === subpath ? exportedPaths(value, ".") : [];
    if (!subpath.startsWith(before) || !subpath.endsWith(after)) return [];
    const match = subpath.slice(before.length, subpath.length - after.length);
    return exportedPaths(value, ".").map((target) => target.replaceAll("*", () => match));
  });
}

const BUILD_FOLDER =
  /^(?:dist|lib|build|out|es|esm|cjs|types)(?:[-.]\w+)?\/(?:(?:esm?|cjs|mjs|commonjs|types|node|src)\/)*/;

/** Where the source of an import of a workspace package may stand, the likeliest place first. */
export function sourceEntriesOf(home: string, subpath: string, built: string | undefined): string[] {
  const manifest = jsonIn(home, "package.json");
  const fields = subpath === "" ? textsAmong([manifest.source, manifest.module, manifest.main, manifest.types]) : [];
  const named = [
    ...(built?.startsWith(home + path.sep) ? [path.relative(home, built).replaceAll(path.sep, "/")] : []),
    ...exportedPaths(manifest.exports, `.${subpath}`),
    ...fields,
    subpath.slice(1) || "index",
  ].map((entry) => path.posix.normalize(entry));
  const sources = named.flatMap((entry) => {
    const stem = entry.replace(/(?:\.(?:d|esm?|cjs|umd|min))*\.[cm]?[jt]sx?$/, "");
    if (!BUILD_FOLDER.test(stem)) return [/\.d\.[cm]?ts$/.test(entry) ? stem : entry, `src/${stem}`];
    const inner = stem.replace(BUILD_FOLDER, "");
    return [`src/${inner}`, `source/${inner}`, inner];
  });
  // `lib` holds the source itself in many a JavaScript package.
  return [...sources, ...(built === undefined ? named : [])].map((entry) => `./${entry}`);
}
