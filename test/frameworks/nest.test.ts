import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Folder } from "../support/folder.ts";
import { repository, tools } from "../support/repository.ts";

const application = `
import "reflect-metadata";
import { applyDecorators, Controller, Get, Module, Param, UseGuards } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { contextManager, scoped, wrap } from "@scopewise/runtime";

let isOpen = false;
const open = contextManager(function* () {
  isOpen = true;
  try { yield; } finally { isOpen = false; }
});
const Locked = UseGuards({ canActivate: () => false });
const Wrapped = (_target, _key, descriptor) => ({ ...descriptor, value: wrap(open, descriptor.value) });
async function answer(id) {
  await null;
  return id + (isOpen ? " in scope" : " out of scope");
}

@Controller()
class Routes {
  @scoped(open) @Get("above/:id") above(@Param("id") id: string) { return answer(id); }
  @Get("below/:id") @scoped(open) below(@Param("id") id: string) { return answer(id); }
  @Wrapped @Get("wrapped/:id") wrapped(@Param("id") id: string) { return answer(id); }
  @applyDecorators(Get("composed/:id"), scoped(open)) composed(@Param("id") id: string) { return answer(id); }
  @Get("guard-below/:id") @scoped(open) @Locked guardBelow() { return "let in"; }
  @Locked @scoped(open) @Get("guard-above/:id") guardAbove() { return "let in"; }
}

@Module({ controllers: [Routes] })
class Application {}

const server = await NestFactory.create(Application, { logger: false });
await server.listen(0, "127.0.0.1");
for (const route of process.argv.slice(2)) {
  const response = await fetch(await server.getUrl() + "/" + route + "/7");
  console.log(route, response.ok ? await response.text() : response.status);
}
await server.close();
`;

test("NestJS keeps its routes, parameters and guards under @scoped and wrap, in either order", async () => {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators: true, emitDecoratorMetadata: true };
  using folder = new Folder({ "main.mjs": ts.transpileModule(application, { compilerOptions }).outputText });
  const installed = (name: string) => [name, path.join(repository, "test/node_modules", name)];
  folder.link({
    "@scopewise/runtime": tools.runtime,
    ...Object.fromEntries(["@nestjs/common", "@nestjs/core", "reflect-metadata"].map(installed)),
  });
  const open = ["above", "below", "wrapped", "composed"];
  const guarded = ["guard-below", "guard-above"];
  const output = await folder.output(process.execPath, ["main.mjs", ...open, ...guarded]);
  expect(output.trim().split("\n")).toEqual([
    ...open.map((route) => `${route} 7 in scope`),
    ...guarded.map((route) => `${route} 403`),
  ]);
});
