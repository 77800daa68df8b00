import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { copyShippedFiles, manifestOf, npm, root } from "./workspace.js";

const source = path.join(root, "packages/runtime");
const target = path.join(root, "packages/cli/dist/runtime.tgz");

function isCurrent() {
  const inputs = ["package.json", "README.md", "defer/package.json", "dist/.tsbuildinfo", "cjs/dist/.tsbuildinfo"];
  const packed = fs.statSync(target, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return inputs.every((file) => fs.statSync(path.join(source, file)).mtimeMs < packed);
}

/** Puts the runtime's tarball inside the command, which hands it out with `scopewise pack-runtime`. */
export function packRuntime() {
  if (isCurrent()) return;
  const staging = fs.mkdtempSync(path.join(tmpdir(), "scopewise-runtime-"));
  try {
    copyShippedFiles(source, staging);
    const manifest = { ...manifestOf(source), devDependencies: undefined, files: undefined };
    fs.writeFileSync(path.join(staging, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
    fs.copyFileSync(path.join(root, "LICENSE"), path.join(staging, "LICENSE"));
    fs.copyFileSync(path.join(source, "README.md"), path.join(staging, "README.md"));
    // Under `npm pack --dry-run`, this npm would inherit the flag and write nothing.
    npm(["pack", "--dry-run=false", "--workspaces=false", "--pack-destination", staging, staging], { cwd: staging });
    fs.copyFileSync(path.join(staging, `scopewise-runtime-${manifest.version}.tgz`), target);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
