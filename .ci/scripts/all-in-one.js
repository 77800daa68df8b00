import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { manifestOf, packageDirectories, root } from "./workspace.js";

const packages = packageDirectories().map((source) => ({
  source,
  target: path.join(root, "dist", path.basename(source)),
  manifest: manifestOf(source),
}));

/** The root package has to depend on whatever the copies import from outside. */
function assertDependencies() {
  const { dependencies } = manifestOf(root);
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (range.startsWith("workspace:") || dependencies[name] === range) continue;
      throw new Error(`${manifest.name} depends on ${name}@${range}. Add that to the root package.json too.`);
    }
  }
}

/** Points each import of a sibling package at its copy. */
function relink(file) {
  let text = fs.readFileSync(file, "utf8");
  const { importedFiles } = ts.preProcessFile(text, true, true);
  for (const { fileName, pos } of importedFiles.sort((first, second) => second.pos - first.pos)) {
    const sibling = packages.find(({ manifest }) => manifest.name === fileName);
    if (!sibling) continue;
    const entry = path.relative(path.dirname(file), path.join(sibling.target, "dist/index.js"));
    const specifier = `./${entry.replaceAll(path.sep, "/")}`.replace("./../", "../");
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifier);
  }
  fs.writeFileSync(file, text);
}

function copy({ source, target, manifest: { name, version, type, sideEffects, files } }) {
  for (const entry of files.filter((pattern) => !pattern.startsWith("!"))) {
    const filter = (file) => !file.endsWith(".tsbuildinfo");
    fs.cpSync(path.join(source, entry), path.join(target, entry), { recursive: true, filter });
  }
  fs.writeFileSync(path.join(target, "package.json"), JSON.stringify({ name, version, type, sideEffects }));
  for (const file of fs.readdirSync(target, { recursive: true })) {
    if (/\.[cm]?[jt]s$/.test(file)) relink(path.join(target, file));
  }
}

export function removeAllInOne() {
  for (const { target } of packages) fs.rmSync(target, { recursive: true, force: true });
}

/** Copies the built packages into `dist/`, as the root package ships them: with no `workspace:` link left to resolve. */
export function assembleAllInOne() {
  assertDependencies();
  removeAllInOne();
  packages.forEach(copy);
}
