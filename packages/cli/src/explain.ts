import { readFileSync } from "node:fs";
import plugin from "eslint-plugin-scopewise";
import { faultInRuleName } from "./project/rule-settings.ts";
import { warn } from "./terminal/status.ts";

/** A rule's page, which is installed with the plugin. */
export function pageOf(name: string): string {
  const page = readFileSync(new URL(plugin.rules[name]?.meta?.docs?.url as string), "utf8");
  return page.replace(/^<!--.*-->\n+/gm, "");
}

/** Runs `scopewise explain`, and gives its exit code. */
export function explain(rule: string): number {
  const name = rule.replace(/^scopewise\//, "");
  const fault = faultInRuleName(name);
  if (fault === undefined) process.stdout.write(pageOf(name));
  else warn(`${rule} ${fault}`);
  return fault === undefined ? 0 : 2;
}
