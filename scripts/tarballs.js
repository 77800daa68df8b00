// `npm run tarballs`: one for each package, and the all-in-one.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { compile } from "./compile.js";
import { announce, copyShippedFiles, manifestOf, npm, packageDirectories, root } from "./workspace.js";

/*
 * Our packages are on no registry, where pnpm and Yarn look for any dependency that is named by version. So the command
 * and the plugin carry their siblings. The codemods take trees from the user's own copy of the analysis, which is
 * therefore a peer, and an optional one, so that it is never looked up.
 */
const SELF_CONTAINED = ["@scopewise/cli", "eslint-plugin-scopewise"];

function makeSiblingsPeers(manifest) {
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    if (!range.startsWith("workspace:")) continue;
    manifest.dependencies[name] = undefined;
    manifest.peerDependencies = { ...manifest.peerDependencies, [name]: manifest.version };
    manifest.peerDependenciesMeta = { ...manifest.peerDependenciesMeta, [name]: { optional: true } };
  }
}

/** Lays out one package as it is packed. */
async function stage(source, target) {
  const { assembleAllInOne, bundleSiblings } = await import("./bundle.js");
  if (source === root) assembleAllInOne(path.join(target, "dist"));
  else copyShippedFiles(source, target);
  const manifest = manifestOf(source);
  for (const field of ["scripts", "devDependencies", "packageManager", "files"]) manifest[field] = undefined;
  if (SELF_CONTAINED.includes(manifest.name)) manifest.dependencies = bundleSiblings(source, target);
  else makeSiblingsPeers(manifest);
  fs.writeFileSync(path.join(target, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(target, "LICENSE"));
  const readme = path.join(source, "README.md");
  if (fs.existsSync(readme)) fs.copyFileSync(readme, path.join(target, "README.md"));
  // Each rule links to its page, which lies beside the installed code.
  if (source === root || SELF_CONTAINED.includes(manifest.name)) {
    fs.cpSync(path.join(root, "docs"), path.join(target, "docs"), { recursive: true });
  }
  return target;
}

compile();
announce("Packing");
const dist = path.join(root, "dist");
fs.rmSync(dist, { recursive: true, force: true });
fs.mkdirSync(dist);

const staging = fs.mkdtempSync(path.join(tmpdir(), "scopewise-pack-"));
process.on("exit", () => fs.rmSync(staging, { recursive: true, force: true }));
const sources = [root, ...packageDirectories()];
const staged = await Promise.all(sources.map((source, index) => stage(source, path.join(staging, String(index)))));
npm(["pack", "--pack-destination", dist, ...staged]);
for (const tarball of fs.readdirSync(dist)) console.log(`dist/${tarball}`);
