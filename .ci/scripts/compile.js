import path from "node:path";
import { install } from "./install.js";
import { announce, root, runQuietly } from "./workspace.js";

/** Installs if need be, and builds every package that is out of date. */
export async function compile(installOptions) {
  install(installOptions);
  announce("Building");
  runQuietly(process.execPath, [path.join(root, "node_modules/typescript/bin/tsc"), "--build"]);
  const { bundleParser } = await import("./bundle-parser.js");
  await bundleParser();
}
