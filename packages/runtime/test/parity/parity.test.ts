import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { asyncApi, execute, syncApi } from "./interpreter.ts";

const lines = readFileSync(new URL("cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

it.each([
  ["sync", syncApi],
  ["async", asyncApi],
])("gives the events and outcome that Python's contextlib recorded (%s)", async (_name, api) => {
  expect(lines.length).toBeGreaterThanOrEqual(1000);
  for (const line of lines) {
    const { program, ...recorded } = JSON.parse(line);
    expect(await execute(api, program), JSON.stringify(program)).toEqual(recorded);
  }
});
