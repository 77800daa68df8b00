import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { isInstalled } from "../syntax/source.ts";
import { ifReadable } from "./readable.ts";

/* What Nuxt, SvelteKit and unplugin-auto-import would generate: the aliases, and the names that need no import. */

interface Layout {
  readonly aliases: ReadonlyMap<string, string>;
  /** The packages whose exports need no import. */
  readonly packages: readonly string[];
  /** The folders whose exports need none. One that ends in `**` counts with all that is below it. */
  readonly folders: readonly string[];
  /** Nuxt's server code has names of its own. */
  readonly server?: { readonly root: string; readonly layout: Layout };
}

const NUXT_PACKAGES = ["#app", "vue", "pinia", "vue-i18n", "@vueuse/core"];
const SCRIPT = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]sx?$/;
const DECLARED = /^export\s+(?:async\s+)?(?:function\b\s*\*?|const\b|let\b|class\b)\s*([\w$]+)/gm;
const LISTED = /^export\s*(?:const\s*)?\{([^}]*)\}/gm;

function namesIn(folder: string): string[] {
  return ifReadable(() => readdirSync(folder).sort()) ?? [];
}

/** The strings of the first list under this key. A configuration is code, and is never run. */
function listUnder(key: string, text: string): string[] {
  const list = new RegExp(String.raw`\b${key}\s*:\s*\[([^\]]*)`).exec(text)?.[1] ?? "";
  return [...list.matchAll(/["'`]([^"'`]+)["'`]/g)].map(([, item = ""]) => item);
}

function nuxtLayout(root: string, names: readonly string[], config: string): Layout {
  const named = /\bsrcDir\s*:\s*["']([^"']+)/.exec(config)?.[1];
  const hasApp = names.includes("app") && !names.some((name) => /^(app\.vue|pages|composables)$/.test(name));
  const source = path.resolve(root, named ?? (hasApp ? "app" : "."));
  const shared = path.join(root, "shared");
  const aliases = new Map(Object.entries({ "~": source, "@": source, "~~": root, "@@": root, "#shared": shared }));
  const own = ["composables", "utils", "stores", ...listUnder("dirs", config).map((it) => it.replace(/^[~@]\//, ""))];
  const common = path.join(shared, "utils");
  const server = path.join(root, "server");
  return {
    aliases,
    packages: NUXT_PACKAGES,
    folders: [...own.map((folder) => path.resolve(source, folder)), common],
    server: {
      root: server + path.sep,
      layout: { aliases, packages: [], folders: [path.join(server, "utils/**"), common] },
    },
  };
}

function layoutIn(root: string, names: readonly string[]): Layout | undefined {
  const configOf = (tool: string): string | undefined => {
    const name = names.find((it) => it.startsWith(`${tool}.config.`) && SCRIPT.test(it));
    return name && ifReadable(() => readFileSync(path.join(root, name), "utf8"));
  };
  const nuxt = configOf("nuxt");
  if (nuxt !== undefined) return nuxtLayout(root, names, nuxt);
  const vite = configOf("vite") ?? "";
  const plugin = /import\s+(\w+)\s+from\s+["']unplugin-auto-import/.exec(vite)?.[1];
  const options = plugin === undefined ? "" : vite.slice(vite.indexOf(`${plugin}(`));
  const isKit = configOf("svelte") !== undefined;
  if (!options && !isKit) return undefined;
  return {
    aliases: new Map(isKit ? [["$lib", path.join(root, "src/lib")]] : []),
    packages: [...listUnder("imports", options), ...(options.includes("VueRouterAutoImports") ? ["vue-router"] : [])],
    folders: listUnder("dirs", options).map((folder) => path.resolve(root, folder)),
  };
}

/** The scripts of a folder, and the index of each folder in it. */
function scriptsIn(pattern: string): string[] {
  const folder = pattern.replace(/[\\/]\*.*$/, "");
  return namesIn(folder).flatMap((name) => {
    const file = path.join(folder, name);
    if (name.includes(".") || name === "node_modules") return SCRIPT.test(name) ? [file] : [];
    if (pattern.includes("*")) return scriptsIn(path.join(file, "**"));
    return namesIn(file).flatMap((it) => (it.startsWith("index.") && SCRIPT.test(it) ? [path.join(file, it)] : []));
  });
}

/** A default export goes by the name of its file. */
function exportedNames(file: string, text: string): string[] {
  const stem = path.basename(file.replace(/([\\/]index)?\.\w+$/, ""));
  return [
    ...[...text.matchAll(DECLARED)].map(([, name = ""]) => name),
    ...[...text.matchAll(LISTED)].flatMap(([, list = ""]) => list.match(/[\w$]+(?=\s*(?:,|$))/g) ?? []),
    ...(/^export\s+default\b/m.test(text) ? [stem.replace(/[-.](\w)/g, (_, it: string) => it.toUpperCase())] : []),
  ];
}

export class Conventions {
  readonly #layouts = new Map<string, Layout | undefined>();
  readonly #providers = new Map<Layout, ReadonlyMap<string, string>>();
  /** These outlast `forget`, for as long as a file's stamp stays. */
  readonly #exports = new Map<string, { readonly stamp: string; readonly names: readonly string[] }>();

  forget(): void {
    this.#layouts.clear();
    this.#providers.clear();
  }

  /** The path that an import such as `~/utils/dates` or `$lib/api` stands for. */
  unalias(importer: string, specifier: string): string | undefined {
    const [, alias = "", rest = ""] = /^([~@]{1,2}|[#$]\w+)(\/.*)?$/.exec(specifier) ?? [];
    const target = alias && this.#layoutOf(importer)?.aliases.get(alias);
    return target ? target + rest : undefined;
  }

  providersOf(importer: string, name: string): readonly string[] {
    const layout = this.#layoutOf(importer);
    if (!layout) return [];
    let providers = this.#providers.get(layout);
    if (!providers) {
      const files = layout.folders.flatMap(scriptsIn);
      providers = new Map(files.flatMap((file) => this.#namesOf(file).map((it) => [it, file] as const)));
      this.#providers.set(layout, providers);
    }
    const file = providers.get(name);
    return file === undefined ? layout.packages : [file];
  }

  #layoutOf(importer: string): Layout | undefined {
    const file = path.resolve(importer);
    const layout = isInstalled(file) ? undefined : this.#layoutAbove(path.dirname(file));
    return layout?.server && file.startsWith(layout.server.root) ? layout.server.layout : layout;
  }

  /** The search ends at the package's own folder. */
  #layoutAbove(folder: string): Layout | undefined {
    if (!this.#layouts.has(folder)) {
      const names = namesIn(folder);
      const isTop = names.includes("package.json") || folder === path.dirname(folder);
      this.#layouts.set(
        folder,
        layoutIn(folder, names) ?? (isTop ? undefined : this.#layoutAbove(path.dirname(folder))),
      );
    }
    return this.#layouts.get(folder);
  }

  #namesOf(file: string): readonly string[] {
    const stats = ifReadable(() => statSync(file));
    const stamp = `${stats?.ino}:${stats?.ctimeMs}:${stats?.size}`;
    let known = this.#exports.get(file);
    if (known?.stamp !== stamp) {
      const text = stats?.isFile() ? ifReadable(() => readFileSync(file, "utf8")) : undefined;
      this.#exports.set(file, (known = { stamp, names: exportedNames(file, text ?? "") }));
    }
    return known.names;
  }
}
