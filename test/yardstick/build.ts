// Runs one build's `scopewise check`, and keeps its answers for as long as the build stays the same.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { type AnswerOptions, keptAnswer } from "./answers.ts";
import { InputError } from "./tables.ts";

export type Preset = "recommended" | "strict";

export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly messageId: string;
  readonly message: string;
  /** The text of its line. */
  readonly code: string;
}

export interface Checked {
  readonly files: number;
  readonly findings: readonly Finding[];
  /** The files that the command could not handle, each with its reason. */
  readonly problems: readonly string[];
}

/** The command gave no report at all. */
export class CommandFailure extends Error {}

/** A build, or a peer's rule. */
export interface Checker {
  check(root: string, preset: Preset, file: string): Promise<Checked>;
}

export interface BuildOptions extends AnswerOptions {
  readonly types: boolean;
}

interface Ended {
  readonly status: string | number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A digest of the code behind a command, where its packages lie side by side as in this workspace. */
function fingerprint(command: string): string | undefined {
  const packages = path.join(fs.realpathSync(command), "../../..");
  const folders = ["analysis", "codemod", "eslint-plugin", "cli"].map((name) => path.join(packages, name, "dist"));
  if (!folders.every((folder) => fs.existsSync(folder))) return undefined;
  const code = folders.flatMap((folder) =>
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.(?:[cm]?js|json)$/.test(file))
      .sort()
      .map((file) => path.join(folder, file)),
  );
  const hash = createHash("sha256").update(fs.readFileSync(command));
  for (const file of [...code, path.join(packages, "../pnpm-lock.yaml")]) {
    if (fs.existsSync(file)) hash.update(`\0${path.relative(packages, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 20);
}

export function fromResults(
  results: readonly Pick<ESLint.LintResult, "filePath" | "messages">[],
  root: string,
): Checked {
  const findings: Finding[] = [];
  const problems: string[] = [];
  for (const { filePath, messages } of results) {
    const file = path.relative(root, filePath).replaceAll(path.sep, "/");
    let lines: string[] | undefined;
    for (const { ruleId, messageId = "", message, line } of messages) {
      if (ruleId === null) {
        problems.push(`${file}: ${message}`);
        continue;
      }
      lines ??= fs.readFileSync(filePath, "utf8").split(/\r\n|[\r\n\u2028\u2029]/);
      const code = lines[line - 1]?.trim().slice(0, 200) ?? "";
      findings.push({ file, line, rule: ruleId.replace(/^[^/]*\//, ""), messageId, message, code });
    }
  }
  return { files: results.length, findings, problems };
}

export class Build implements Checker {
  readonly command: string;
  readonly #options: BuildOptions;
  readonly #fingerprint: string | undefined;
  #help: Promise<Ended> | undefined;

  constructor(command: string, options: BuildOptions) {
    if (!fs.statSync(command, { throwIfNoEntry: false })?.isFile()) {
      throw new InputError(`${command}: there is no such command`);
    }
    this.command = command;
    this.#options = options;
    this.#fingerprint = fingerprint(command);
  }

  /** Checks one file of a tree, or all of it. */
  check(root: string, preset: Preset, file = "."): Promise<Checked> {
    const flags = [...(preset === "strict" ? ["--strict"] : []), ...(this.#options.types ? [] : ["--no-types"])];
    const args = ["--format", "json", ...flags, "--", file];
    return keptAnswer(this.#options, this.#fingerprint, [root, ["check", ...args]], async () => {
      const checked = await this.#report(root, args);
      if (fingerprint(this.command) !== this.#fingerprint) {
        throw new InputError(`${this.command}: was rebuilt during the run`);
      }
      return checked;
    });
  }

  async #report(root: string, args: readonly string[]): Promise<Checked> {
    // The command's own cache would be written into the tree. Version 0.1.0 has none, and refuses the flag.
    const help = await (this.#help ??= this.#run(root, ["--help"]));
    const uncached = help.stdout.includes("--no-cache") ? ["--no-cache"] : [];
    const { status, stdout, stderr } = await this.#run(root, [...uncached, ...args]);
    try {
      return fromResults(JSON.parse(stdout) as ESLint.LintResult[], root);
    } catch {
      const lines = stderr.trim().split("\n");
      const reason = lines.find((text) => /^\w*error\b/i.test(text)) ?? lines[0];
      throw new CommandFailure(`check gave no report (${status}) ${reason}`.trim());
    }
  }

  #run(root: string, args: readonly string[]): Promise<Ended> {
    const [program = "", ...script] = /\.[cm]?js$/.test(this.command)
      ? [process.execPath, this.command]
      : [this.command];
    const options = { cwd: root, maxBuffer: Infinity, env: { ...process.env, NODE_PATH: "" } };
    return new Promise((resolve) => {
      execFile(program, [...script, "check", ...args], options, (error, stdout, stderr) => {
        resolve({ status: error?.signal ?? error?.code ?? 0, stdout, stderr });
      });
    });
  }
}
