import fc from "fast-check";

/** Types that the programs either import or declare themselves. */
export const TYPES = `
export class Conn { readonly kind = "conn"; id = 1; close(): void {} }
export class File { readonly kind = "file"; unlink(): void {} }
export type Maybe = Conn | undefined;
export type Either = Conn | File;
export type Optional<T> = T | null | undefined;
export interface Holder { conn?: Conn; either: Either; always: Conn }
export declare function work(value?: unknown): boolean;
export declare function release(conn: Conn): void;
export declare function connect(): Conn;
export declare function isConn(value: unknown): value is Conn;
export declare function usable(value: unknown): value is Conn;
export declare function assertConn(value: unknown): asserts value is Conn;
export declare function demand(value: unknown): asserts value;
export declare function bye(): never;
export declare function get<T>(): T;
`;

const IMPORTS = `import { Conn, File, work, release, connect, isConn, usable, assertConn, demand, bye, get } from "./types.ts";
import type { Maybe, Either, Optional, Holder } from "./types.ts";\n`;

const type = fc.constantFrom(
  "Conn",
  "Conn | undefined",
  "Conn | undefined",
  "Conn | null",
  "Conn | string",
  "Conn | false",
  "Maybe",
  "Either",
  "Optional<Conn>",
  "unknown",
);

/** A function around `BODY`, and the reference in it whose type is `TYPE`. */
const holder = fc.constantFrom(
  ["export function run() {\nconst x = get<TYPE>();\nBODY\n}", "x"],
  ["export function run() {\nlet x = get<TYPE>();\nBODY\n}", "x"],
  ["export function run() {\nlet x: TYPE = connect();\nBODY\n}", "x"],
  ["export function run() {\nlet x: TYPE;\nBODY\n}", "x"],
  ["export function run() {\nlet x;\nBODY\n}", "x"],
  ["export function run() {\nlet x: TYPE | undefined = undefined;\nBODY\n}", "x"],
  ["export function run() {\nlet x: TYPE | undefined;\nBODY\n}", "x"],
  ["export function run() {\nlet x = null;\nBODY\n}", "x"],
  ["export function run() {\nvar x = get<TYPE>();\nBODY\n}", "x"],
  ["export function run(x: TYPE) {\nBODY\n}", "x"],
  ["export function run(x: TYPE = connect()) {\nBODY\n}", "x"],
  ["export function run({ x }: { x: TYPE }) {\nBODY\n}", "x"],
  ["export function run<T extends TYPE>(x: T) {\nBODY\n}", "x"],
  ["let x = get<TYPE>();\nexport function run() {\nBODY\n}", "x"],
  ["export let x: TYPE = get();\nexport function run() {\nBODY\n}", "x"],
  ["export function run(owner: { x: TYPE }) {\nBODY\n}", "owner.x"],
  ["export function run(owner: { readonly x?: TYPE }) {\nBODY\n}", "owner.x"],
  ["export function run(owner: Holder) {\nBODY\n}", "owner.conn"],
  ["export function run(owner: Holder) {\nBODY\n}", "owner.either"],
  ["export function run(owner?: Holder) {\nif (!owner) return;\nBODY\n}", "owner.always"],
  ["export function run(list: [TYPE]) {\nBODY\n}", "list[0]"],
  ["export function run(map: Record<string, TYPE>, key: string) {\nBODY\n}", "map[key]"],
  ["export class Owner {\nx: TYPE = get();\nrun() {\nBODY\n}\n}", "this.x"],
  ["export class Owner {\n#x = get<TYPE>();\nrun() {\nBODY\n}\n}", "this.#x"],
  ["export class Owner {\nx: TYPE;\nconstructor() {\nBODY\n}\n}", "this.x"],
);

const narrowing = fc.constantFrom(
  "SITE",
  "if (!@) return;\nSITE",
  "if (@ == null) throw new Error();\nSITE",
  "if (!@) bye();\nSITE",
  "if (@) {\nSITE\n}",
  "if (!@) @ = connect();\nSITE",
  "if (typeof @ === 'string') return;\nSITE",
  "if (typeof @ === 'string') @ = connect();\nSITE",
  "if (@ === false) return;\nSITE",
  "if (@ instanceof Conn) {\nSITE\n}",
  "if (!('close' in @)) return;\nSITE",
  "if (@.kind === 'conn') {\nSITE\n}",
  "if (@?.id !== 1) return;\nSITE",
  "switch (@.kind) {\ncase 'conn':\nSITE\n}",
  "if (!isConn(@)) return;\nSITE",
  "const fine = usable(@);\nif (!fine) return;\nSITE",
  "assertConn(@);\nSITE",
  "demand(@);\nSITE",
  "@ = connect();\nSITE",
  "@ = new Conn();\nSITE",
  "if (work()) @ = connect();\nSITE",
  "try { @ = connect(); } catch { return; }\nSITE",
  "if (@ === undefined || @ === null) return;\nSITE",
  "for (const turn of [1, 2]) {\nif (!@) continue;\nSITE\n}",
  "@ ??= connect();\nSITE",
  "@ ||= connect();\nSITE",
  "while (@) {\nSITE\n}",
  "@ = connect();\nwhile (work()) {\nrelease(@);\nSITE\n}",
);

const body = fc.constantFrom(
  "work();",
  "work();",
  "@ = connect();\nwork(@.id);",
  "work();\n@ = get();",
  "@ = undefined;",
);
const handler = fc.constantFrom("", "", "catch { work(); } ");

const cleanup = fc.constantFrom(
  "@.close();",
  "@.close();",
  "@?.close();",
  "@!.close();",
  "if (@) @.close();",
  "if (@) release(@);",
  "@ && release(@);",
  "release(@);",
  "release(@ ?? connect());",
  "const { id } = @;\nwork(id);",
  "const copy = @;\ncopy.close();",
  "[@].forEach(release);",
  "work(() => @.close());",
  "@.id = 2;\nwork();",
  "@.close();\n@ = undefined;",
  "work();\n@ = connect();",
  "work();\n@ ??= connect();",
  "assertConn(@);",
  "demand(@);",
  "if (work()) bye();",
  "@ = undefined;",
  "@ = saved;",
  "@ = saved;",
  "@ = saved;",
  "if (@ !== undefined) @.close();",
  "if (isConn(@)) @.close();",
  "work({ id: @.id });",
);

const after = fc.constantFrom(
  "",
  "",
  "@.close();",
  "release(@);",
  "@ = get();",
  "work(() => @.close());",
  "work(@?.id);",
  "if (@) work(@.id);",
  "const again = @;\n@ = get();\n@ = again;",
);

/** A module whose `finally` may depend on what the compiler knows from the flow. Many do not type-check to begin with. */
export const typedPrograms: fc.Arbitrary<string> = fc
  .record({ type, holder, narrowing, body, handler, cleanup, after, imports: fc.boolean() })
  .map(({ type, holder: [frame, reference], narrowing, body, handler, cleanup, after, imports }) => {
    const saving = cleanup.includes("saved") ? "const saved = @;\n" : "";
    const site = `${saving}try {\n${body}\n} ${handler}finally {\n${cleanup}\n}\n${after}`;
    const code = frame.replace("BODY", narrowing.replace("SITE", site)).replaceAll("TYPE", type);
    return `${imports ? IMPORTS : TYPES}\n${code.replaceAll("@", reference)}\n`;
  });
