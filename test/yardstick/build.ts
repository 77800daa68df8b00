// Runs one build's `scopewise check`, and keeps its answers for as long as the build stays the same.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { InputError } from "./tables.ts";
import { writeWhole } from "./trees.ts";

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

export interface BuildOptions {
  readonly cache: string;
  readonly types: boolean;
  readonly fresh: boolean;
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

function fromResults(results: readonly ESLint.LintResult[], root: string): Checked {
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
      findings.push({ file, line, rule: ruleId.replace(/^scopewise\//, ""), messageId, message, code });
    }
  }
  return { files: results.length, findings, problems };
}

export class Build {
  readonly command: string;
  readonly #options: BuildOptions;
  readonly #fingerprint: string | undefined;

  constructor(command: string, options: BuildOptions) {
    if (!fs.statSync(command, { throwIfNoEntry: false })?.isFile()) {
      throw new InputError(`${command}: there is no such command`);
    }
    this.command = command;
    this.#options = options;
    this.#fingerprint = fingerprint(command);
  }

  /** Checks one file of a tree, or all of it. */
  async check(root: string, preset: Preset, file = "."): Promise<Checked> {
    const { cache, types, fresh } = this.#options;
    const flags = [...(preset === "strict" ? ["--strict"] : []), ...(types ? [] : ["--no-types"])];
    const args = ["check", "--format", "json", ...flags, "--", file];
    const question = createHash("sha256")
      .update(JSON.stringify([root, args]))
      .digest("hex");
    const kept = this.#fingerprint && path.join(cache, "answers", this.#fingerprint, `${question}.json`);
    if (kept && !fresh && fs.existsSync(kept)) return JSON.parse(fs.readFileSync(kept, "utf8")) as Checked;
    const checked = await this.#run(root, args);
    if (fingerprint(this.command) !== this.#fingerprint) {
      throw new InputError(`${this.command}: was rebuilt during the run`);
    }
    if (kept) writeWhole(kept, JSON.stringify(checked));
    return checked;
  }

  #run(root: string, args: readonly string[]): Promise<Checked> {
    const [program = "", ...script] = /\.[cm]?js$/.test(this.command)
      ? [process.execPath, this.command]
      : [this.command];
    const options = { cwd: root, maxBuffer: Infinity, env: { ...process.env, NODE_PATH: "" } };
    return new Promise((resolve, reject) => {
      execFile(program, [...script, ...args], options, (error, stdout, stderr) => {
        try {
          resolve(fromResults(JSON.parse(stdout) as ESLint.LintResult[], root));
        } catch {
          const lines = stderr.trim().split("\n");
          const reason = lines.find((text) => /^\w*error\b/i.test(text)) ?? lines[0];
          reject(new CommandFailure(`check gave no report (${error?.signal ?? error?.code ?? 0}) ${reason}`.trim()));
        }
      });
    });
  }
}
