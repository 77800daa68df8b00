// `npm start` shows the demo project, and `npm start -- ARGS` runs the command.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { compile } from "./compile.js";
import { root } from "./workspace.js";

function scopewise(args, cwd) {
  const bin = path.join(root, "packages/cli/bin/scopewise.js");
  return spawnSync(process.execPath, [bin, ...args], { cwd, stdio: "inherit" }).status ?? 2;
}

function show(...args) {
  console.log(`$ scopewise ${args.join(" ")}`);
  return scopewise(args, root);
}

compile();
const args = process.argv.slice(2);
if (args.length > 0) {
  // npm moves to the root of the package. Paths are meant from where it was called.
  process.exitCode = scopewise(args, process.env.INIT_CWD);
} else {
  // The demo has faults on purpose, so findings are no failure here.
  const exitCodes = [show("check", "fixtures/demo"), show("migrate", "fixtures/demo")];
  process.exitCode = exitCodes.includes(2) ? 2 : 0;
}
