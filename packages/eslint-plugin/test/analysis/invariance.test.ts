import {
  leaksIn,
  outlivingsIn,
  outsideReadsIn,
  positionAt,
  prematureExitsIn,
  Project as Facts,
} from "@scopewise/analysis";
import { transformSync } from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { marked, Project } from "./project.ts";

const helpers = {
  "context.js": `import { AsyncLocalStorage } from "node:async_hooks";
    const store = new AsyncLocalStorage();
    export const serve = (user, work) => store.run({ user }, work);
    export const userOf = () => store.getStore().user;`,
  "files.js": `import { open } from "node:fs/promises";
    export const logFile = () => open("log");
    export const sizeOf = async (file) => (await file.stat()).size;
    export async function withFile(work) {
      const file = await logFile();
      try { return await work(file); } finally { await file.close(); }
    }`,
  "wrappers.js": `import { isPromise } from "./kinds.js";
    let depth = 0;
    export function quietly(fn) { depth++; try { return fn(); } finally { depth--; } }
    export function patiently(fn) {
      depth++;
      const result = fn();
      if (isPromise(result)) return result.finally(() => depth--);
      depth--;
      return result;
    }`,
  "kinds.js": `export const isPromise = (value) => typeof value?.then === "function";`,
};
const names = ["serve", "userOf", "logFile", "sizeOf", "withFile", "quietly", "patiently"];
const index = Object.keys(helpers).map((file) => `export * from "./${file}";`);

const users = {
  "reads.js": `const user = userOf(); // <- no-read-outside-scope
    export const inScope = () => serve("ada", () => userOf());`,
  "leaks.js": `export async function lends() {
      const file = await logFile(); // <- no-undisposed-resource
      return await sizeOf(file);
    }
    export const kept = () => withFile((file) => file); // <- no-use-after-dispose`,
  "exits.js": `export const early = () => quietly(async () => await fetch("/")); // <- no-premature-scope-exit
    export const held = () => patiently(async () => await fetch("/"));`,
};

const SEARCHES = {
  "no-read-outside-scope": (analysis) => outsideReadsIn(analysis).map(({ call }) => call),
  "no-undisposed-resource": (analysis) => leaksIn(analysis).map(({ holding }) => holding.call),
  "no-use-after-dispose": (analysis) => outlivingsIn(analysis).map(({ node }) => node),
  "no-premature-scope-exit": (analysis) => prematureExitsIn(analysis).map(({ node }) => node),
};

function findings(facts, project, file) {
  const text = project.read(file);
  const analysis = facts.analyze(facts.parse(text, project.path(file)));
  const found = Object.entries(SEARCHES).flatMap(([rule, search]) =>
    search(analysis).map(({ range }) => `${positionAt(text, range[0]).line} ${rule}`),
  );
  return found.sort();
}

function memoryStore() {
  const entries = new Map();
  return { entries, read: (key) => entries.get(key), write: (key, text) => entries.set(key, text) };
}

const compilers = {
  none: (text) => text,
  typescript: (text) => ts.transpile(text, { module: "commonjs", target: "es2020", esModuleInterop: true }),
  esbuild: (text) => transformSync(text, { format: "cjs", platform: "node" }).code,
};
const paddings = [
  "",
  `/*${"\n * Lorem (ipsum + dolor.".repeat(12_000)}\n */\n`,
  `const table = [${"1, ".repeat(9000)}];\n`,
];

const layout = fc.record({
  padding: fc.constantFrom(...paddings),
  hops: fc.array(fc.constantFrom("star", "named", "imported"), { maxLength: 9 }),
  compiler: fc.constantFrom(...Object.keys(compilers)),
  home: fc.constantFrom("lib", "node_modules/lib", "packages/lib"),
  order: fc.shuffledSubarray(Object.keys(users), { minLength: 1 }),
  isTogether: fc.boolean(),
});

function filesFor({ padding, hops, compiler, home }) {
  const passOn = {
    star: (from) => `export * from "${from}";`,
    named: (from) => `export { ${names} } from "${from}";`,
    imported: (from) => `import { ${names} } from "${from}"; export { ${names} };`,
  };
  const library = { ...helpers, "0.js": index.join("\n") };
  for (const [at, hop] of hops.entries()) library[`${at + 1}.js`] = passOn[hop](`./${at}.js`);
  const entry = `${hops.length}.js`;
  const compiled = Object.entries(library).map(([file, text]) => [
    `${home}/${file}`,
    padding + compilers[compiler](text),
  ]);
  const header = `import { ${names} } from "${home === "lib" ? `./lib/${entry}` : "lib"}"; `;
  return {
    "package.json": { workspaces: ["packages/*"] },
    [`${home}/package.json`]: { name: "lib", main: entry },
    ...Object.fromEntries([...compiled, ...Object.entries(users).map(([file, text]) => [file, header + text])]),
  };
}

test("findings do not depend on size, distance, packaging, order or the cache", () => {
  const property = fc.property(layout, (choice) => {
    using project = new Project(filesFor(choice));
    const store = memoryStore();
    for (const files of [choice.order, Object.keys(users)]) {
      let facts = new Facts(store);
      for (const file of files) {
        if (!choice.isTogether) facts = new Facts(store);
        expect(findings(facts, project, file)).toEqual(marked(users[file]).sort());
        facts.save();
      }
    }
  });
  fc.assert(property, { seed: 11, numRuns: 30 });
});

test("stored facts answer without the files being parsed", () => {
  using project = new Project(filesFor({ padding: "", hops: [], compiler: "none", home: "lib" }));
  const store = memoryStore();
  const first = new Facts(store);
  findings(first, project, "leaks.js");
  first.save();
  // A lie that only a run which trusts the store can believe.
  for (const [key, text] of store.entries) store.entries.set(key, text.replaceAll("borrows", "moves"));
  expect(findings(new Facts(store), project, "leaks.js")).toEqual(["5 no-use-after-dispose"]);
});

/** Functions in a few files that call each other at random, so that most are part of some circle. */
const tangle = fc.array(fc.record({ file: fc.nat(3), shape: fc.nat(4), first: fc.nat(7), second: fc.nat(7) }), {
  minLength: 8,
  maxLength: 8,
});

function tangledFiles(functions) {
  const bodies = [
    () => `return open("log");`,
    (a) => `return ${a}(file);`,
    (a, b) => `return file ? ${a}(file) : ${b}(file);`,
    (a) => `${a}(file); return open("log");`,
    (a, b) => `const made = ${a}(file) ?? open("log"); ${b}(made); return made;`,
  ];
  const files = {};
  for (const file of [0, 1, 2, 3]) {
    const lines = functions.map(({ file: home, shape, first, second }, at) =>
      home === file
        ? `export function f${at}(file) { ${bodies[shape](`f${first}`, `f${second}`)} }`
        : `import { f${at} } from "./${home}.js";`,
    );
    files[`${file}.js`] = `import { open } from "node:fs/promises";\n${lines.join("\n")}`;
  }
  for (const [at, { file }] of functions.entries()) {
    files[`use${at}.js`] = `import { open } from "node:fs/promises"; import { f${at} } from "./${file}.js";
      export async function makes() { const file = await f${at}(); }
      export async function lends() { const file = await open("log"); f${at}(file); }`;
  }
  return files;
}

test("circles give the same findings wherever they are entered", () => {
  let found = 0;
  const order = fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 });
  const property = fc.property(tangle, order, (functions, places) => {
    const files = tangledFiles(functions);
    using project = new Project(files);
    const together = new Facts();
    for (const file of places.map((place) => Object.keys(files)[place])) {
      const alone = findings(new Facts(), project, file);
      expect(findings(together, project, file)).toEqual(alone);
      found += alone.length;
    }
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
  expect(found).toBeGreaterThan(100);
});

test("a resource is found through a thousand files", () => {
  const chain = Array.from({ length: 1000 }, (_, at) => [
    `${at + 1}.js`,
    `import { make as inner } from "./${at}.js"; export const make = () => inner();`,
  ]);
  using project = new Project({
    ...Object.fromEntries(chain),
    "0.js": `import { open } from "node:fs/promises"; export const make = () => open("log");`,
    "main.js": `import { make } from "./1000.js"; export async function f() { const file = await make(); }`,
  });
  expect(findings(new Facts(), project, "main.js")).toEqual(["1 no-undisposed-resource"]);
});
