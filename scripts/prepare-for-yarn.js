// Yarn 4 runs `npm install` and `npm pack` in scripts/yarn of its own clone. This turns that folder into the all-in-one.
import path from "node:path";
import { compile } from "./compile.js";
import { root } from "./workspace.js";

compile();
const { stage } = await import("./stage.js");
stage(root, path.join(root, "scripts/yarn"));
