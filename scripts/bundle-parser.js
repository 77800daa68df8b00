import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { manifestOf, root } from "./workspace.js";

const cli = path.join(root, "packages/cli");
const outfile = path.join(cli, "dist/check/typescript-parser.js");
const noticesFile = outfile.replace(/\.js$/, ".LICENSES.txt");

/** The licence of each package that went into the bundle. */
function noticesFor(inputs) {
  const directories = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = [...new Set(directories)].sort().map((relative) => {
    const directory = path.join(root, relative);
    const { name, version, license } = manifestOf(directory);
    const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(path.join(directory, file), "utf8") : ""}`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

/** The notices are written last, so they are older than the bundle only when `tsc` has written over it. */
function isCurrent() {
  const inputs = [outfile, path.join(root, "pnpm-lock.yaml"), fileURLToPath(import.meta.url)];
  return existsSync(noticesFile) && inputs.every((file) => statSync(file).mtimeMs <= statSync(noticesFile).mtimeMs);
}

/** Puts typescript-eslint's parser inside the command, where it can only find the command's own TypeScript. */
export async function bundleParser() {
  if (isCurrent()) return;
  const { build } = await import("esbuild");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [path.join(cli, "src/check/typescript-parser.ts")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    external: ["typescript"],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
    metafile: true,
  });
  writeFileSync(noticesFile, noticesFor(Object.keys(metafile.inputs)));
}
