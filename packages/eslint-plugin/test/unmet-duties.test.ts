import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { faultRules, fixtures, lint } from "./support/lint.ts";

function kindsIn(name: string): (string | undefined)[] {
  const file = path.join(fixtures, "duties", name);
  return lint(fs.readFileSync(file, "utf8"), file, { rules: faultRules }).map(({ messageId }) => messageId);
}

test.each([
  ["resource-abort-listener-never-removed", "listener"],
  ["resource-flag-reset-to-constant", "flag"],
  ["resource-inflight-entry-kept-on-reject", "entry"],
  ["resource-interval-left-on-reject-path", "interval"],
])("%s, and not its twin", (name, kind) => {
  expect(kindsIn(`${name}.bad.ts`)).toEqual([kind]);
  expect(kindsIn(`${name}.good.ts`)).toEqual([]);
});
