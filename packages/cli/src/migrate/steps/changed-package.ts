import path from "node:path";
import { project } from "@scopewise/codemod";
import type { Tsconfig, Tsconfigs } from "../../project/tsconfigs.ts";
import type { Additions } from "../additions.ts";
import type { FileReport } from "../report.ts";

export interface ChangedFile extends Additions {
  readonly file: string;
  readonly runtime: string | undefined;
  readonly tsconfig: Tsconfig | undefined;
  /** Whether it runs in production, as tests and tooling do not. */
  readonly isProduct: boolean;
}

/** A configuration file's text, with that of the project's files which it imports. It is never run. */
export interface Configuration {
  readonly file: string;
  readonly text: string;
  readonly parts: ReadonlyMap<string, string>;
}

const RELATIVE_PATH = /["'](\.\.?\/[^"'*\n]+)["']/g;
const MOST_PARTS = 12;

function readConfiguration(file: string, text: string): Configuration {
  const parts = new Map([[file, text]]);
  for (const [from, source] of parts) {
    for (const [, specifier] of source.matchAll(RELATIVE_PATH)) {
      const target = path.resolve(path.dirname(from), specifier as string);
      // An entry, such as `./src/index.js`, is named as a relative path too.
      if (!/config|base|preset|setup|rc\b|shared|common/i.test(specifier as string) || parts.size >= MOST_PARTS)
        continue;
      for (const candidate of ["", ".js", ".mjs", ".cjs", ".ts"].map((extension) => target + extension)) {
        const found = parts.has(candidate) ? undefined : project.textOf(candidate);
        if (found !== undefined) parts.set(candidate, found);
      }
    }
  }
  return { file, text: [...parts.values()].join("\n"), parts };
}

/** The changed files of one package, and what its own configuration and its workspace's say. */
export class ChangedPackage {
  readonly files: ChangedFile[] = [];
  /** This package, then those around it. It is empty where there is no `package.json`. */
  readonly packages: readonly project.Package[];
  readonly nodes: readonly project.StatedNode[];
  readonly #folders: readonly string[];

  constructor(firstFile: string) {
    this.packages = project.packagesAbove(firstFile);
    const manifest = path.join(this.packages[0]?.folder ?? path.dirname(firstFile), "package.json");
    this.nodes = project.statedNodes(manifest);
    this.#folders = project.projectFolders(manifest);
  }

  get own(): project.Package | undefined {
    return this.packages[0];
  }

  get isPublished(): boolean {
    const { name, version, main, exports, bin, files, private: isPrivate } = this.own?.manifest ?? {};
    return Boolean(name && version && !isPrivate && (main ?? exports ?? bin ?? files));
  }

  /** Whether every Node that the package states is at least that one. With no statement, nothing is promised. */
  statesNode(version: string): boolean {
    return this.nodes[0] !== undefined && !project.isBelow(this.nodes[0].oldest, version);
  }

  /** The nearest package that lists the tool. */
  declaring(name: string): project.Package | undefined {
    return this.packages.find(({ manifest }) => project.declares(manifest, name));
  }

  versionOf(name: string): string | undefined {
    return project.versionOf(name, this.packages);
  }

  /** The tool's version and the package that lists it, if that version is below the one needed. */
  outdated(name: string, needed: string): { version: string; owner: project.Package } | undefined {
    const [owner, version] = [this.declaring(name), this.versionOf(name)];
    return owner && version && project.isBelow(version, needed) ? { version, owner } : undefined;
  }

  /** The files with such a name, and the manifests with that key, nearest first. */
  configurations(name: RegExp, manifestKey?: string): Configuration[] {
    return this.#folders.flatMap((folder) => {
      const files = project.namesIn(folder).filter((each) => name.test(each));
      const texts = files.map((each) => [each, project.textOf(path.join(folder, each))] as const);
      const inManifest = manifestKey && this.packages.find((each) => each.folder === folder)?.manifest[manifestKey];
      if (inManifest) texts.push(["package.json", JSON.stringify(inManifest)]);
      return texts.flatMap(([each, text]) =>
        text === undefined ? [] : readConfiguration(path.join(folder, each), text),
      );
    });
  }
}

export function byPackage(reports: readonly FileReport[], tsconfigs: Tsconfigs): ChangedPackage[] {
  const groups = new Map<string | undefined, ChangedPackage>();
  for (const { file, runtime, additions } of reports) {
    if (!additions) continue;
    const [owner] = project.packagesAbove(file);
    const group = groups.get(owner?.folder) ?? new ChangedPackage(file);
    groups.set(owner?.folder, group);
    const isProduct = !owner || project.roleOf(file, owner) === "product";
    group.files.push({ file, runtime, isProduct, tsconfig: tsconfigs.covering(file), ...additions });
  }
  return [...groups.values()];
}
