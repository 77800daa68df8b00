import path from "node:path";
import { writeFingerprint } from "./fingerprint.js";
import { install } from "./install.js";
import { packRuntime } from "./pack-runtime.js";
import { announce, root, runQuietly } from "./workspace.js";

/** Installs if need be, and builds every package that is out of date. Someone who only runs it needs no type check. */
export function compile({ withTestTools = false, typeCheck = false } = {}) {
  install({ withTestTools });
  announce("Building");
  const tsc = path.join(root, "node_modules/typescript/bin/tsc");
  runQuietly(process.execPath, [tsc, "--build", ...(typeCheck ? [] : ["--noCheck"])]);
  runQuietly(process.execPath, [path.join(root, "scripts/link-analysis.js")]);
  writeFingerprint();
  runQuietly(process.execPath, [path.join(root, "scripts/settings-schema.js")]);
  packRuntime();
}
