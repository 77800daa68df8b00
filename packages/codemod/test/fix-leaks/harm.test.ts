import { EventEmitter } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { project, typeErrors } from "../support/compiler.ts";
import { examplesFolder } from "../support/examples.ts";
import { load } from "./load.ts";
import { mended } from "./mended.ts";

/* Each kind of harm that a new release can do. The code runs before and after every way of mending it. */

type Module = Record<string, (...given: unknown[]) => Promise<unknown>>;

const fixture = (name: string) => fs.readFileSync(path.join(examplesFolder, "fix-leaks/harm", name), "utf8");
const fail = () => Promise.reject(new Error("failed"));

describe("a close that commits", () => {
  const text = fixture("close-commits.js");

  test("does not run after a failure", async () => {
    const { outputs, reasons } = mended(text);
    expect(reasons).toEqual(["unproven-release", "unproven-release"]);
    for (const version of [text, ...outputs]) {
      const { save, pack } = load<Module>(version);
      let saved = "old";
      const handle = { createWritable: async () => ({ write() {}, close: () => (saved = "") }) };
      await expect(save(handle, fail)).rejects.toThrow("failed");
      expect(saved).toBe("old");
      const out: string[] = [];
      await expect(pack(out, Object.entries({ a: () => 1, b: fail }))).rejects.toThrow("failed");
      expect(out).toEqual(["a=1"]);
    }
  });

  test("stays where it is, and a failure aborts", async () => {
    const abortable = text.replace("  async close()", "  abort() { this.out.length = 0; }\n$&");
    const outcomeOf = async (version: string, read: () => unknown) => {
      const out: string[] = [];
      await load<Module>(version)
        .pack(out, Object.entries({ a: () => 1, b: read }))
        .catch(({ message }) => out.push(message));
      return out;
    };
    expect(await outcomeOf(abortable, fail)).toEqual(["a=1", "failed"]);
    const { outputs, offered } = mended(abortable);
    expect(offered).toEqual(["abortOnFailure"]);
    for (const output of outputs) {
      expect(await outcomeOf(output, fail)).toEqual(["failed"]);
      expect(await outcomeOf(output, () => 2)).toEqual(["a=1", "b=2", "END-OF-ARCHIVE"]);
    }
  });
});

describe("the source of a release", () => {
  const verdictOn = (members: string) => {
    const thing = `import fs from "node:fs";
      import { open } from "node:fs/promises";
      import net from "node:net";
      const live = new Set();
      const idle = [];
      async function quietly(file) { await file.close().catch(() => {}); }
      export class Base { close() { this.hook(); } hook() {} }
      export class Thing extends Base { ${members} }`;
    const text = `import { Thing } from "./thing.mjs";
      export async function run(work) {
        const thing = new Thing();
        await work();
        await thing.close();
      }`;
    const { reasons, output } = mended(text, { files: { "thing.mjs": thing } });
    return reasons[0] ?? (output === text ? "no leak" : "mended");
  };

  test.each([
    "",
    "close() { if (this.closed) throw new Error('twice'); this.closed = true; this.rows = []; live.delete(this); }",
    "close() { clearInterval(this.timer); this.source.off('data', this.onData); console.log('closed'); }",
    "close() { this.state = 'idle'; idle.push(this); }",
    "close() { this.#free(); } #free() { fs.closeSync(this.fd); }",
    "async start() { this.file = await open('a'); } async close() { await quietly(this.file); super.close(); }",
    "server = net.createServer(); close() { this.server.close(); }",
    "dir = fs.mkdtempSync('a'); close() { fs.rmSync(this.dir, { recursive: true }); }",
  ])("only releases: %s", (members) => {
    expect(verdictOn(members)).toBe("mended");
  });

  test.each([
    "close() { this.inner.close(); }",
    "server = net.createServer(); close() { return new Promise((resolve) => this.server.close(resolve)); }",
    "close() { fs.writeSync(this.fd, this.trailer); fs.closeSync(this.fd); }",
    "close() { fs.rmSync(this.original); }",
    "close() { this.target.text = this.buffer; }",
    "close() { this.target.text += '</table>'; }",
    "close() { this.job.state = 'done'; }",
    "close() { this.committed = true; }",
    "close() { this.emit('finish'); }",
    "close() { this.pending.forEach(send); }",
    "close() { this.table.delete(this.id); }",
    "close() { if (this.missing > 0) throw new Error('incomplete'); }",
    "close() { return quietly(this.upload); }",
    "hook() { fetch(this.url, { method: 'PUT' }); }",
    "hook() { this.send(); } close() { super.close(); }",
  ])("may do more: %s", (members) => {
    expect(verdictOn(members)).toBe("unproven-release");
  });

  test("is that of each class that a factory can give, whatever type it states", () => {
    const text = `class Sink { isOpen = true; close() { this.isOpen = false; } }
      class Upload extends Sink { close() { fetch("/done"); } }
      function createSink(isRemote: boolean): Sink { return isRemote ? new Upload() : new Sink(); }
      export async function run(work: () => Promise<void>) {
        const sink = createSink(true);
        await work();
        sink.close();
      }`;
    expect(mended(text, { name: "main.ts" }).reasons).toEqual(["unproven-release"]);
  });
});

test("the end of a pool, which waits for its clients, is not put where a failure would hang on it", async () => {
  const text = `import pg from "pg";
    export async function run(work) {
      const pool = new pg.Pool();
      await work(pool);
      await pool.end();
    }`;
  class Pool {
    end = () => new Promise(() => {});
  }
  const { outputs, reasons } = mended(text);
  expect(reasons).toEqual(["finishes-output"]);
  for (const version of [text, ...outputs])
    await expect(load<Module>(version, { pg: { Pool } }).run(fail)).rejects.toThrow("failed");
});

test("a prompt is closed when the work on its answer fails", async () => {
  const text = `import readline from "node:readline/promises";
    export async function ask(greet) {
      const prompt = readline.createInterface(process);
      await greet(await prompt.question("Name?"));
      prompt.close();
    }`;
  async function closesOf(version: string) {
    let closes = 0;
    const createInterface = () => ({ question: async () => "Ada", close: () => (closes += 1) });
    await expect(load<Module>(version, { "node:readline/promises": { createInterface } }).ask(fail)).rejects.toThrow();
    return closes;
  }
  expect(await closesOf(text)).toBe(0);
  for (const output of mended(text).outputs) expect(await closesOf(output)).toBe(1);
});

describe("a listener", () => {
  class Client extends EventEmitter {
    static last: Client;
    async connect() {
      Client.last = this;
    }
    async query() {}
    async end() {
      this.removeAllListeners();
    }
  }
  const text = fixture("keeps-listening.mjs");
  const listen = 'client.on("notification", handle);';

  test.each([
    ["on the resource", text],
    [
      "added by a helper",
      text.replace(listen, "attach(client, handle);") + `function attach(client, handle) { ${listen} }`,
    ],
    ["before an early return", text.replace(/\}\n$/, "  if (handle) return;\n  await client.end();\n}\n")],
    [
      "added by the factory",
      `import pg from "pg";
      async function connect(handle) { const client = new pg.Client(); await client.connect(); ${listen} return client; }
      export async function listenForJobs(config, handle) {
        const client = await connect(handle);
        await client.query("LISTEN jobs");
      }`,
    ],
  ])("%s goes on hearing", async (_where, input) => {
    const { outputs, reasons } = mended(input);
    expect(reasons).toEqual(["still-listening"]);
    for (const version of [input, ...outputs]) {
      const heard: string[] = [];
      await load<Module>(version, { pg: { Client } }).listenForJobs({}, (job: string) => heard.push(job));
      Client.last.emit("notification", "job");
      expect(heard).toEqual(["job"]);
    }
  });

  test("is no obstacle if it is for errors, or if only a failure skips the release", () => {
    const forErrors = text.replace('"notification"', '"error"').replace("LISTEN jobs", "SELECT 1");
    expect(mended(forErrors).output).toContain("client.end()");
    expect(mended(text.replace(/\}\n$/, "  await client.end();\n}\n")).reasons).toEqual([]);
  });
});

describe("a browser that is only connected to", () => {
  const text = fixture("only-connected.mjs");
  async function callsOf(version: string, ask: () => unknown) {
    const calls: string[] = [];
    const close = async () => calls.push("close");
    const browser = {
      version: ask,
      close,
      [Symbol.asyncDispose]: close,
      disconnect: async () => calls.push("disconnect"),
    };
    await load<Module>(version, { "puppeteer-core": { connect: async () => browser } })
      .versionOf()
      .catch(() => {});
    return calls;
  }

  test("is disconnected", async () => {
    expect(await callsOf(text, () => "1")).toEqual([]);
    for (const output of mended(text).outputs) expect(await callsOf(output, () => "1")).toEqual(["disconnect"]);
  });

  test("is only quit where it was before", async () => {
    const quits = text.replace("  return", "  await browser.close();\n$&");
    expect(await callsOf(quits, fail)).toEqual([]);
    for (const output of mended(quits).outputs) {
      expect(await callsOf(output, fail)).toEqual(["disconnect"]);
      expect(await callsOf(output, () => "1")).toEqual(["close"]);
    }
  });
});

describe("what is made from a resource", () => {
  const more = `
    let shared;
    export async function stored() {
      const browser = await puppeteer.launch();
      [shared] = await browser.pages();
    }
    export async function handedOn(use) {
      const browser = await puppeteer.launch();
      await use({ endpoint: browser.wsEndpoint() });
    }
    const firstPage = async (browser) => (await browser.pages())[0];
    export async function throughHelper() {
      const browser = await puppeteer.launch();
      return { page: await firstPage(browser) };
    }
    export async function toCallback(use) {
      const browser = await puppeteer.launch();
      (await browser.pages()).forEach(use);
    }
    export async function afterItsBlock(use) {
      let page;
      if (use) {
        const browser = await puppeteer.launch();
        [page] = await browser.pages();
      }
      await page.title();
    }
    export async function notAwaited() {
      const browser = await puppeteer.launch();
      const [page] = await browser.pages();
      page.title();
    }
    export async function lockOfSession() {
      const connection = await mysql.createConnection();
      await connection.query("SELECT GET_LOCK('leader', 0)");
    }
    export async function inClosure() {
      const browser = await puppeteer.launch();
      const pages = await browser.pages();
      return () => pages[0].title();
    }`;

  test("keeps its owner open when it leaves the function", async () => {
    const text = fixture("returned-child.mjs") + more;
    const { outputs, reasons } = mended(text);
    expect(reasons).toEqual(Array(13).fill("outlived"));
    let closed = 0;
    const [close, parts] = [async () => (closed += 1), () => [{ title() {} }]];
    const owner = { pages: parts, contexts: parts, wsEndpoint: parts, prepare: parts, query: parts, close, end: close };
    const make = async () => ({ ...owner, [Symbol.asyncDispose]: close });
    const modules = {
      "playwright-core": { chromium: { launchPersistentContext: make, connectOverCDP: make } },
      "puppeteer-core": { launch: make },
      "mysql2/promise": { createConnection: make },
    };
    for (const version of [text, ...outputs])
      for (const run of Object.values(load<Module>(version, modules))) await run(() => {});
    expect(closed).toBe(0);
  });

  test("finishes its work before its owner is closed", async () => {
    const text = `import puppeteer from "puppeteer";
      export async function title() {
        const browser = await puppeteer.launch();
        const [page] = await browser.pages();
        return page.title();
      }`;
    for (const output of mended(text).outputs) {
      let state = "open";
      const title = () => new Promise((resolve) => setImmediate(() => resolve(state)));
      const launch = async () => ({ pages: () => [{ title }], close: () => (state = "closed") });
      expect(await load<Module>(output, { puppeteer: { launch } }).title()).toBe("open");
      expect(state).toBe("closed");
    }
  });

  test("is no obstacle when only data leaves", () => {
    const text = `import puppeteer from "puppeteer";
      import Database from "better-sqlite3";
      export async function titles() {
        const browser = await puppeteer.launch();
        const [page] = await browser.pages();
        return { title: await page.title() };
      }
      export function rows(path) {
        const db = new Database(path);
        const rows = db.prepare("SELECT 1").all();
        return rows;
      }`;
    const { output, reasons } = mended(text);
    expect(reasons).toEqual([]);
    expect(output.match(/\.close\(\)/g)).toHaveLength(2);
  });
});

describe("a constant that is needed after the release", () => {
  const text = fixture("untyped-let.ts");
  const inProject = (input: string, compilerOptions: object) =>
    mended(input, { name: "main.ts", files: { "tsconfig.json": JSON.stringify({ compilerOptions }) } });

  test.each([{}, { strict: true, noImplicitAny: false }, { strict: true }])("keeps its type with %j", (options) => {
    const { file, outputs } = inProject(text, options);
    expect(outputs).not.toContain(text);
    const texts = Object.fromEntries(
      [text, ...new Set(outputs)].map((version, index) => [`${file}${index}.ts`, version]),
    );
    for (const errors of Object.values(typeErrors(texts, { strict: false, ...options })))
      expect(errors).toEqual([expect.stringContaining("'noSuchMethod' does not exist on type 'string'")]);
  });

  test("still gets its value, and the file is closed first", async () => {
    const input = text.replace(/.*noSuchMethod.*\n/, "");
    const folder = project({ "a.txt": "text" });
    async function eventsOf(version: string, name: string) {
      const events: unknown[] = [];
      let handle: fs.promises.FileHandle | undefined;
      const open = async (file: string) => (handle = await fs.promises.open(file));
      const state = () => (handle?.fd === -1 ? "closed" : "open");
      const { load: read } = load<Module>(version, { "node:fs/promises": { open } });
      events.push(await read(path.join(folder, name), () => events.push(state())).catch(state));
      await handle?.close();
      return events;
    }
    const { output } = inProject(input, {});
    expect(await eventsOf(input, "a.txt")).toEqual(["closed", "text"]);
    expect(await eventsOf(output, "a.txt")).toEqual(["closed", "text"]);
    expect(await eventsOf(input, ".")).toEqual(["open"]);
    expect(await eventsOf(output, ".")).toEqual(["closed"]);
  });

  test("is left where it is if it would lose its type", () => {
    const longer = text.replace("  await file.close", "  await file.sync();\n$&");
    expect(inProject(longer, {})).toMatchObject({ reasons: ["needed-outside"], offered: [] });
    expect(inProject(longer.replace("const text", "const text: string"), {}).output).toContain("let text: string;");
  });
});
