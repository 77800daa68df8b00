import fs from "node:fs";
import path from "node:path";
import { assembleAllInOne, bundleSiblings } from "./bundle.js";
import { copyShippedFiles, manifestOf, root } from "./workspace.js";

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
export function stage(source, target) {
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
