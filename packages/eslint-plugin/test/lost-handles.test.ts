import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { faultRules, fixtures, lint } from "./support/lint.ts";

function kindsIn(name: string): (string | undefined)[] {
  const file = path.join(fixtures, "handles", name);
  return lint(fs.readFileSync(file, "utf8"), file, { rules: faultRules }).map(({ messageId }) => messageId);
}

test.each([
  ["resource-client-wrapped-then-dropped", "never"],
  ["resource-fs-extra-second-open", "skipped"],
  ["resource-handle-fd-lent", "never"],
  ["resource-own-or-borrowed-early-return", "skipped"],
  ["resource-returned-cleanup-dropped", "dropped"],
])("%s, and not its twin", (name, kind) => {
  expect(kindsIn(`${name}.bad.ts`)).toEqual([kind]);
  expect(kindsIn(`${name}.good.ts`)).toEqual([]);
});
