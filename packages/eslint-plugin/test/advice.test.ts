import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { findingsIn, offersFor } from "./remedies/support.ts";
import { fixtures } from "./support/lint.ts";

function read(...parts: string[]): [text: string, file: string] {
  const file = path.join(fixtures, ...parts);
  return [fs.readFileSync(file, "utf8"), file];
}

test.each(fs.readdirSync(path.join(fixtures, "correct")))("%s draws no finding, even in strict", (name) => {
  expect(findingsIn(...read("correct", name))).toEqual([]);
});

test("a plain return is named before a rejection, with the harm", () => {
  expect(findingsIn(...read("advice", "plain-return.ts"))).toMatchObject([
    { line: 5, message: expect.stringContaining("when the function returns on line 11, so it stays on disk") },
  ]);
});

test("a span that ends in `then` is not moved to a `finally`", () => {
  const [finding, ...others] = findingsIn(...read("advice", "span-ends-in-then.ts"));
  expect(others).toEqual([]);
  expect(finding?.message).toMatch(/the promise on line 8 rejects.*rejection handler/);
  expect(finding?.suggestions).toBeUndefined();
});

test("a client is released before its pool ends", () => {
  const outputs = offersFor(...read("advice", "client-and-pool.ts")).map(({ output }) => output);
  expect(outputs).toEqual([expect.stringContaining("this.held?.release();\n    await this.pool.end();")]);
});
