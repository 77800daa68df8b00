import { existsSync } from "node:fs";
import { expect } from "vitest";
import { findingsIn } from "../support/findings.ts";
import { Folder } from "../support/folder.ts";
import { node24 } from "../support/node24.ts";
import { tools } from "../support/repository.ts";
import { headlineFaults, headlineFindings, leaking, migratable } from "../support/samples.ts";

export interface Install {
  /** Arguments for `npm install`. */
  readonly specs: readonly string[];
  readonly plugin: string;
  readonly runtime: string;
  readonly transforms: string;
}

export const allInOne = {
  plugin: "scopewise/eslint-plugin",
  runtime: "scopewise/runtime",
  transforms: "scopewise/dist/codemod/transforms",
};
export const separate = {
  plugin: "eslint-plugin-scopewise",
  runtime: "@scopewise/runtime",
  transforms: "@scopewise/codemod/transforms",
};

const typed = migratable.replace("work(log) {", "work(log: string[]) {").replace("const log", "const log: string[]");
const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2023", "esnext.disposable", "dom"],
  module: "nodenext",
  types: [],
  rootDir: "typed",
  outDir: "out",
};

/** Installs into an empty project that has the given TypeScript, or none, and uses each part as a user would. */
export async function installAndUse({ specs, plugin, runtime, transforms }: Install, typescript?: string) {
  using project = new Folder({
    ...headlineFaults,
    "package.json": { type: "module", devDependencies: { typescript } },
    "tsconfig.json": { compilerOptions, include: ["typed"] },
    "typed/work.ts": typed,
    "typed/leak.ts": `// @ts-nocheck\n${leaking}`,
    "scripts/work.cjs": migratable.replace("export ", ""),
    ".oxlintrc.json": { jsPlugins: [plugin], rules: { "scopewise/no-undisposed-resource": "error" } },
    "shifted.js": migratable,
    "eslint.config.js": `import scopewise from "${plugin}";\nexport default [scopewise.configs.recommended];`,
  });
  await project.output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...specs]);
  const bin = (name: string, ...args: string[]) => project.run(project.path(`node_modules/.bin/${name}`), args);
  const tsc = await bin("tsc", "--version");
  expect(tsc.stdout).toMatch(`Version ${typescript ?? 6}.`);

  const checked = await bin("scopewise", "check", "--format", "json", "src", "typed");
  expect(checked).toMatchObject({ status: 1, notices: "" });
  expect(findingsIn(checked.stdout)).toEqual([...headlineFindings, "leak.ts:5 scopewise/no-undisposed-resource"]);

  const linted = await bin("eslint", "--format", "json-with-metadata", "src");
  const { results, metadata } = JSON.parse(linted.stdout);
  expect(findingsIn(JSON.stringify(results))).toEqual(headlineFindings);

  const oxlinted = await project.run(process.execPath, [tools.oxlint, "--format", "unix", "typed"]);
  expect(oxlinted.stdout).toMatch(/leak\.ts:5:.*no-undisposed-resource/);

  const migrated = await bin("scopewise", "migrate", "--write", "typed", "scripts");
  expect(migrated).toMatchObject({ status: 0, stdout: expect.not.stringContaining("Install") });
  expect(project.read("typed/work.ts")).toContain(`from "${runtime}"`);
  expect(project.read("scripts/work.cjs")).toContain(`require("${runtime}")`);
  expect(await bin("tsc")).toMatchObject({ status: 0, stdout: "" });
  expect(await project.output(process.execPath, ["out/work.js"])).toBe("body,cleanup\n");
  expect(await project.output(node24, ["scripts/work.cjs"])).toBe("body,cleanup\n");

  const transform = `node_modules/${transforms}/try-finally.cjs`;
  await project.output(process.execPath, [
    tools.jscodeshift,
    "--fail-on-error",
    "--transform",
    transform,
    "shifted.js",
  ]);
  expect(project.read("shifted.js")).toContain(`from "${runtime}"`);

  const page = new URL(metadata.rulesMeta["scopewise/no-undisposed-resource"].docs.url);
  expect(existsSync(page), page.href).toBe(true);
}
