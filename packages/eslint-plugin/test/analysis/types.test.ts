import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { repository } from "../../../../test/support/repository.ts";
import { fixtures, lint } from "../support/lint.ts";
import { marked, Project } from "./project.ts";

const main = `
import { connect, cursor, find, pools, later, Lease } from "vendor";
import type { FileHandle } from "node:fs/promises";
let depth = 0;
function quietly<T>(fn: () => T): T { depth++; try { return fn(); } finally { depth--; } }
export const loads = () => quietly(() => later()); // <- no-premature-scope-exit
export function made() {
  const first = connect(); // <- no-undisposed-resource
  const second = new Lease(); // <- no-undisposed-resource
  return first.id + second.id;
}
export function notMade() {
  const found = find();
  const rows = cursor();
  const timer = setTimeout(() => {}, 1);
  using held = connect();
  return [found.id, rows.next(), timer.hasRef(), held.id];
}
export async function fromAList() {
  const client = await pools[0].connect(); // <- no-undisposed-resource
  await client.query("select 1");
}
export function dropped(files: FileHandle[]) {
  for (const file of files) file.close(); // <- await-async-cleanup
}`;

const cases = path.join(fixtures, "cases");
const names = fs.readdirSync(cases);
const project = new Project({
  ...Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(cases, name))])),
  "main.ts": main,
  "node_modules/@types/pg/index.d.ts": `export class Pool { connect(): Promise<PoolClient> }
    export interface PoolClient { query(sql: string, values?: unknown[]): Promise<any>; release(): void }`,
  "node_modules/vendor/index.d.ts": `import type { Pool } from "pg";
    export class Lease { id: number; [Symbol.dispose](): void }
    export function connect(): Lease;
    export function find(): Lease;
    export function cursor(): Generator<number>;
    export function later(): Promise<void>;
    export const pools: Pool[];`,
});
afterAll(() => project[Symbol.dispose]());

const program = ts.createProgram(
  ["main.ts", ...names].map((name) => project.path(name)),
  {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    typeRoots: [path.join(repository, "node_modules/@types")],
    types: ["node"],
  },
);

test("the checker answers what the source does not", () => {
  expect(project.findings("main.ts", { program })).toEqual(marked(main));
});

test("declaration files answer without a program, for all but the elements of a list", () => {
  expect(project.findings("main.ts")).toEqual(marked(main).slice(0, 3));
});

test.each(names)("%s gets the same findings with types", (name) => {
  expect(lint(project.read(name), project.path(name), { program })).toEqual(
    lint(project.read(name), project.path(name)),
  );
});
