import fs from "node:fs";
import path from "node:path";
import { analyze, parseSource, skippedCleanupsIn, undisposedMembersIn } from "@scopewise/analysis";
import { describe, expect, test } from "vitest";
import { applyEdits, migrateSource, remediesForSkippedCleanup, remediesForUndisposedMember } from "../../src/index.ts";
import { project } from "../support/compiler.ts";
import { load } from "./load.ts";
import { mended } from "./mended.ts";

/* A release that only releases, and still does harm because of what was done before it. The code runs before and after. */

type Module = Record<string, (...given: unknown[]) => Promise<unknown>>;

const fail = () => Promise.reject(new Error("failed"));

/** The text, and what each suggestion for a manager or a class makes of it. */
function suggested(text: string) {
  const analysis = analyze(parseSource(text, path.join(project({ "package.json": "{}" }), "main.mjs")));
  const [cleanups, members] = [skippedCleanupsIn(analysis), undisposedMembersIn(analysis)];
  expect([...cleanups, ...members]).toHaveLength(1);
  const remedies = [
    ...cleanups.flatMap((fault) => remediesForSkippedCleanup(analysis, fault)),
    ...members.flatMap((member) => remediesForUndisposedMember(analysis, member, members)),
  ];
  return [text, ...remedies.map(({ edits }) => applyEdits(text, edits))];
}

describe("a pool's connection", () => {
  const inModule = (code: string) => `import pg from "pg";
    import { asyncContextManager, withinAsync } from "@scopewise/runtime";
    import { asTenant } from "./tenants.mjs";
    const pool = new pg.Pool();
    const OPEN = "BEGIN";
    const start = (client) => client.query("BEGIN");
    async function atomically(client) { await client.query("BEGIN"); await client.query("COMMIT"); }
    ${code}`;
  const around = (before: string, after: string) =>
    inModule(`export async function run(work) {
      const client = await pool.connect();
      await ${before};
      await work();
      ${after && `await ${after}; client.release();`}
    }`);
  const tenants = "export const asTenant = (client, id) => client.query(`SET search_path TO ${id}`);";
  const files = { "tenants.mjs": tenants };

  async function isGivenBack(version: string) {
    let isReleased = false;
    const query = async () => {};
    const client = Object.assign(() => query(), { query, release: () => (isReleased = true) });
    class Pool {
      connect = async () => client;
    }
    const { run } = load<Module>(version, { pg: { Pool }, "./tenants.mjs": load(tenants) });
    await expect(run(fail)).rejects.toThrow("failed");
    return isReleased;
  }

  test.each([
    ["open-transaction", "client.query(OPEN)", 'client.query("COMMIT")'],
    ["open-transaction", 'client.query({ text: "BEGIN" })', 'client.query({ text: "COMMIT" })'],
    ["open-transaction", "client`BEGIN`", "client`COMMIT`"],
    ["open-transaction", "start(client)", 'client.query("END")'],
    ["open-transaction", "client.query(process.env.OPENING)", 'client.query("COMMIT")'],
    ["changed-session", 'client.query("SET ROLE admin")', 'client.query("RESET ROLE")'],
    ["changed-session", 'client.query("SET checks = 0")', 'client.query("SET checks = 1")'],
    ["changed-session", 'client.query("LOCK TABLES a WRITE")', 'client.query("UNLOCK TABLES")'],
    ["changed-session", 'client.query("SELECT pg_advisory_lock(1)")', 'client.query("SELECT pg_advisory_unlock(1)")'],
    ["changed-session", "asTenant(client, 1)", 'client.query("DISCARD ALL")'],
    ["changed-session", "asTenant(client, 1)", ""],
  ])("is not given back with %s, after %s and before %j", async (reason, before, after) => {
    const text = around(before, after);
    const { outputs, reasons } = mended(text, { files });
    expect(reasons).toEqual([reason]);
    for (const version of [text, ...outputs]) expect(await isGivenBack(version)).toBe(false);
  });

  test.each([
    ['client.query("UPDATE a SET b = 1")', 'client.query("SELECT 1")'],
    ["asTenant(client, 1)", 'client.query("SELECT 1")'],
    ["atomically(client)", 'client.query("SELECT 1")'],
  ])("is given back as a success leaves it, after %s", async (before, after) => {
    const text = around(before, after);
    expect(await isGivenBack(text)).toBe(false);
    for (const output of mended(text, { files }).outputs) expect(await isGivenBack(output)).toBe(true);
  });

  const manager = inModule(`const transaction = asyncContextManager(async function* () {
      const client = await pool.connect();
      await client.query("BEGIN");
      yield client;
      await client.query("COMMIT");
      client.release();
    });
    export const run = (work) => withinAsync(transaction(), work);`);
  const owner = inModule(`export class Unit {
      async start() { this.client = await pool.connect(); await this.client.query("BEGIN"); }
      close() { this.isOpen = false; }
    }
    export async function run(work) {
      const unit = new Unit();
      await unit.start();
      try { await work(); } finally { unit.close(); }
    }`);

  test.each(Object.entries({ manager, owner }))("is not given back by its %s in a transaction", async (_name, text) => {
    for (const version of suggested(text)) expect(await isGivenBack(version)).toBe(false);
    const plain = suggested(text.replaceAll(/BEGIN|COMMIT/g, "SELECT 1"));
    expect(await Promise.all(plain.map(isGivenBack))).toEqual([false, true]);
  });
});

describe("a temporary folder", () => {
  const imports = `import fs from "node:fs";
    import { join } from "node:path";
    import { asyncContextManager, withinAsync } from "@scopewise/runtime";`;
  const around = (step: string) => `${imports}
    const logger = { info() {} };
    export async function run(root, work) {
      const folder = fs.mkdtempSync(join(root, "work"));
      const copy = join(folder, "copy");
      ${step}
      await work();
      fs.rmSync(folder, { recursive: true });
    }`;

  async function isKept(version: string) {
    const root = project({ "data.txt": "precious" });
    await load<Module>(version)
      .run(root, fail)
      .catch(() => {});
    return fs.readdirSync(root).some((name) => name.startsWith("work"));
  }

  test.each([
    'fs.renameSync(join(root, "data.txt"), copy);',
    'fs.cpSync(join(root, "data.txt"), join(folder, "backup"));',
    'if (root) { logger.info("See", copy); return; }',
  ])("outlasts a failure after %s", async (step) => {
    const { outputs, reasons } = mended(around(step));
    expect(reasons).toEqual(["keeps-files"]);
    for (const version of [around(step), ...outputs]) expect(await isKept(version)).toBe(true);
  });

  test("is removed when it only holds work of its own", async () => {
    const text = around('fs.writeFileSync(copy, ""); fs.renameSync(copy, join(folder, "next"));');
    expect(await isKept(text)).toBe(true);
    for (const output of mended(text).outputs) expect(await isKept(output)).toBe(false);
  });

  test("outlasts the failure of a manager's block when something was moved into it", async () => {
    const text = `${imports}
      const putAside = asyncContextManager(async function* (root) {
        const folder = fs.mkdtempSync(join(root, "work"));
        fs.renameSync(join(root, "data.txt"), join(folder, "copy"));
        yield;
        fs.rmSync(folder, { recursive: true });
      });
      export const run = (root, work) => withinAsync(putAside(root), work);`;
    for (const version of suggested(text)) expect(await isKept(version)).toBe(true);
    expect(await Promise.all(suggested(text.replace("renameSync", "cpSync")).map(isKept))).toEqual([true, false]);
  });

  test("outlasts a failure when an object keeps it as a backup", async () => {
    const text = `${imports}
      class Upgrade {
        constructor(root) { this.backup = fs.mkdtempSync(join(root, "work")); }
        close() { fs.rmSync(this.backup, { recursive: true }); }
      }
      export async function run(root, work) {
        const upgrade = new Upgrade(root);
        await work();
        upgrade.close();
      }`;
    const { outputs, reasons } = mended(text);
    expect(reasons).toEqual(["unproven-release"]);
    for (const version of [text, ...outputs]) expect(await isKept(version)).toBe(true);
  });
});

test("a browser that is opened for a person stays open", async () => {
  const text = `import puppeteer from "puppeteer";
    export async function show() {
      const browser = await puppeteer.launch({ headless: false });
      await browser.newPage();
    }`;
  async function closesOf(version: string) {
    let closes = 0;
    const launch = async () => ({ newPage() {}, close: () => (closes += 1) });
    await load<Module>(version, { puppeteer: { launch } }).show();
    return closes;
  }
  const { output, reasons } = mended(text);
  expect([reasons, await closesOf(text), await closesOf(output)]).toEqual([["keeps-running"], 0, 0]);
  expect(await closesOf(mended(text.replace("false", "true")).output)).toBe(1);
});

test("a database that serves as the process's lock stays open", () => {
  const text = `import Database from "better-sqlite3";
    export function lock(file) {
      const db = new Database(file);
      db.exec("BEGIN EXCLUSIVE");
    }`;
  const { outputs, reasons } = mended(text);
  expect(reasons).toEqual(["outlived"]);
  for (const version of [text, ...outputs]) {
    let isLocked = false;
    class Database {
      exec = () => (isLocked = true);
      close = () => (isLocked = false);
    }
    load<Module>(version, { "better-sqlite3": Database }).lock();
    expect(isLocked).toBe(true);
  }
});

test("a file is not closed under a write that its owner's `close` starts", async () => {
  const text = `import { open } from "node:fs/promises";
    export class Log {
      async start() { this.file = await open("log"); }
      async flush() { await null; await null; this.file.write("last"); }
      async close() { this.flush(); }
    }`;
  async function eventsOf(version: string) {
    const events: string[] = [];
    const open = async () => ({ write: () => events.push("write"), close: () => events.push("close") });
    const log = new (load<{ Log: new () => Module }>(version, { "node:fs/promises": { open } }).Log)();
    await log.start();
    await log.close();
    await new Promise(setImmediate);
    return events.join();
  }
  expect(await Promise.all(suggested(text).map(eventsOf))).toEqual(["write"]);
  const waiting = suggested(text.replace("this.flush()", "await $&"));
  expect(await Promise.all(waiting.map(eventsOf))).toEqual(["write", "write,close"]);
});

test("add-dispose does not let `using` complete an archive after a failure", () => {
  const text = `export class ArchiveWriter {
      constructor(out) { this.out = out; }
      close() { this.out.push("end"); }
    }`;
  const use = `export function pack(out) { using archive = new ArchiveWriter(out); throw new Error("failed"); }`;
  const { output, skipped } = migrateSource(text, "archive.mjs", { transform: "add-dispose" });
  expect(skipped).toMatchObject([{ reason: "completes-work" }]);
  for (const version of [text, output]) {
    const out: string[] = [];
    expect(() => load<Module>(version + use).pack(out)).toThrow(TypeError);
    expect(out).toEqual([]);
  }
  const onlyReleases = text.replace('this.out.push("end")', "this.out = undefined");
  expect(migrateSource(onlyReleases, "archive.mjs", { transform: "add-dispose" }).rewritten).toHaveLength(1);
});
