// These scripts start on a fresh clone, so this module and what imports it statically may use Node's own modules only.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function manifestOf(directory) {
  return JSON.parse(readFileSync(path.join(directory, "package.json"), "utf8"));
}

export function packageDirectories() {
  const packages = path.join(root, "packages");
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => path.join(packages, entry.name));
}

/** Copies what a package's `files` field names, less the compiler's build records. */
export function copyShippedFiles(source, target) {
  const filter = (file) => !file.endsWith(".tsbuildinfo");
  for (const entry of manifestOf(source).files.filter((name) => existsSync(path.join(source, name)))) {
    cpSync(path.join(source, entry), path.join(target, entry), { recursive: true, filter });
  }
}

/** Runs a command, and shows its output only if it fails, which also ends this process. */
export function runQuietly(command, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
  });
  if (status === 0) return stdout;
  console.error(error?.message ?? `${stdout}${stderr}`);
  console.error(`Failed: ${[path.basename(command), ...args].join(" ")}`);
  process.exit(2);
}

export function npm(args, options = {}) {
  const all = ["--loglevel=error", ...args];
  // On Windows `npm` is a batch file, which only a shell can start.
  if (process.platform !== "win32") return runQuietly("npm", all, options);
  return runQuietly(
    "npm",
    all.map((arg) => `"${arg}"`),
    { ...options, shell: true },
  );
}

/** Runs the pnpm that package.json pins. npm fetches it into its own cache. */
export function pnpm(args, options) {
  const pinned = manifestOf(root).packageManager;
  return npm(["exec", "--yes", "--global=false", `--package=${pinned}`, "--", "pnpm", ...args], options);
}

/** A sign of life during a slow step, for a person at a terminal. */
export function announce(step) {
  if (process.stderr.isTTY) console.error(`${step}...`);
}
