// Installs the latest version of each catalogued library, and fails if its types lack a name that the catalogue uses.
// Usage: tsx test/catalog/check-types.ts
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import ts from "typescript";
import { repository } from "../support/repository.ts";
import { catalogClaims, type Claim } from "./names.ts";

const folder = path.join(repository, ".cache/catalog");
/** Libraries whose types are a package of their own. */
const TYPED_APART = [
  ...["node", "vscode", "pg", "pg-pool", "better-sqlite3", "proper-lockfile", "fs-extra", "graceful-fs", "tmp"],
  ...["mysql", "mssql", "oracledb", "amqplib", "ws", "ssh2", "ssh2-sftp-client", "ldapjs", "net-snmp", "redlock"],
  ...["cli-progress", "three"],
];
/** Modules that the platform gives. */
const PROVIDED = ["sqlite", "vscode"];

/** Names that no package has: the aliases and globals of Nuxt and Svelte, Bun's modules, and a generated client. */
function isGenerated({ module, path }: Claim): boolean {
  return (
    /^[#$]|^bun:|^@prisma\//.test(module) ||
    (module === "globalThis" && /^((use|define)[A-Z]|\$effect|(navigateTo|callOnce|onNuxtReady)$)/.test(path)) ||
    path === "definePageMeta"
  );
}

/** Names of other versions that are in wide use, and one that Node has and does not document. */
const UNTYPED =
  /^(mobx#action\.bound|(@redis\/client|redis)#createClient\(\)\.end|redlock#.*\.release|fs#Dir\.entries|@angular\/core#afterRender|@skeletonlabs\/.*)$/;

const nameOf = ({ module, path, member }: Claim): string => `${module}#${path}${member ? `.${member}` : ""}`;

const claims = catalogClaims().filter((claim) => !isGenerated(claim) && !UNTYPED.test(nameOf(claim)));
const modules = [...new Set(claims.map(({ module }) => module))].filter((module) => module !== "globalThis");

function install(): void {
  const packages = modules
    .filter((module) => !isBuiltin(module) && !PROVIDED.includes(module) && !module.includes("scopewise"))
    .map((module) => module.split("/", module.startsWith("@") ? 2 : 1).join("/"));
  const typings = TYPED_APART.map((name) => `@types/${name}`);
  const dependencies = Object.fromEntries([...packages, ...typings].map((name) => [name, "latest"]));
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  const flags = ["--ignore-scripts", "--omit=optional", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags], { cwd: folder, stdio: "pipe", shell: process.platform === "win32" });
}

install();
const entry = path.join(folder, "imports.ts");
const specifierOf = (module: string) =>
  module === "sqlite" ? "node:sqlite" : module.replace(/^scopewise/, "@scopewise");
fs.writeFileSync(entry, modules.map((module) => `import {} from "${specifierOf(module)}";\n`).join(""));
const runtime = path.join(repository, "packages/runtime/src");
const program = ts.createProgram([entry], {
  module: ts.ModuleKind.Preserve,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: ["node", "vscode"],
  typeRoots: [path.join(folder, "node_modules/@types")],
  paths: {
    "@scopewise/runtime": [`${runtime}/index.ts`],
    "@scopewise/runtime/*": [`${runtime}/*/index.ts`, `${runtime}/*.ts`],
  },
  strict: true,
});
const checker = program.getTypeChecker();
const imports = program.getSourceFile(entry)?.statements.filter(ts.isImportDeclaration) ?? [];

const target = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** A class stands for its statics and its instances, and a namespace for its exports. */
function typesOf(symbol: ts.Symbol): ts.Type[] {
  const type = checker.getTypeOfSymbol(symbol);
  const instances = type.getConstructSignatures().map((signature) => signature.getReturnType());
  return [type, checker.getDeclaredTypeOfSymbol(symbol), ...instances];
}

function membersOf(symbols: readonly ts.Symbol[], types: readonly ts.Type[], name: string): ts.Symbol[] {
  const isIt = (symbol: ts.Symbol) => symbol.name === name || symbol.name.startsWith(`__${name}@`);
  const exported = symbols
    .filter(({ flags }) => flags & ts.SymbolFlags.Module)
    .flatMap((it) => checker.getExportsOfModule(it));
  const properties = types.flatMap((type) => checker.getPropertiesOfType(checker.getNonNullableType(type)));
  return [...exported, ...properties].filter(isIt).map(target);
}

function rootsOf(module: string, name: string): ts.Symbol[] {
  if (module === "globalThis") {
    const found = checker.resolveName(name, undefined, ts.SymbolFlags.Value | ts.SymbolFlags.Type, false);
    return found ? [found] : [];
  }
  const symbol = checker.getSymbolAtLocation(imports[modules.indexOf(module)].moduleSpecifier);
  if (!symbol) return [];
  const assigned = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
  const whole = assigned ? target(assigned) : symbol;
  const defaults = [...membersOf([symbol], [], "default"), whole];
  return name === "default" ? defaults : membersOf([symbol, ...defaults], defaults.flatMap(typesOf), name);
}

function holds({ module, path, member }: Claim): boolean {
  let symbols: ts.Symbol[] = [];
  let types: ts.Type[] = [];
  for (const [index, step] of path
    .split(".")
    .concat(member ?? [])
    .entries()) {
    const name = step.replace("()", "");
    symbols = index === 0 ? rootsOf(module, name) : membersOf(symbols, types, name);
    if (symbols.length === 0) return false;
    types = symbols.flatMap(typesOf);
    if (name === step) continue;
    types = types
      .flatMap((type) => type.getCallSignatures())
      .flatMap((it) => checker.getAwaitedType(it.getReturnType()) ?? []);
  }
  return true;
}

const isFunction = ({ module, member = "", orFunction }: Claim) => orFunction && holds({ module, path: member });
const missing = claims.filter((claim) => !holds(claim) && !isFunction(claim));
for (const claim of missing) console.log(`Not found: ${nameOf(claim)}`);
console.log(`${claims.length - missing.length} of ${claims.length} names found, in ${modules.length} modules.`);
process.exitCode = missing.length > 0 ? 1 : 0;
