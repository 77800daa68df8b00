// `npm run tarballs`: one for each package, and the all-in-one.
import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { compile } from "./compile.js";
import { announce, packageDirectories, pnpm, root } from "./workspace.js";

const dist = path.join(root, "dist");
await compile();
announce("Packing");
rmSync(dist, { recursive: true, force: true });
// pnpm, unlike npm, replaces each `workspace:` range with a version. The root's `prepack` assembles the all-in-one.
for (const cwd of [root, ...packageDirectories()]) pnpm(["pack", "--pack-destination", dist], { cwd });
const { removeAllInOne } = await import("./all-in-one.js");
removeAllInOne();
for (const tarball of readdirSync(dist)) console.log(`dist/${tarball}`);
