import type { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import { messageOf } from "../problem.ts";
import type { Rules } from "./settings.ts";

/** Why a name is no rule's, if it is none. */
export function faultInRuleName(name: string): string | undefined {
  if (Object.hasOwn(plugin.rules, name)) return undefined;
  return `is not a rule. The rules are ${Object.keys(plugin.rules).sort().join(", ")}.`;
}

/** What is wrong with the `rules` setting. ESLint judges the options, by each rule's own schema. */
export async function faultIn(rules: Rules): Promise<string | undefined> {
  for (const [id, setting] of Object.entries(rules)) {
    const name = id.slice("scopewise/".length);
    const place = `settings.scopewise.rules.${name}`;
    const fault = faultInRuleName(name);
    if (fault !== undefined) return `${place} ${fault}`;
    if (!Array.isArray(setting) || setting.length === 1) continue;
    const { Linter } = await import("eslint");
    // The same schema with no work behind it.
    const rule = { meta: plugin.rules[name]?.meta, create: () => ({}) };
    const config = { plugins: { scopewise: { rules: { [name]: rule } } }, rules: { [id]: setting } };
    try {
      new Linter().verify("", config as Linter.Config);
    } catch (error) {
      const reason = messageOf(error).replace(/^(?:Key "[^"]*":\s*)+/, "");
      return `${place} has wrong options: ${reason.replace(/\s+/g, " ").trim()}`;
    }
  }
  return undefined;
}
