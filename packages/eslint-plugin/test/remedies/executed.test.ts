import path from "node:path";
import * as unctx from "unctx";
import { expect, test } from "vitest";
import { load } from "../../../codemod/test/fix-leaks/load.ts";
import { project } from "../../../codemod/test/support/compiler.ts";
import plugin from "../../src/index.ts";
import { findingsIn, offersFor } from "./support.ts";

/** A module whose `run` shows one fault, with what it gives before and after the first suggestion. */
const faults: Record<string, { text: string; before: unknown; after: unknown }> = {
  "no-premature-scope-exit": {
    text: `let depth = 0;
      function nested(work) {
        depth++;
        try {
          return work();
        } finally {
          depth--;
        }
      }
      export const run = () => nested(async () => {
        await null;
        return depth;
      });`,
    before: 0,
    after: 1,
  },
  "no-undisposed-resource": {
    text: `import { ReadableStream } from "node:stream/web";
      const stream = ReadableStream.from([1, 2]);
      async function first() {
        const reader = stream.getReader();
        const { value } = await reader.read();
        return value;
      }
      export async function run() {
        return { value: await first(), locked: stream.locked };
      }`,
    before: { value: 1, locked: true },
    after: { value: 1, locked: false },
  },
  "no-read-outside-scope": {
    text: `import { createContext } from "unctx";
      const site = createContext();
      async function title() {
        await null;
        return site.use().name;
      }
      export const run = () => site.call({ name: "cafe" }, title);`,
    before: "Context is not available",
    after: "cafe",
  },
  "no-use-after-dispose": {
    text: `import { open } from "node:fs/promises";
      export async function run(path) {
        const file = await open(path);
        await file.close();
        return file.readFile("utf8");
      }`,
    before: expect.stringMatching(/closed|EBADF/),
    after: "text",
  },
  "no-context-leak": {
    text: `import { createContext } from "@scopewise/runtime/context";
      const request = createContext();
      async function handle() {
        using _ = request.enter({ user: "ada" });
        await null;
        return request.get("user");
      }
      export async function run() {
        const pending = handle();
        return { caller: request.find("user"), callee: await pending };
      }`,
    before: { caller: "ada", callee: "ada" },
    after: { caller: undefined, callee: "ada" },
  },
  "require-cleanup-on-throw": {
    text: `import { contextManager, within } from "@scopewise/runtime";
      const stack = [];
      const indented = contextManager(function* () {
        stack.push("  ");
        yield;
        stack.pop();
      });
      export function run() {
        try {
          within(indented(), () => JSON.parse("{"));
        } catch {}
        return stack;
      }`,
    before: ["  "],
    after: [],
  },
  "require-single-yield": {
    text: `import { contextManager, within } from "@scopewise/runtime";
      const timed = contextManager(function* (enabled) {
        if (!enabled) return;
        yield;
      });
      export const run = () => within(timed(false), () => "ran");`,
    before: expect.stringContaining("yield"),
    after: "ran",
  },
  "require-state-restore": {
    text: `const logger = { level: "info" };
      async function quietly(work) {
        const previous = logger.level;
        logger.level = "silent";
        await work();
        logger.level = previous;
      }
      export const run = () => quietly(() => Promise.reject()).catch(() => logger.level);`,
    before: "silent",
    after: "info",
  },
  "await-async-cleanup": {
    text: `import { defer } from "@scopewise/runtime";
      const events = [];
      async function work() {
        using _ = defer(async () => {
          await new Promise((resolve) => setImmediate(resolve));
          events.push("flushed");
        });
      }
      export async function run() {
        await work();
        return [...events];
      }`,
    before: [],
    after: ["flushed"],
  },
  "no-swallowed-error": {
    text: `import { contextManager, within } from "@scopewise/runtime";
      const logged = contextManager(function* (log) {
        try {
          yield;
        } catch (error) {
          log.push(error);
        }
      });
      export const run = () => within(logged([]), () => {
        throw new Error("lost");
      });`,
    before: undefined,
    after: "lost",
  },
  "require-member-disposal": {
    text: `import { open } from "node:fs/promises";
      class Log {
        async start(path) {
          this.file = await open(path);
        }
        async close() {}
      }
      export async function run(path) {
        const log = new Log();
        await log.start(path);
        await log.close();
        const isOpen = log.file.fd !== -1;
        await log.file.close();
        return isOpen;
      }`,
    before: true,
    after: false,
  },
};

async function outcomeOf(text: string, file: string): Promise<unknown> {
  try {
    return await load<{ run(path: string): unknown }>(text, { unctx }).run(file);
  } catch (error) {
    return (error as Error).message;
  }
}

const rules = Object.keys(plugin.rules).filter((name) => plugin.rules[name]?.meta?.hasSuggestions);

test.each(rules)("%s: the fault does harm, and its suggestion ends it", async (rule) => {
  const { text, before, after } = faults[rule] ?? expect.unreachable(`No fault is written for ${rule}.`);
  const folder = project({ "data.txt": "text" });
  const [offer = expect.unreachable("Nothing is offered.")] = offersFor(text, path.join(folder, "fault.js"));
  expect(offer.finding.rule).toBe(rule);
  expect(await outcomeOf(text, path.join(folder, "data.txt"))).toEqual(before);
  expect(await outcomeOf(offer.output, path.join(folder, "data.txt"))).toEqual(after);
});

const archive = `import { contextManager, within } from "@scopewise/runtime";
  const out = [];
  class Archive {
    isOpen = true;
    add(text) {
      out.push(JSON.parse(text));
    }
    close() {
      CLOSE;
    }
    [Symbol.dispose]() {
      this.close();
    }
  }
  export function run() {
    try {
      work();
    } catch {}
    return out;
  }`;

test.each([
  [
    "require-cleanup-on-throw",
    `const packing = contextManager(function* () {
      const archive = new Archive();
      yield archive;
      archive.close();
    });
    const work = () => within(packing(), (archive) => archive.add("{"));`,
  ],
  [
    "require-member-disposal",
    `class Job {
      archive = new Archive();
      [Symbol.dispose]() {}
    }
    function work() {
      using job = new Job();
      job.archive.add("{");
    }`,
  ],
  [
    "no-use-after-dispose",
    `function work() {
      const archive = new Archive();
      archive.close();
      archive.add("1");
    }`,
  ],
])("%s offers to add or move a close that only releases, and not one that completes", async (rule, code) => {
  const file = path.join(project({}), "fault.js");
  const [releasing, completing] = ["this.isOpen = false", 'out.push("END")'].map(
    (close) => `${archive.replace("CLOSE", close)}\n${code}`,
  );
  const [offer] = offersFor(releasing, file);
  expect(offer?.finding.rule).toBe(rule);
  expect(await outcomeOf(offer.output, file)).toEqual(await outcomeOf(releasing, file));
  expect(findingsIn(completing, file)).toMatchObject([{ rule }]);
  expect(offersFor(completing, file)).toEqual([]);
  // The same edit, made by hand, would change what is written.
  const edited = offer.output.replace("this.isOpen = false", 'out.push("END")');
  expect(await outcomeOf(edited, file)).not.toEqual(await outcomeOf(completing, file));
});
