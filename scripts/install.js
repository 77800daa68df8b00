import { copyFileSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { announce, packageDirectories, pnpm, root } from "./workspace.js";

const lockfile = path.join(root, "pnpm-lock.yaml");
/** pnpm's own record, which equals the lockfile after an install of everything. */
const fullRecord = path.join(root, "node_modules/.pnpm/lock.yaml");
const buildRecord = path.join(root, "node_modules/.pnpm/build-lock.yaml");

function isCurrent(record) {
  return existsSync(record) && readFileSync(record).equals(readFileSync(lockfile));
}

function isInstalled(withTestTools) {
  const directories = [...packageDirectories(), ...(withTestTools ? [path.join(root, "test")] : [])];
  if (!directories.every((directory) => existsSync(path.join(directory, "node_modules")))) return false;
  return isCurrent(fullRecord) || (!withTestTools && isCurrent(buildRecord));
}

/** Installs what the lockfile says, unless it is there already. The test tools are large: Node 24 is one of them. */
export function install({ withTestTools }) {
  if (isInstalled(withTestTools)) return;
  announce("Installing dependencies");
  const filter = withTestTools ? [] : ["--filter", "!@scopewise/test"];
  // Under npm, pnpm inherits its user agent, and `prepare` could not tell that this is an install in the workspace.
  const env = { ...process.env, SCOPEWISE_INSTALLING: "1" };
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false", ...filter], { env });
  copyFileSync(lockfile, buildRecord);
}
