// Builds the all-in-one package for an install from git. npm asks for that with `prepare`, pnpm and Yarn with `prepack`.
import path from "node:path";
import { compile } from "./compile.js";
import { root } from "./workspace.js";

// pnpm also runs `prepare` after each install in this workspace, which has to stay quick.
const isWorkspaceInstall =
  process.env.SCOPEWISE_INSTALLING ||
  (process.env.npm_lifecycle_event === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm/"));

if (!isWorkspaceInstall) {
  compile();
  const { assembleAllInOne } = await import("./bundle.js");
  assembleAllInOne(path.join(root, "dist"));
}
