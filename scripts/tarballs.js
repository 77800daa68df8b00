// `npm run tarballs`: one for each package, and the all-in-one.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { compile } from "./compile.js";
import { announce, copyShippedFiles, manifestOf, npm, packageDirectories, root } from "./workspace.js";

const versions = new Map(
  packageDirectories()
    .map(manifestOf)
    .map(({ name, version }) => [name, version]),
);

/** The manifest as a user gets it: siblings by version, and nothing that only the workspace needs. */
function publishedManifest(source) {
  const manifest = manifestOf(source);
  for (const field of ["scripts", "devDependencies", "packageManager", "files"]) manifest[field] = undefined;
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    if (versions.has(name)) manifest.dependencies[name] = versions.get(name);
  }
  return manifest;
}

/** Lays out one package as it is packed. */
async function stage(source, target) {
  if (source === root) (await import("./all-in-one.js")).assembleAllInOne(path.join(target, "dist"));
  else copyShippedFiles(source, target);
  const manifest = publishedManifest(source);
  fs.writeFileSync(path.join(target, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(target, "LICENSE"));
  const readme = path.join(source, "README.md");
  if (fs.existsSync(readme)) fs.copyFileSync(readme, path.join(target, "README.md"));
  // Each rule links to its page, which lies beside the installed code.
  if (source === root || manifest.name.startsWith("eslint-plugin-")) {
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
