import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { fixtures, lint } from "./support/lint.ts";

/*
 * Each folder of fixtures/rules is named for a rule. A line that ends in `// <- messageId`, or in
 * `// <- messageId: part of the message`, gets that finding. No other line gets one, from any recommended rule.
 */
for (const rule of fs.readdirSync(path.join(fixtures, "rules"))) {
  const folder = path.join(fixtures, "rules", rule);
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(c?js|tsx?)$/.test(name));

  describe(rule, () => {
    test.each(files)("%s", (name) => {
      const file = path.join(folder, name);
      const text = fs.readFileSync(file, "utf8");
      const lines = text.split("\n");
      const markers = lines.flatMap((line, index) => {
        const [, messageId, part = ""] = /\/\/ <- (\w+)(?:: (.*))?$/.exec(line) ?? [];
        return messageId ? [{ line: index + 1, rule, messageId, part }] : [];
      });
      const messages = lint(text, file, { rules: [rule] });
      const show = ({ line, rule, messageId }) => `${line} ${rule} ${messageId}: ${lines[line - 1].trim()}`;
      expect(messages.map(show)).toEqual(markers.map(show));
      markers.forEach(({ part }, index) => expect(messages[index].message).toContain(part));
    });
  });
}
