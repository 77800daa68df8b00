import path from "node:path";
import { analyze, leaksIn, parseSource } from "@scopewise/analysis";
import { applyEdits, migrateSource, remediesForLeak, type MigrateOptions } from "../../src/index.ts";
import { project } from "../support/compiler.ts";

/** Puts a text in a new project, and mends it in every way that there is. */
export function mended(text: string, { name = "main.mjs", files = {}, ...options }: Place & MigrateOptions = {}) {
  const file = path.join(project({ "package.json": "{}", ...files, [name]: text }), name);
  const run = (style?: MigrateOptions["style"]) =>
    migrateSource(text, file, { transform: "fix-leaks", style, ...options });
  const analysis = analyze(parseSource(text, file), options);
  const remedies = leaksIn(analysis).flatMap((leak) => remediesForLeak(analysis, leak));
  const { output, skipped } = run();
  return {
    file,
    output,
    reasons: skipped.map(({ reason }) => reason),
    offered: remedies.map(({ kind }) => kind),
    /** What each style writes, then each suggestion. */
    outputs: [run("using").output, run("finally").output, ...remedies.map(({ edits }) => applyEdits(text, edits))],
  };
}

interface Place {
  name?: string;
  files?: Record<string, string>;
}
