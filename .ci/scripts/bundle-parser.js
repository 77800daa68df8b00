import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { manifestOf, root } from "./workspace.js";

const cli = path.join(root, "packages/cli");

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

function update(file, text) {
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

/** Puts typescript-eslint's parser inside the command, where it can only find the command's own TypeScript. */
export async function bundleParser() {
  const outfile = path.join(cli, "dist/check/typescript-parser.js");
  const { outputFiles, metafile } = await build({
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
    write: false,
  });
  update(outfile, outputFiles[0].text);
  update(outfile.replace(/\.js$/, ".LICENSES.txt"), noticesFor(Object.keys(metafile.inputs)));
}
