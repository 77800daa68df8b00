import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { frameworkOf } from "../syntax/script-blocks.ts";
import { isInstalled } from "../syntax/source.ts";
import { Conventions } from "./conventions.ts";
import { sourceEntriesOf, Workspaces } from "./workspaces.ts";

const OWN: NapiResolveOptions = {
  extensions: [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts", ".vue"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs", ".d.mts"],
    ".cjs": [".cts", ".cjs", ".d.cts"],
  },
  conditionNames: ["source", "import", "require", "node", "default"],
  mainFields: ["source", "module", "main", "types"],
};

/** In an installed package, `index.d.ts` stands beside the `index.js` that runs. */
const INSTALLED: NapiResolveOptions = {
  extensions: [".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx"],
  conditionNames: ["import", "require", "node", "default"],
  mainFields: ["module", "main"],
};

const PACKAGE = /^((?:@[^/]+\/)?[^/.#][^/]*)(.*)$/;

interface Resolvers {
  readonly withPaths: ResolverFactory;
  readonly own: ResolverFactory;
  readonly installed: ResolverFactory;
}

function createResolvers(): Resolvers {
  const { ResolverFactory } = createRequire(import.meta.url)("oxc-resolver") as typeof import("oxc-resolver");
  const withPaths = new ResolverFactory({ ...OWN, tsconfig: "auto" });
  return { withPaths, own: withPaths.cloneWithOptions(OWN), installed: withPaths.cloneWithOptions(INSTALLED) };
}

/** Finds the file behind an import. It remembers what the disk held until it is told to forget. */
export class Resolver {
  readonly conventions = new Conventions();
  #resolvers: Resolvers | undefined;
  #workspaces = new Workspaces();

  forget(): void {
    this.#resolvers?.withPaths.clearCache();
    this.#workspaces.forget();
    this.conventions.forget();
  }

  resolve(importer: string, specifier: string, wanted: "code" | "types"): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const resolvers = (this.#resolvers ??= createResolvers());
    const from = path.resolve(importer);
    const isTyped = wanted === "types" || (isInstalled(from) && /\.d\.[cm]?ts$/.test(from));
    const file = isTyped ? resolvers.own.resolveDtsSync(from, specifier).path : this.#code(resolvers, from, specifier);
    return file !== undefined && (/\.[cm]?[jt]sx?$/.test(file) || frameworkOf(file)) ? file : undefined;
  }

  #code({ withPaths, own, installed }: Resolvers, importer: string, specifier: string): string | undefined {
    const folder = path.dirname(importer);
    const asInstalled = (): string | undefined => installed.sync(folder, specifier).path;
    // A broken tsconfig fails every lookup that reads it, so each has a twin that needs none.
    const plain = (): string | undefined => own.sync(folder, specifier).path;
    if (isInstalled(importer)) return asInstalled() ?? plain();
    const aliased = (): string | undefined => withPaths.resolveFileSync(importer, specifier).path;
    if (specifier.startsWith(".")) return plain() ?? aliased();
    const byConvention = (): string | undefined => {
      const target = this.conventions.unalias(importer, specifier);
      return target && own.sync(folder, target).path;
    };
    const found = aliased() ?? plain() ?? byConvention();
    if (found !== undefined && isInstalled(found)) return asInstalled() ?? found;
    const [, name, subpath = ""] = PACKAGE.exec(specifier) ?? [];
    const isSource = found !== undefined && /(?<!\.d)\.[cm]?tsx?$/.test(found);
    const home = name === undefined || isSource ? undefined : this.#workspaces.folderOf(name, folder);
    // A workspace package's build may be stale or missing.
    for (const entry of home === undefined ? [] : sourceEntriesOf(home, subpath, found)) {
      const source = own.sync(home as string, entry).path;
      if (source !== undefined) return source;
    }
    return found;
  }
}
