import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { useProject } from "../support/project.ts";

const project = useProject();
const read = (file: string) => readFileSync(new URL(file, import.meta.url), "utf8");

const EVENTS = "( ) ( getter ) ( ada ) plain/1 [ ( ada ) ] bob ( bob ) [ bob ] NoScopeError TypeError\n";

it("has the public signatures, from import and from require", () => {
  const files = ["signatures.mts", "signatures.cts"];
  for (const file of files) project.write(file, read("signatures.ts"));
  expect(project.compile(files, { noEmit: true })).toBe("");
});

it("has declarations that need neither Node's types nor the disposable lib", () => {
  project.write("bare.ts", 'export * from "@scopewise/runtime"; export * from "@scopewise/runtime/context";');
  expect(project.compile(["bare.ts"], { noEmit: true, types: [], skipLibCheck: false })).toBe("");
});

it("checks and runs standard decorators", () => {
  project.write("standard.ts", read("decorators.ts"));
  project.write(
    "fields.ts",
    `import { contextManager, scoped } from "@scopewise/runtime";
    import { createContext } from "@scopewise/runtime/context";
    const traced = contextManager(function* () { console.log("("); yield; console.log(")"); });
    class Button {
      @scoped(traced) onClick = async (label: string) => this.#print(await label);
      @scoped(traced) #print(label: string) { console.log(label); }
    }
    declare const lock: () => import("@scopewise/runtime").AsyncContextManager;
    () => class {
      @scoped(lock) awaited = async () => 1;
      // @ts-expect-error
      @scoped(lock) sync = () => 1;
    };
    await new Button().onClick("ok");
    try {
      // @ts-expect-error
      class Plain { @(createContext<{ user: string }>().attr("user")) user = ""; }
    } catch (error) { console.log((error as Error).message); }`,
  );
  project.compile(["standard.ts", "fields.ts"]);
  expect(project.run(["standard.js"])).toBe(EVENTS);
  expect(project.run(["fields.js"])).toBe("(\n(\nok\n)\n)\nattr() goes on an accessor. Write `accessor user`.\n");
});

it("checks and runs legacy decorators", () => {
  const source = read("decorators.ts").replace(/.*unless the decorator is legacy.*/, "");
  project.write("accessor.ts", source);
  project.write("declared.ts", source.replace("accessor user!", "declare user"));
  project.compile(["accessor.ts", "declared.ts"], { experimentalDecorators: true });
  expect([project.run(["accessor.js"]), project.run(["declared.js"])]).toEqual([EVENTS, EVENTS]);
});
