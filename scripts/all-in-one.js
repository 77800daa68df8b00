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
    const entry = path.relative(
      path.dirname(file),
      path.join(sibling.target, typeof exported === "string" ? exported : "dist/index.js"),
    );
    const specifier = `./${entry.replaceAll(path.sep, "/")}`.replace("./../", "../");
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifier);
  }
  fs.writeFileSync(file, text);
}

/** Copies the built packages into a `dist` folder, as the root package ships them: with no `workspace:` link to resolve. */
export function assembleAllInOne(dist) {
  const copies = packageDirectories().map((source) => ({
    source,
    target: path.join(dist, path.basename(source)),
    manifest: manifestOf(source),
  }));
  for (const { source, target, manifest } of copies) {
    const { name, version, type, sideEffects } = manifest;
    fs.rmSync(target, { recursive: true, force: true });
    copyShippedFiles(source, target);
    fs.writeFileSync(path.join(target, "package.json"), JSON.stringify({ name, version, type, sideEffects }));
    for (const file of fs.readdirSync(target, { recursive: true })) {
      if (/\.[cm]?[jt]s$/.test(file)) relink(path.join(target, file), copies);
    }
  }
}
