import { createRequire } from "node:module";
import type { ESLint, Linter } from "eslint";
import { recommendedSettingOf, strictSettingOf } from "./doubts.ts";
import type { Preset } from "./public-types.ts";
import { allRules } from "./rules/index.ts";

export type { Settings } from "@scopewise/analysis";
export type { PlaceListener } from "./public-types.ts";

export interface Plugin extends ESLint.Plugin {
  readonly meta: { readonly name: string; readonly namespace: string; readonly version: string };
  readonly rules: NonNullable<ESLint.Plugin["rules"]>;
  readonly configs: Record<Preset, Linter.Config>;
}

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

export const meta: Plugin["meta"] = { name: "eslint-plugin-scopewise", namespace: "scopewise", version };
export const rules = Object.fromEntries(allRules.map((rule) => [rule.name, rule])) as unknown as Plugin["rules"];
export const configs = {} as Plugin["configs"];

const plugin: Plugin = { meta, rules, configs };

for (const preset of ["recommended", "strict"] as const) {
  const included = allRules.filter((rule) => preset === "strict" || rule.meta.docs?.preset === preset);
  configs[preset] = {
    name: `scopewise/${preset}`,
    plugins: { scopewise: plugin },
    rules: Object.fromEntries(
      included.map((rule) => [
        `scopewise/${rule.name}`,
        preset === "strict" ? strictSettingOf(rule) : recommendedSettingOf(rule),
      ]),
    ),
  };
}

export default plugin;
// What `require` gives, so that a CommonJS config registers the same object as the presets do.
export { plugin as "module.exports" };
