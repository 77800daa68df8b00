import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { copyShippedFiles, manifestOf, packageDirectories } from "./workspace.js";

/** Points each import of a sibling package at its copy. */
function relink(file, copies) {
  let text = fs.readFileSync(file, "utf8");
  const { importedFiles } = ts.preProcessFile(text, true, true);
  for (const { fileName, pos } of importedFiles.sort((first, second) => second.pos - first.pos)) {
    const sibling = copies.find(({ manifest }) => `${fileName}/`.startsWith(`${manifest.name}/`));
    if (!sibling) continue;
    const exported = sibling.manifest.exports[`.${fileName.slice(sibling.manifest.name.length)}`];
    // TypeScript finds a declaration file by the name of the code beside it.
    const linked = /\.d\.ts$/.test(file) ? exported?.types?.replace(/\.d\.ts$/, ".js") : exported?.default;
    const target = typeof exported === "string" ? exported : (linked ?? "dist/index.js");
    const entry = path.relative(path.dirname(file), path.join(sibling.target, target));
    const specifier = `./${entry.replaceAll(path.sep, "/")}`.replace("./../", "../");
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifier);
  }
  fs.writeFileSync(file, text);
}

function relinkAll(folder, copies) {
  for (const file of fs.readdirSync(folder, { recursive: true })) {
    if (/\.[cm]?[jt]s$/.test(file)) relink(path.join(folder, file), copies);
  }
}

/** Copies built packages into a folder, where they import each other by path. */
function copyPackages(sources, folder) {
  const copies = sources.map((source) => ({
    source,
    target: path.join(folder, path.basename(source)),
    manifest: manifestOf(source),
  }));
  for (const { source, target, manifest } of copies) {
    const { name, version, type, sideEffects } = manifest;
    fs.rmSync(target, { recursive: true, force: true });
    copyShippedFiles(source, target);
    fs.writeFileSync(path.join(target, "package.json"), JSON.stringify({ name, version, type, sideEffects }));
  }
  return copies;
}

/** Fills a `dist` folder as the root package ships it: with no `workspace:` link to resolve. */
export function assembleAllInOne(dist) {
  relinkAll(dist, copyPackages(packageDirectories(), dist));
}

/** Gives a staged package copies of the siblings that it needs, and gives what all of them need from the registry. */
export function bundleSiblings(source, staged) {
  const siblings = new Map(packageDirectories().map((directory) => [manifestOf(directory).name, directory]));
  const needed = new Set([source]);
  const external = {};
  for (const directory of needed) {
    for (const [name, range] of Object.entries(manifestOf(directory).dependencies ?? {})) {
      if (siblings.has(name)) needed.add(siblings.get(name));
      else external[name] = range;
    }
  }
  needed.delete(source);
  relinkAll(staged, copyPackages([...needed], path.join(staged, "bundled")));
  return Object.fromEntries(Object.entries(external).sort());
}
