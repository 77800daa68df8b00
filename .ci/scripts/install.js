import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { announce, packageDirectories, pnpm, root } from "./workspace.js";

function isInstalled() {
  const installed = path.join(root, "node_modules/.pnpm/lock.yaml");
  if (!existsSync(installed) || !existsSync(path.join(root, "test/node_modules"))) return false;
  if (!packageDirectories().every((directory) => existsSync(path.join(directory, "node_modules")))) return false;
  return readFileSync(installed).equals(readFileSync(path.join(root, "pnpm-lock.yaml")));
}

/** Installs what the lockfile says, unless it is there already. `forTests: false` leaves out the large test tools. */
export function install({ forTests = true } = {}) {
  if (isInstalled()) return;
  announce("Installing dependencies");
  const filter = forTests ? [] : ["--filter", "!@scopewise/test"];
  // Under npm, pnpm inherits its user agent, and `prepare` could not tell that this is an install in the workspace.
  const env = { ...process.env, SCOPEWISE_INSTALLING: "1" };
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false", ...filter], { env });
}
