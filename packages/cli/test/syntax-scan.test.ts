import { checkSyntax, ParseError } from "@scopewise/analysis";
import { expect, test } from "vitest";
import { scanSyntax } from "../src/migrate/syntax-scan.ts";

const program = `import a from "a";
/* note */ class B extends a { #c = \`x\${1}\`; d(e: number) { if (e) return [e, { f: /g/ }]; else throw e; } }
label: for (const h of [1]) switch (h) { case 1: continue label; }
const i = <T,>(j: T) => j as unknown; // end`;

function failureOf(check: typeof checkSyntax, text: string) {
  try {
    return check(text, "a.ts");
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}

test("agrees with the full check wherever a file is cut off", () => {
  const cuts = Array.from({ length: program.length + 1 }, (_, length) => program.slice(0, length));
  const failures = cuts.map((text) => failureOf(checkSyntax, text));
  expect(failures.at(-1)).toBeUndefined();
  expect(failures.filter(Boolean).length).toBeGreaterThan(150);
  expect(cuts.map((text) => failureOf(scanSyntax, text))).toEqual(failures);
});

test.each([
  ["a.js", "with (a) b = 010; var await; return;"],
  ["a.js", "#!/usr/bin/env node\nexport default <a />;"],
  ["a.cjs", "return;"],
  ["a.ts", "const a = <T>(b: T) => b; export = a;"],
  ["a.d.ts", "export const a: number;"],
  ["a.tsx", ""],
])("accepts %s: %s", (file, text) => {
  expect(() => scanSyntax(text, file)).not.toThrow();
});

test("finds a brace that closes nothing", () => {
  expect(() => scanSyntax("a();\nconst _ = 0; var _; }", "a.js")).toThrow(/a\.js:2:21/);
});
