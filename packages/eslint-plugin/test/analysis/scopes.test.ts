import { expect, test } from "vitest";
import { marked, Project } from "./project.ts";

const manifest = (dependencies: Record<string, string>) => JSON.stringify({ dependencies });

const transfer = `export const transfer = ({ db }) =>
  db.transaction(async (tx) => await tx.delete(seats)); // <- no-premature-scope-exit`;

test.each([
  ["a synchronous driver alone", { "drizzle-orm": "^0.44.0", "better-sqlite3": "^12.0.0" }, marked(transfer)],
  ["one that lets a single write through", { "drizzle-orm": "^0.44.0", "better-sqlite3": "^11.0.0" }, []],
  ["another driver too", { "drizzle-orm": "^0.44.0", "better-sqlite3": "^12.0.0", pg: "^8.0.0" }, []],
  ["better-sqlite3 alone", { "better-sqlite3": "^12.0.0" }, marked(transfer)],
  ["a query builder over it", { "better-sqlite3": "^12.0.0", knex: "^3.0.0" }, []],
])("a database of unknown origin, in a package with %s", (_title, dependencies, expected) => {
  using project = new Project({ "package.json": manifest(dependencies), "main.js": transfer });
  expect(project.findings("main.js")).toEqual(expected);
});

test.each([
  [["bun-sqlite"], ["1 no-premature-scope-exit"]],
  [["bun-sqlite", "d1"], []],
])("a database of unknown origin, in a package whose sources import %j", (drivers, expected) => {
  using project = new Project({
    "package.json": manifest({ "drizzle-orm": "^0.44.0" }),
    "drivers.js": drivers.map((driver) => `import "drizzle-orm/${driver}";`).join("\n"),
    "main.js": "ctx.db.transaction(async (tx) => [await tx.delete(seats), await tx.delete(rows)]);",
  });
  expect(project.findings("main.js")).toEqual(expected);
});

const recipe = `import { produce } from "immer";
export const next = produce({}, async (draft) => void (draft.a = await load())); // <- no-premature-scope-exit`;

test.each([
  [manifest({ immer: "^9.0.21" }), []],
  [manifest({ immer: "^10.1.1" }), marked(recipe)],
  ["{ not JSON", marked(recipe)],
])("an async recipe under %s", (text, expected) => {
  using project = new Project({ "package.json": text, "main.js": recipe });
  expect(project.findings("main.js")).toEqual(expected);
});

const counting = "{ depth++; try { return run(); } finally { depth--; } }";

test("a wrapper is found in the file that is named for its interface", () => {
  const main = `import { IJobQueue } from "./types.ts";
export const start = (queue: IJobQueue) => queue.paused(async () => await load()); // <- no-premature-scope-exit`;
  using project = new Project({
    "types.ts": `export const IJobQueue = token<IJobQueue>();
      export interface IJobQueue { paused<T>(run: () => T): T }`,
    "job-queue.ts": `import { IJobQueue } from "./types.ts";
      export class JobQueue implements IJobQueue { paused(run) ${counting} }`,
    "main.ts": main,
  });
  expect(project.findings("main.ts")).toEqual(marked(main));
});

test("a decorator factory is read in its package", () => {
  const main = `import { Counted } from "counted";
export class Shop {
  @Counted("orders") // <- no-premature-scope-exit
  async order() { await load(); }
}`;
  using project = new Project({
    "node_modules/counted/package.json": '{ "main": "index.js" }',
    "node_modules/counted/index.js": `Object.defineProperty(exports, "__esModule", { value: true });
      exports.Counted = void 0;
      const Counted = (name) => (target, key, descriptor) => {
        const run = descriptor.value;
        descriptor.value = function () ${counting};
      };
      exports.Counted = Counted;`,
    "main.ts": main,
  });
  expect(project.findings("main.ts")).toEqual(marked(main));
});

test("a wrapper that shows the fault itself is reported once, and not in the files that call it", () => {
  const wrapper = `export async function counted<T>(run: () => Promise<T>) ${counting} // <- no-premature-scope-exit`;
  using project = new Project({
    "counted.ts": wrapper,
    "main.ts": 'import { counted } from "./counted.ts"; await counted(async () => await load());',
  });
  expect([project.findings("counted.ts"), project.findings("main.ts")]).toEqual([marked(wrapper), []]);
});

const actions = `import { action } from "mobx";
action(async () => { store.user = await load(); });
action(async () => { store.user = await load(); store.busy = false; });`;

test.each([
  ["^4.15.7", []],
  ["^6.13.0", [2, 3]],
])("late changes under an action of MobX %s", (range, lines) => {
  using project = new Project({ "package.json": manifest({ mobx: range }), "main.js": actions });
  expect(project.findings("main.js")).toEqual(lines.map((line) => `${line} no-premature-scope-exit`));
});

test("a database is known by the driver that its module imports, in a package with several", () => {
  const main = (from: string) => `import { db } from "${from}";
db.transaction(async (tx) => await tx.delete(seats));`;
  const database = (driver: string) => `import { drizzle } from "drizzle-orm/${driver}";
    export const db = new Proxy({}, { get: (_, key) => drizzle()[key] });`;
  using project = new Project({
    "package.json": manifest({ "drizzle-orm": "^0.44.0", "better-sqlite3": "^12.0.0", pg: "^8.0.0" }),
    "local.js": database("better-sqlite3"),
    "remote.js": database("node-postgres"),
    "a.js": main("./local.js"),
    "b.js": main("./remote.js"),
  });
  expect([project.findings("a.js"), project.findings("b.js")]).toEqual([["2 no-premature-scope-exit"], []]);
});

const timed = `export function timed(target, key, descriptor) {
  const method = descriptor.value;
  descriptor.value = function (...args) {
    const start = performance.now();
    const result = method.apply(this, args); // <- no-premature-scope-exit
    record(key, performance.now() - start);
    return result;
  };
}`;

test.each([
  ["an async method", "@timed async order() { await load(); }", marked(timed), marked(timed)],
  ["a synchronous method", "@timed total() { return 1; }", [], []],
  ["nothing in its package", "", [], marked(timed)],
])("a decorator that does not wait, and is put on %s", (_title, member, recommended, strict) => {
  using project = new Project({
    "package.json": manifest({}),
    "timed.ts": timed,
    "shop.ts": `import { timed } from "./timed.ts"; export class Shop { ${member} }`,
  });
  expect(project.findings("timed.ts")).toEqual(recommended);
  expect(project.findings("timed.ts", { option: "harmlessExits" })).toEqual(strict);
  expect(project.findings("shop.ts")).toEqual([]);
});

test("work on a transaction that a nested callback drops", () => {
  const main = `import knex from "knex";
const db = knex({});
async function touch(client) { await client.from("jobs").update({ seen: true }); }
await db.transaction(async (trx) => {
  await traced(async () => { touch(trx); }); // <- no-use-after-dispose
});
await db.transaction(async (trx) => {
  await traced(async () => { touch(trx); });
  await trx.raw("select 1");
});
await db.transaction(async (trx) => {
  await traced(async () => { await touch(trx); });
});`;
  using project = new Project({ "package.json": manifest({ knex: "^3.0.0" }), "main.js": main });
  expect(project.findings("main.js")).toEqual(marked(main));
});

test.each([
  ["sqlite-proxy", []],
  ["better-sqlite3", ["1 no-premature-scope-exit"]],
])("a database of unknown origin, in a package that has better-sqlite3 and imports %s", (driver, expected) => {
  using project = new Project({
    "package.json": manifest({ "drizzle-orm": "^0.44.0", "better-sqlite3": "^12.0.0" }),
    "driver.js": `import "drizzle-orm/${driver}";`,
    "main.js": "ctx.db.transaction(async (tx) => await tx.delete(seats));",
  });
  expect(project.findings("main.js")).toEqual(expected);
});
