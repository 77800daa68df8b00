import { perNode, type Node, type Source } from "@scopewise/analysis/syntax";
import { linesOf } from "../edits/lines.ts";
import { indexFrom } from "../edits/ranges.ts";
import type { Obstacle } from "../transform.ts";

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*?))?(?:\s--\s[^]*)?$/;
const RULE = /(?:^|[\s,])scopewise\/prefer-using(?![\w-])/;

export const EXEMPT: Obstacle = {
  reason: "exempted",
  message: "A comment turns `scopewise/prefer-using` off here. Remove it to have the site rewritten.",
};

const directivesOf = perNode((source: Source) => {
  const lines = new Set<number>();
  const switches: { range: readonly [number, number]; isOff: boolean }[] = [];
  for (const { value, range } of source.text.includes("prefer-using") ? source.comments : []) {
    const [, kind, rules = ""] = DIRECTIVE.exec(value) ?? [];
    // A comment that turns off every rule says nothing about migrating.
    if (!RULE.test(rules) && !(kind === "enable" && rules.trim() === "")) continue;
    const { line } = linesOf(source).positionAt(range[1]);
    if (kind?.endsWith("-line")) lines.add(kind === "disable-line" ? line : line + 1);
    else switches.push({ range, isOff: kind === "disable" });
  }
  return { lines, switches };
});

/** Whether an ESLint comment names the rule that stands for this transform, and turns it off at the site. */
export function isExempt(source: Source, { range: [start] }: Node): boolean {
  const { lines, switches } = directivesOf(source);
  return lines.has(linesOf(source).positionAt(start).line) || switches[indexFrom(switches, start) - 1]?.isOff === true;
}
