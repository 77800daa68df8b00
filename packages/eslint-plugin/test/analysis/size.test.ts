import { analyze, earlyCleanupsIn, leaksIn, parseSource } from "@scopewise/analysis";
import { expect, test } from "vitest";
import { lint } from "../support/lint.ts";

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const rulesOf = (text) => lint(text, "/large.js").map(({ rule }) => rule);
const holding = (body, close) =>
  `import { openSync, closeSync } from "node:fs";
  export function large(x) { const fd = openSync("a");\n${body}\n${close} }`;

// With 2,000 branches there are 2^2000 paths, so a search that listed them would never end.
test.each([
  ["if statements", times(2000, (n) => `if (x.a${n}) x.b = ${n};`)],
  ["conditional expressions", times(2000, (n) => `x.b = x.a${n} ? 1 : x.c && x.d;`)],
  ["cases", `switch (x.a) {${times(2000, (n) => `case ${n}: x.b = ${n}; break;`)}}`],
  ["loops", times(2000, (n) => `while (x.a${n}) { if (x.b) break; if (x.c) continue; }`)],
  ["try statements", times(2000, (n) => `try { if (x.a${n}) x.b = 1; } finally { x.c = 2; }`)],
  ["releases", times(2000, (n) => `if (x.a${n}) { closeSync(fd); return; }`)],
])("a function with 2,000 %s is followed to its end", (_title, body) => {
  expect(rulesOf(holding(body, "closeSync(fd);"))).toEqual([]);
  expect(rulesOf(holding(body, "if (x.last) return; closeSync(fd);"))).toEqual(["no-undisposed-resource"]);
});

test("a wrapper with 2,000 branches is read", () => {
  const text = `let depth = 0;
    function quietly(fn, x) { depth++; ${times(2000, (n) => `if (x.a${n}) x.b = ${n};`)} try { return fn(); } finally { depth--; } }
    quietly(async () => { await fetch("/"); });`;
  expect(rulesOf(text)).toEqual(["no-premature-scope-exit"]);
});

test("2,000 early cleanups in one function are each found", () => {
  const early = (n) => `if (x.a${n}) try { await load(); return load(); } finally { x.busy = false; }`;
  const text = `async function load() { await fetch("/"); } export async function large(x) { ${times(2000, early)} }`;
  expect(earlyCleanupsIn(analyze(parseSource(text, "/large.js"))).length).toBe(2000);
});

test("500 resources in one function are each judged", () => {
  const body = times(500, (n) => `const f${n} = openSync("a"); ${n % 100 === 0 ? "" : `closeSync(f${n});`}`);
  expect(rulesOf(holding("closeSync(fd);", body)).length).toBe(5);
});

// ESLint's own code paths double with each nested `finally`, so this goes straight to the analysis.
test("30 nested finally blocks leave the function unjudged, and the next one is still read", () => {
  const nested = `${"try { if (x.a) return; x.f(); } finally {".repeat(30)} closeSync(fd); ${"}".repeat(30)}`;
  const text = `${holding(nested, "")} export function next() { const other = openSync("b"); return 1; }`;
  expect(leaksIn(analyze(parseSource(text, "/large.js"))).map(({ holding }) => holding.variable.name)).toEqual([
    "other",
  ]);
});

test("recursion gives no answer, and no false one", () => {
  const text = `import { AsyncLocalStorage } from "node:async_hooks";
    import { open } from "node:fs/promises";
    export const store = new AsyncLocalStorage();
    const make = (n) => (n ? remake(n - 1) : make(n));
    const remake = (n) => make(n);
    const pass = (file) => passBack(file);
    const passBack = (file) => pass(file);
    const wrap = (fn) => rewrap(fn);
    const rewrap = (fn) => wrap(fn);
    const read = () => reread();
    const reread = () => read();
    class A extends B { [Symbol.dispose]() { this.close(); } close() { this[Symbol.dispose](); } }
    class B extends A {}
    let first = second, second = first;
    read();
    wrap(async () => await first());
    export async function all() { const made = make(3); pass(await open("a")); return new B(made); }`;
  expect(rulesOf(text)).toEqual([]);
});

test("a chain of 3,000 helpers does not overflow the stack", () => {
  const text = `import { openSync } from "node:fs";
    const f0 = () => openSync("a");
    ${times(3000, (n) => `const f${n + 1} = () => f${n}();`)}
    export function far() { const fd = f3000(); return 1; }
    export function direct() { const fd = openSync("a"); return 1; }`;
  expect(lint(text, "/large.js").at(-1)).toMatchObject({ rule: "no-undisposed-resource", line: 3004 });
});
