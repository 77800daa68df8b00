// Runs each program of fixtures/libraries on the real library, to see its fault go wrong and `check` report it.
// Usage: tsx test/catalog/run-faults.ts [WORD...], where the words pick programs by name.
//
// A program names what it needs in a `// packages: …` line. It asserts the wrong behaviour, so it ends well only if the
// fault is real. A line that must be reported ends in `// <- rule`. With `// command: …` it is not run by plain `node`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { repository } from "../support/repository.ts";

interface Program {
  readonly name: string;
  readonly text: string;
}

const source = path.join(repository, "fixtures/libraries");
const words = process.argv.slice(2);
const programs: Program[] = fs
  .readdirSync(source)
  .filter((name) => words.length === 0 || words.some((word) => name.includes(word)))
  .map((name) => ({ name, text: fs.readFileSync(path.join(source, name), "utf8") }));

function field({ text }: Program, name: string): string[] | undefined {
  return new RegExp(`^// ${name}: (.*)$`, "m").exec(text)?.[1]?.split(" ");
}

function run(folder: string, [command = "", ...parameters]: readonly string[]) {
  const PATH = [path.join(folder, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  const shell = process.platform === "win32";
  return spawnSync(command, parameters, { cwd: folder, encoding: "utf8", env: { ...process.env, PATH }, shell });
}

/** The marked lines that `check` does not report, and the findings on other lines. */
function differences({ name, text }: Program, report: string): string[] {
  const files = JSON.parse(report) as { filePath: string; messages: { line: number; ruleId: string }[] }[];
  const messages = files.find(({ filePath }) => path.basename(filePath) === name)?.messages ?? [];
  const found = messages
    .filter(({ ruleId }) => ruleId !== "scopewise/prefer-using")
    .map(({ line, ruleId }) => `${line} ${ruleId.replace("scopewise/", "")}`);
  const marked = text.split("\n").flatMap((line, index) => {
    const rule = /\/\/ <- ([\w-]+)$/.exec(line)?.[1];
    return rule ? [`${index + 1} ${rule}`] : [];
  });
  return [
    ...marked.filter((mark) => !found.includes(mark)).map((mark) => `Not reported: line ${mark}`),
    ...found.filter((finding) => !marked.includes(finding)).map((finding) => `Not marked: line ${finding}`),
  ];
}

function countFailures(folder: string): number {
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const { name, text } of programs) fs.writeFileSync(path.join(folder, name), text);
  const packages = new Set(programs.flatMap((program) => field(program, "packages") ?? []));
  const install = run(folder, ["npm", "install", "--legacy-peer-deps", "--no-audit", "--no-fund", ...packages]);
  if (install.status !== 0) throw new Error(`The libraries could not be installed:\n${install.stderr}`);

  const command = path.join(repository, "packages/cli/bin/scopewise.js");
  const check = run(folder, ["node", command, "check", "--strict", "--no-types", "--format", "json"]);
  if (check.stdout === "") throw new Error(`check failed:\n${check.stderr}`);
  return programs.filter((program) => {
    const { status, stderr, error } = run(folder, [...(field(program, "command") ?? ["node"]), program.name]);
    const problems = [...(status === 0 ? [] : [error?.message ?? stderr]), ...differences(program, check.stdout)];
    console.log([`${problems.length === 0 ? "ok    " : "FAILED"} ${program.name}`, ...problems].join("\n"));
    return problems.length > 0;
  }).length;
}

if (programs.length === 0) throw new Error(`No program in ${source} has one of these in its name: ${words.join(", ")}`);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "scopewise-faults-"));
try {
  process.exitCode = countFailures(folder) > 0 ? 1 : 0;
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
