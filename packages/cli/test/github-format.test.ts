import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { format } from "../src/check/formats/github.ts";
import { lintResult } from "../src/check/report.ts";

afterEach(() => vi.unstubAllEnvs());

function annotate(file: string, fields: object) {
  const message = {
    ruleId: "scopewise/a",
    severity: 2 as const,
    message: "m",
    line: 3,
    column: 5,
    endLine: 3,
    endColumn: 9,
    ...fields,
  };
  return format({
    results: [lintResult(path.resolve(file), { messages: [message], suppressedMessages: [] })],
    problems: [],
  });
}

test("escapes the message and the properties, so that neither can start a command", () => {
  vi.stubEnv("GITHUB_WORKSPACE", "");
  expect(annotate("a,b::c%\n.js", { message: "100%0A\r\n::warning::x, y" })).toBe(
    "::error file=a%2Cb%3A%3Ac%25%0A.js,line=3,endLine=3,col=5,endColumn=9,title=scopewise/a::100%250A%0D%0A::warning::x, y\n",
  );
});

test("gives paths from the root of the repository, and no columns across lines", () => {
  vi.stubEnv("GITHUB_WORKSPACE", path.resolve("repo"));
  expect(annotate("repo/api/a.js", { endLine: 4, severity: 1 })).toBe(
    "::warning file=api/a.js,line=3,endLine=4,title=scopewise/a::m\n",
  );
});

test("annotates an input that could not be handled", () => {
  vi.stubEnv("GITHUB_WORKSPACE", "");
  expect(format({ results: [], problems: [{ file: path.resolve("a.js"), cause: "is\nbad" }] })).toBe(
    "::error file=a.js,title=scopewise::is%0Abad\n",
  );
});
