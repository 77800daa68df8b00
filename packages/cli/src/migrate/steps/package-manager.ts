import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { project } from "@scopewise/codemod";
import { placeOf } from "./step.ts";

type Name = "npm" | "pnpm" | "yarn" | "bun";

const LOCKFILES: Readonly<Record<string, Name>> = {
  "pnpm-lock.yaml": "pnpm",
  "pnpm-workspace.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
};
const RUNNERS: Readonly<Record<Name, string>> = { npm: "npx", pnpm: "pnpm exec", yarn: "yarn", bun: "bunx" };

function isWorkspaceRoot({ folder, manifest }: project.Package): boolean {
  return manifest.workspaces !== undefined || existsSync(path.join(folder, "pnpm-workspace.yaml"));
}

function namedBy({ folder, manifest }: project.Package): Name | undefined {
  const stated = /^(npm|pnpm|yarn|bun)@/.exec(String(manifest.packageManager))?.[1] as Name | undefined;
  return stated ?? Object.entries(LOCKFILES).find(([file]) => existsSync(path.join(folder, file)))?.[1];
}

/** A path or a range from the user's files stays one word when the command is pasted into a shell. */
function shellWord(word: string): string {
  if (/^[\w@./:=+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** Writes commands for the package manager that a package uses. */
export class PackageManager {
  /** The root of the workspace, or else the package itself. */
  readonly root: project.Package;
  readonly #name: Name;
  readonly #packages: readonly project.Package[];

  /** `packages` is the package, then those around it. */
  constructor(packages: readonly project.Package[]) {
    this.#packages = packages;
    this.root = packages.find(isWorkspaceRoot) ?? (packages[0] as project.Package);
    this.#name = [this.root, ...packages].map(namedBy).find(Boolean) ?? "npm";
  }

  get isWorkspace(): boolean {
    return isWorkspaceRoot(this.root);
  }

  /** Whether installing something in the package takes an empty `dependencies` out of its manifest, where a test may read it. */
  dropsEmptyDependencies({ manifest }: project.Package): boolean {
    const isEmpty = Object.keys(project.tableOf(manifest, "dependencies")).length === 0;
    return this.#name === "npm" && manifest.dependencies !== undefined && isEmpty;
  }

  /** The command that adds or upgrades packages, to be run in `owner`'s folder. */
  add(owner: project.Package, specs: readonly string[], kind: "dev" | "production"): string {
    const isNpm = this.#name === "npm";
    const flags = kind === "dev" ? [isNpm ? "--save-dev" : "-D"] : [];
    if (isWorkspaceRoot(owner) && this.#name === "pnpm") flags.push("-w");
    if (isWorkspaceRoot(owner) && this.#isYarn1()) flags.push("-W");
    return [this.#name, isNpm ? "install" : "add", ...flags, ...specs.map(shellWord)].join(" ");
  }

  /** The command that starts an installed tool. */
  run(tool: string): string {
    // Yarn would start a script of that name instead, which may name files of its own.
    const isScript = ({ manifest }: project.Package): boolean =>
      Object.hasOwn(project.tableOf(manifest, "scripts"), tool.replace(/ .*/, ""));
    if (this.#name === "yarn" && this.#packages.some(isScript))
      return `yarn exec ${this.#isYarn1() ? "-- " : ""}${tool}`;
    return `${RUNNERS[this.#name]} ${tool}`;
  }

  /** The command that starts this program in the root's folder. `npx` would ask a registry for one that is not installed. */
  scopewise(): string {
    const isDeclared = ["scopewise", "@scopewise/cli"].some((name) => project.declares(this.root.manifest, name));
    if (isDeclared) return this.run("scopewise");
    return `node ${shellWord(fileURLToPath(new URL("../../../bin/scopewise.js", import.meta.url)))}`;
  }

  #isYarn1(): boolean {
    const isBerry = ({ folder, manifest }: project.Package): boolean =>
      /^yarn@(?!1\.)/.test(String(manifest.packageManager)) || existsSync(path.join(folder, ".yarnrc.yml"));
    return this.#name === "yarn" && !this.#packages.some(isBerry);
  }
}

/** Says "run … in …" for development tools, which go where `owner` has them. */
export function runAdd(packages: readonly project.Package[], owner: project.Package, ...specs: string[]): string {
  const isProduction = specs.some((spec) => project.dependsOn(owner.manifest, spec.replace(/(?<=.)@.*/, "")));
  const command = new PackageManager(packages).add(owner, specs, isProduction ? "production" : "dev");
  return `run \`${command}\`${owner.folder === process.cwd() ? "" : ` in ${placeOf(owner.folder)}`}`;
}
