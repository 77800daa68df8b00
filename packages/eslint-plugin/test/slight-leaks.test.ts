import { expect, test } from "vitest";
import { lint } from "./support/lint.ts";

function kindsIn(code: string, rules: string[]): (string | undefined)[] {
  return lint(`import fs from "node:fs";\n${code}`, "/app/source.js", { rules }).map(({ messageId }) => messageId);
}

/** Each case is wrong as it stands, and right once the first text in `mend` is replaced by the second. */
const CASES: { name: string; kind: string; code: string; mend: [string, string] }[] = [
  {
    name: "a file whose last stage fails",
    kind: "pipeSource",
    code: `export function unpack(path, unzip, sink, fail) {
      fs.createReadStream(path).pipe(unzip).pipe(sink).on("error", fail);
    }`,
    mend: ['.on("error", fail)', ""],
  },
  {
    name: "a file that is piped to a response",
    kind: "pipeSource",
    code: `export function serve(path, response) {
      const file = fs.createReadStream(path);
      file.pipe(response);
    }`,
    mend: ["file.pipe", 'response.on("close", () => file.destroy()); file.pipe'],
  },
  {
    name: "an outer variable that each call fills",
    kind: "replaced",
    code: `let watcher;
    export function follow(path, changed) { watcher = fs.watch(path, changed); }
    export function unfollow() { watcher?.close(); }`,
    mend: ["watcher = fs", "unfollow(); watcher = fs"],
  },
  {
    name: "a media stream that is only asked for",
    kind: "never",
    code: `export async function askPermission() {
      const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
      return true;
    }`,
    mend: ["return", "stream.getTracks().forEach((track) => track.stop()); return"],
  },
  {
    name: "a file whose path is spelled out twice",
    kind: "skipped",
    code: `export async function load(base, code, run) {
      fs.writeFileSync(base + ".mjs", code);
      await run(base); fs.unlinkSync(base + ".mjs");
    }`,
    mend: [
      'await run(base); fs.unlinkSync(base + ".mjs");',
      'try { await run(base); } finally { fs.unlinkSync(base + ".mjs"); }',
    ],
  },
  {
    name: "a span that ends inside its scope",
    kind: "skipped",
    code: `export function traced(tracer, work) {
      const span = tracer.startSpan("work");
      return tracer.withSpan(span, async () => { await work(); span.end(); });
    }`,
    mend: ["await work(); span.end();", "try { await work(); } finally { span.end(); }"],
  },
  {
    name: "a span that ends only when a promise is fulfilled",
    kind: "skipped",
    code: `export function traced(tracer, url) {
      const span = tracer.startSpan("work");
      return fetch(url).then(() => span.finish());
    }`,
    mend: [".then(", ".finally("],
  },
  {
    name: "a link that is closed on one failure only",
    kind: "skipped",
    code: `export async function attach(browser) {
      const link = await browser.openLink();
      const target = await link.firstTarget();
      if (!target) { link.close(); throw new Error("Nothing to attach to"); }
      return link;
    }`,
    mend: ["firstTarget()", "firstTarget().catch(() => undefined)"],
  },
];

test.each(CASES)("$name is left to strict", ({ kind, code, mend }) => {
  expect(kindsIn(code, ["no-undisposed-resource"])).toEqual([kind]);
  expect(kindsIn(code, [])).toEqual([]);
  expect(kindsIn(code.replace(...mend), ["no-undisposed-resource"])).toEqual([]);
});

test("a media stream is offered no edit", () => {
  const code = `export async function record(use) {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
    await use(stream.id);
    stream.getTracks().forEach((track) => track.stop());
  }`;
  const messages = lint(code, "/app/source.js", { rules: ["no-undisposed-resource"] });
  expect(messages.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([["skipped", undefined]]);
});
