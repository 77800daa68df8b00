import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { Linter } from "eslint";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { packageRoot, useProject } from "./support/project.ts";

const require = createRequire(import.meta.url);
const project = useProject();

function bundle(contents: string, options: object): string {
  const stdin = { contents, resolveDir: packageRoot };
  return buildSync({ stdin, bundle: true, write: false, platform: "neutral", ...options }).outputFiles[0].text;
}

const PROGRAM = `(async () => {
  const { AsyncExitStack, defer, deferAsync, ExitStack } = runtime;
  const events = [];
  {
    await using a = defer(() => events.push("defer"));
    await using b = deferAsync(async () => events.push(await "deferAsync"));
    using stack = new ExitStack();
    await using asyncStack = new AsyncExitStack();
    stack.callback(() => events.push("stack"));
    asyncStack.callback(() => events.push("asyncStack"));
  }
  return events.join();
})()`;

const compilers = {
  TypeScript: () => ts.transpile(PROGRAM, { target: ts.ScriptTarget.ES2022 }),
  esbuild: () => transformSync(PROGRAM, { target: "es2022" }).code,
  Babel: () =>
    require("@babel/core").transformSync(PROGRAM, {
      configFile: false,
      plugins: [require("@babel/plugin-transform-explicit-resource-management")],
    }).code,
};

/** A realm with none of Node's globals, whose `Symbol` lacks the disposal keys, and the runtime loaded in it. */
function oldEngine() {
  const realm = vm.createContext();
  vm.runInContext(
    `const { iterator, asyncIterator, toStringTag, for: registered } = Symbol;
    globalThis.Symbol = Object.assign(Symbol.bind(), { iterator, asyncIterator, toStringTag, for: registered });`,
    realm,
  );
  vm.runInContext(bundle('export * from "@scopewise/runtime"', { format: "iife", globalName: "runtime" }), realm);
  return (code: string) => vm.runInContext(code, realm);
}

describe.each(Object.entries(compilers))("using, lowered by %s", (_name, compile) => {
  const expected = "asyncStack,stack,deferAsync,defer";

  it("works on this Node", () => {
    project.write(
      "lowered.cjs",
      `const runtime = require("@scopewise/runtime");\n${compile().replace(/;\s*$/, "")}.then(console.log);`,
    );
    expect(project.run(["lowered.cjs"]).trim()).toBe(expected);
  });

  it("works on an engine without Symbol.dispose, which importing leaves alone", async () => {
    const evaluate = oldEngine();
    expect(evaluate("Symbol.dispose ?? Symbol.asyncDispose")).toBeUndefined();
    expect(await evaluate(compile())).toBe(expected);
  });

  it("works with a polyfill loaded after the runtime", async () => {
    const evaluate = oldEngine();
    evaluate("Symbol.dispose = Symbol(); Symbol.asyncDispose = Symbol();");
    expect(await evaluate(compile())).toBe(expected);
  });
});

it("bundles defer alone to under 500 bytes", () => {
  const code = bundle('export { defer } from "@scopewise/runtime"', { format: "esm", minify: true });
  expect(Buffer.byteLength(code)).toBeLessThan(500);
});

it("has a /defer entry in ES2015 syntax, which a resolver that ignores `exports` finds too", () => {
  const code = bundle('export * from "@scopewise/runtime/defer"', { format: "esm", target: "esnext" });
  const parse = (text: string) => new Linter().verify(text, { languageOptions: { ecmaVersion: 2015 } });
  expect(parse(code)).toEqual([]);
  expect(parse(bundle('export * from "@scopewise/runtime"', { format: "esm" }))).toMatchObject([{ fatal: true }]);
  expect(Object.keys(require(path.join(packageRoot, "defer")))).toEqual(["defer", "deferAsync"]);
});

it("exports the same names to import and require, and the two copies work together", () => {
  project.write(
    "copies.mjs",
    `import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    import * as esm from "@scopewise/runtime";
    const require = createRequire(import.meta.url);
    for (const entry of ["@scopewise/runtime", "@scopewise/runtime/defer", "@scopewise/runtime/context", "@scopewise/runtime/node"]) {
      assert.deepEqual(Object.keys(require(entry)).sort(), Object.keys(await import(entry)));
    }
    const cjs = require("@scopewise/runtime");
    assert.notEqual(cjs.within, esm.within);
    for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
      const scope = one.enter(new other.ExitStack());
      scope.value.enterContext(one.contextManager(function* () {
        try { yield; } catch (error) { console.log("rollback"); throw error; }
      })());
      scope.value.enterContext(other.suppress(Error));
      scope[Symbol.dispose]();
    }`,
  );
  expect(project.run(["copies.mjs"])).toBe("rollback\nrollback\n");
});

it("keeps apart tasks that were already waiting when a context was first entered", () => {
  project.write(
    "first-use.mjs",
    `import { createContext } from "@scopewise/runtime/context";
    const request = createContext();
    async function task(id) {
      await null;
      const before = request.find("id");
      const scope = request.enter({ id });
      await null;
      scope[Symbol.dispose]();
      return before ?? "none";
    }
    console.log((await Promise.all([task(1), task(2)])).join());`,
  );
  expect(project.run(["first-use.mjs"])).toBe("none,none\n");
});
