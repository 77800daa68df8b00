import path from "node:path";
import { GLOBALS, moduleKey, shortName, splitApi, type Api } from "./api.ts";
import { contexts } from "./entries/contexts/index.ts";
import { resources } from "./entries/resources/index.ts";
import { runtime } from "./entries/runtime.ts";
import { scopes } from "./entries/scopes/index.ts";
import type { Resource } from "./resource.ts";
import {
  listOf,
  type CallbackEntry,
  type ContextEntry,
  type Names,
  type ResourceEntry,
  type ScopeEntry,
  type Settings,
} from "./schema.ts";
import { readSettings, withKinds } from "./settings.ts";

export const builtInEntries: readonly Settings[] = [...resources, ...contexts, runtime, ...scopes];

export type ContextRole = "read" | "tryRead" | "create" | "run" | "enter" | "install" | "hiddenIn" | "keptIn";

/** A context entry for one of its modules. */
export interface ContextKind {
  readonly entry: ContextEntry;
  readonly apis: Readonly<Record<ContextRole | "silent" | "leaking" | "restoredIn", ReadonlySet<Api>>>;
  readonly unlessGiven: ReadonlyMap<Api, { readonly argument: number; readonly option?: Names }>;
}

/** Built-in entries and the user's, indexed by API. The user's come last, so they win. */
export class Catalog {
  readonly results = new Map<Api, { readonly type: Api; readonly async: boolean | undefined }>();
  readonly resources = new Map<Api, Resource>();
  readonly resourceTypes = new Map<Api, Resource>();
  /** Calls that only release, on values that are not tracked as resources. */
  readonly releases = new Set<Api>();
  readonly scopes = new Map<Api, ScopeEntry & { readonly lends?: Api }>();
  /** The scopes that a method's name may stand for, on a value of unknown origin. */
  readonly presumedScopes = new Map<string, ScopeEntry[]>();
  readonly contexts: ContextKind[] = [];
  /** When the functions that a call is given run. The latest entry comes first. */
  readonly callbacks = new Map<Api, readonly CallbackEntry[]>();
  /** The last word of each of those. They are not among `words`, since `map` and `filter` would rule out little. */
  readonly callbackWords = new Set<string>();
  readonly managers = new Set<Api>();
  /** For each module, the exports that an entry speaks of. */
  readonly exports = new Map<string, Set<string>>();
  /** The last word of every name, for ruling out a call before its callee is resolved. */
  readonly words = new Set<string>();
  /** The words that are methods of a type, and so may need the type checker, with the modules that have them. */
  readonly methods = new Map<string, Set<string>>();
  /** The last word of every name that releases something. */
  readonly releaseWords = new Set<string>();
  /** Whether an entry speaks of one of the project's own files. */
  listsFiles = false;
  readonly #listed = new Set<Api>();
  readonly #aliases = new Map<Api, Api>();
  readonly #cwd: string;

  constructor(entries: readonly Settings[], cwd: string) {
    this.#cwd = cwd;
    const each = <E extends { module: Names }>(
      list: E[] | undefined,
      add: (entry: E, module: string) => void,
    ): void => {
      for (const entry of list ?? []) for (const module of listOf(entry.module)) add(entry, module);
    };
    for (const settings of entries) {
      each(settings.types, (entry, module) => {
        const type = this.#api(module, entry.name);
        for (const alias of this.#apis(module, entry.aliases)) this.#aliases.set(alias, type);
        for (const api of this.#apis(module, entry.returnedBy)) this.results.set(api, { type, async: false });
        for (const api of this.#apis(module, entry.resolvedBy)) this.results.set(api, { type, async: true });
      });
      each(settings.resources, (entry, module) => this.#addResource(entry, module));
      each(settings.releases, (entry, module) => {
        for (const name of listOf(entry.call)) this.releases.add(this.#resolve(module, name).api);
      });
      each(settings.scopes, (entry, module) => {
        const scope = { ...entry, lends: entry.lends && this.#api(module, entry.lends) };
        for (const api of this.#apis(module, entry.open)) {
          this.scopes.set(api, scope);
          const word = shortName(api);
          if (entry.presumed) this.presumedScopes.set(word, [scope, ...(this.presumedScopes.get(word) ?? [])]);
        }
      });
      each(settings.contexts, (entry, module) => this.#addContext(entry, module));
      each(settings.callbacks, (entry, module) => {
        for (const name of listOf(entry.call)) {
          const { api } = this.#resolve(module, name);
          this.callbacks.set(api, [entry, ...(this.callbacks.get(api) ?? [])]);
          this.callbackWords.add(shortName(api));
        }
      });
      each(settings.managers, (entry, module) => {
        for (const api of this.#apis(module, entry.create)) this.managers.add(api);
      });
    }
  }

  /** The API of a property. A module's `default` is the module again, whichever way it was imported. */
  member(api: Api, name: string): Api {
    const isModule = api.endsWith("#");
    if (isModule && name === "default") return api;
    if (api === `${GLOBALS}#` && ["globalThis", "window", "self", "global"].includes(name)) return api;
    const member = isModule ? api + name : `${api}.${name}`;
    return this.#aliases.get(member) ?? member;
  }

  lists(api: Api): boolean {
    return this.#listed.has(api);
  }

  #resolve(module: string, name: string): { api: Api; key: string; isMember: boolean } {
    const [specifier, rest] = name.includes("#", 1) ? splitApi(name) : [module, name];
    const key = moduleKey(specifier, this.#cwd);
    this.listsFiles ||= path.isAbsolute(key);
    const exported = this.exports.get(key) ?? new Set();
    this.exports.set(key, exported.add(rest.split(/[.(]/)[0] ?? rest));
    let api: Api = `${key}#`;
    for (const step of rest.split(".")) {
      const called = step.endsWith("()");
      api = this.member(api, called ? step.slice(0, -2) : step);
      if (called) api = this.results.get(api)?.type ?? `${api}()`;
    }
    return { api, key, isMember: rest.includes(".") };
  }

  /** Resolves a name that the rules look for, and indexes it. */
  #api(module: string, name: string): Api {
    const { api, key, isMember } = this.#resolve(module, name);
    this.words.add(shortName(api));
    if (isMember) {
      const modules = this.methods.get(shortName(api)) ?? new Set();
      this.methods.set(shortName(api), modules.add(key).add(splitApi(api)[0]));
    }
    this.#listed.add(api);
    return api;
  }

  #apis(module: string, names: Names | undefined): Api[] {
    return listOf(names).map((name) => this.#api(module, name));
  }

  #addResource(entry: ResourceEntry, module: string): void {
    const methodsAndApis = (names: Names | undefined): Set<string> =>
      new Set([
        ...listOf(names),
        ...this.#apis(
          module,
          listOf(names).filter((name) => name !== "()"),
        ),
      ]);
    const resource: Resource = {
      evidence: "catalog",
      entry,
      kind: entry.kind ?? "other",
      label: entry.label ?? "resource",
      harm: entry.harm,
      harmless: entry.harmless,
      release: new Set(listOf(entry.release)),
      releasedBy: new Set(this.#apis(module, entry.releasedBy)),
      ownerRelease: new Set(this.#apis(module, entry.ownerRelease)),
      asyncRelease: methodsAndApis(entry.asyncRelease),
      takenOverBy: methodsAndApis(entry.takenOverBy),
      disposer: entry.disposer,
    };
    for (const name of resource.release) this.releaseWords.add(name);
    for (const api of [...resource.releasedBy, ...resource.ownerRelease]) this.releaseWords.add(shortName(api));
    for (const api of this.#apis(module, entry.acquire)) {
      this.resources.set(api, resource);
      if (entry.element !== undefined) continue;
      const type = entry.type ? this.#api(module, entry.type) : (this.results.get(api)?.type ?? `${api}()`);
      if (!entry.lasting) this.resourceTypes.set(type, resource);
      if (entry.parameter === undefined) this.results.set(api, { type, async: entry.async });
    }
  }

  #addContext(entry: ContextEntry, module: string): void {
    const apis = (role: keyof ContextKind["apis"]): Set<Api> => new Set(this.#apis(module, entry[role]));
    const given = entry.unlessGiven?.flatMap((way) => this.#apis(module, way.call).map((api) => [api, way] as const));
    this.contexts.push({
      entry,
      apis: {
        read: apis("read"),
        tryRead: apis("tryRead"),
        create: apis("create"),
        run: apis("run"),
        enter: apis("enter"),
        hiddenIn: apis("hiddenIn"),
        keptIn: apis("keptIn"),
        install: apis("install"),
        silent: apis("silent"),
        leaking: apis("leaking"),
        restoredIn: apis("restoredIn"),
      },
      unlessGiven: new Map(given),
    });
  }
}

const catalogs = new Map<string, Catalog>();

/** Equal for settings that give the same catalogue. */
export function catalogKey(settings: unknown, cwd: string): string {
  return settings === undefined ? "" : JSON.stringify([cwd, settings]);
}

/** The catalogue for a `settings.scopewise` value. Paths in it are relative to `cwd`. */
export function catalogFor(settings: unknown, cwd: string): Catalog {
  const key = catalogKey(settings, cwd);
  let catalog = catalogs.get(key);
  if (!catalog) catalogs.set(key, (catalog = new Catalog([...builtInEntries, withKinds(readSettings(settings))], cwd)));
  return catalog;
}
