import { existsSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { perBatch } from "./batch.ts";

const require = createRequire(import.meta.url);

const OPTIONS: NapiResolveOptions = {
  extensions: [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
  conditionNames: ["source", "import", "require", "node", "default"],
  mainFields: ["source", "module", "main", "types"],
};

let resolvers: { withPaths: ResolverFactory; plain: ResolverFactory } | undefined;

/** Files and configuration may have changed since the last batch. */
const resolutions = perBatch(() => {
  resolvers?.withPaths.clearCache();
  return new Map<string, string | undefined>();
});

function lookUp(importer: string, specifier: string): string | undefined {
  if (!resolvers) {
    const { ResolverFactory } = require("oxc-resolver") as typeof import("oxc-resolver");
    const withPaths = new ResolverFactory({ ...OPTIONS, tsconfig: "auto" });
    resolvers = { withPaths, plain: withPaths.cloneWithOptions(OPTIONS) };
  }
  // A broken tsconfig fails every lookup that reads it, so those that need none go first.
  const plain = (): string | undefined => resolvers?.plain.sync(path.dirname(importer), specifier).path;
  const withPaths = (): string | undefined => resolvers?.withPaths.resolveFileSync(importer, specifier).path;
  return specifier.startsWith(".")
    ? (plain() ?? withPaths())
    : (withPaths() ?? plain() ?? unbuiltSource(importer, specifier));
}

/** A linked workspace package whose build is missing still has its source. */
function unbuiltSource(importer: string, specifier: string): string | undefined {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  for (let folder = path.dirname(importer); name && folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const link = path.join(folder, "node_modules", name);
    if (existsSync(link)) return resolvers?.plain.sync(realpathSync(link), `./src${subpath}`).path;
  }
  return undefined;
}

/** The project's own source file that an import names. Installed packages are the catalogue's business. */
export function resolveImport(importer: string, specifier: string): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  const resolved = resolutions();
  const from = path.isAbsolute(importer) ? importer : path.resolve(importer);
  const key = `${path.dirname(from)}\0${specifier}`;
  if (!resolved.has(key)) {
    const file = lookUp(from, specifier);
    const isOwn = file !== undefined && (specifier.startsWith(".") || !/[\\/]node_modules[\\/]/.test(file));
    resolved.set(key, isOwn && /\.[cm]?[jt]sx?$/.test(file) ? file : undefined);
  }
  return resolved.get(key);
}
