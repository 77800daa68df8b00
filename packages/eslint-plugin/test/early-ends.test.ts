import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { faultRules, fixtures, lint } from "./support/lint.ts";

function lintCase(name: string, options = {}) {
  const file = path.join(fixtures, "early-ends", name);
  return lint(fs.readFileSync(file, "utf8"), file, options);
}

test.each([
  ["drizzle-sync-driver", 9, "promise"],
  ["finally-around-callback", 12, "callbackInFlight"],
  ["finally-closes-session", 14, "earlyCleanup"],
  ["finally-drops-hold", 8, "earlyCleanup"],
  ["package-timer", 11, "promise"],
  ["tidy-pending-work", 12, "expired"],
  ["transaction-client-kept", 12, "usedLater"],
])("%s is reported, and its twin is not", (name, line, messageId) => {
  expect(lintCase(`${name}.bad.ts`)).toMatchObject([{ line, messageId }]);
  expect(lintCase(`${name}.good.ts`, { rules: faultRules })).toEqual([]);
});
