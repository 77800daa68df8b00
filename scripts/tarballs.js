// `npm run tarballs`: one for each package, and the all-in-one.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { compile } from "./compile.js";
import { announce, npm, packageDirectories, root } from "./workspace.js";

compile();
const { stage } = await import("./stage.js");
announce("Packing");
const dist = path.join(root, "dist");
fs.rmSync(dist, { recursive: true, force: true });
fs.mkdirSync(dist);

const staging = fs.mkdtempSync(path.join(tmpdir(), "scopewise-pack-"));
process.on("exit", () => fs.rmSync(staging, { recursive: true, force: true }));
const sources = [root, ...packageDirectories()];
const staged = sources.map((source, index) => stage(source, path.join(staging, String(index))));
npm(["pack", "--pack-destination", dist, ...staged]);
for (const tarball of fs.readdirSync(dist)) console.log(`dist/${tarball}`);
