import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { manifestOf, root } from "./workspace.js";

/*
 * Node takes longer to load the analysis's 250 modules than to check a file with them, in every worker and every editor.
 * So its exports lead to `dist/linked`, where they are joined into a few files. Types still come from tsc's output.
 */

const home = path.join(root, "packages/analysis");
const outdir = path.join(home, "dist/linked");

const entryPoints = Object.values(manifestOf(home).exports)
  .filter(({ types }) => types)
  .map(({ types }) => path.join(home, types.replace(/\.d\.ts$/, ".js")));
const { outputFiles } = buildSync({
  entryPoints,
  outdir,
  absWorkingDir: home,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
  write: false,
});
// A build may run while tests are reading these, so only what changed is touched.
const stale = new Set(fs.existsSync(outdir) ? fs.readdirSync(outdir).map((name) => path.join(outdir, name)) : []);
for (const { path: file, text } of outputFiles) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (!fs.existsSync(file) || fs.readFileSync(file, "utf8") !== text) fs.writeFileSync(file, text);
  stale.delete(file);
}
for (const file of stale) if (file.endsWith(".js")) fs.rmSync(file);
