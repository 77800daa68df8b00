import { readFileSync } from "node:fs";
import path from "node:path";
import { Folder, type Files, type Result } from "../support/folder.ts";
import { repository } from "../support/repository.ts";

export interface PackageManager {
  /** The npm packages that hold it. npm itself comes with Node. */
  readonly specs?: readonly string[];
  readonly command: string;
  /** The arguments that add development dependencies, and those that start an installed tool. */
  readonly addDev: readonly string[];
  readonly exec: readonly string[];
  /** Plug'n'Play, under which there is no `node_modules`. */
  readonly isPnp?: boolean;
  /** What docs/getting-started.md asks a project to set: for any install, and for one from git. */
  readonly files?: Files;
  readonly filesForGit?: (url: string, commit: string) => Files;
  readonly gitSuffix?: string;
}

const PNPM = JSON.parse(readFileSync(path.join(repository, "package.json"), "utf8")).packageManager as string;

export const packageManagers: Record<string, PackageManager> = {
  npm: {
    command: "npm",
    addDev: ["install", "--save-dev", "--prefer-offline", "--no-audit"],
    exec: ["exec", "--no", "--"],
  },
  pnpm: {
    specs: [PNPM],
    command: "pnpm",
    addDev: ["add", "-D", "--prefer-offline"],
    exec: ["exec"],
    filesForGit: (url, commit) => ({
      "pnpm-workspace.yaml": `onlyBuiltDependencies: ["scopewise@git+${url}#${commit}"]\n`,
    }),
  },
  "Yarn 1": {
    specs: ["yarn@1.22.22"],
    command: "yarn",
    addDev: ["add", "-D"],
    exec: ["--silent", "run"],
    files: { ".yarnrc": "ignore-engines true\n" },
  },
  "Yarn 4": {
    specs: ["@yarnpkg/cli-dist@4.18.1"],
    command: "yarn",
    addDev: ["add", "-D"],
    exec: ["run"],
    isPnp: true,
    gitSuffix: "#cwd=scripts/yarn",
    filesForGit: (url) => ({ ".yarnrc.yml": `approvedGitRepositories: ["${url}"]\n` }),
  },
};

/** A terminal that has one package manager, with npm's registry. */
export class Terminal implements Disposable {
  readonly manager: PackageManager;
  readonly #home = new Folder({ "package.json": {} });
  #env: NodeJS.ProcessEnv = {};

  constructor(manager: PackageManager) {
    this.manager = manager;
  }

  async open(): Promise<void> {
    const { specs, isPnp } = this.manager;
    if (specs) await this.#home.output("npm", ["install", "--prefer-offline", "--no-audit", ...specs]);
    const registry = (await this.#home.output("npm", ["config", "get", "registry"])).trim();
    const yarn = isPnp
      ? { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: "0", YARN_ENABLE_IMMUTABLE_INSTALLS: "0" }
      : { YARN_REGISTRY: registry };
    const inherited = (process.env.PATH ?? "").split(path.delimiter).filter((entry) => !entry.includes("node_modules"));
    this.#env = { ...yarn, PATH: [this.#home.path("node_modules/.bin"), ...inherited].join(path.delimiter) };
  }

  /** Runs a line that has to succeed, as it would be pasted. */
  paste(project: Folder, line: string): Promise<string> {
    return project.output("sh", ["-c", line], { env: this.#env });
  }

  addDev(project: Folder, specs: readonly string[]): Promise<string> {
    return project.output(this.manager.command, [...this.manager.addDev, ...specs], { env: this.#env });
  }

  exec(project: Folder, ...args: string[]): Promise<Result> {
    return project.run(this.manager.command, [...this.manager.exec, ...args], { env: this.#env });
  }

  [Symbol.dispose](): void {
    this.#home[Symbol.dispose]();
  }
}
