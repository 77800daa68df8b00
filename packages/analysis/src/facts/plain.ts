import type { Catalog } from "../catalog/catalog.ts";
import type { Node } from "../syntax/ast.ts";
import { perNode } from "../syntax/outline.ts";
import { remoteOf } from "./remote.ts";

/* Answers as plain data: objects, lists, sets of names, places in files, and entries of the catalogue. No `null`. */

/** The catalogue's own objects are compared by identity, so they are named by number and never copied. */
const entriesOf = perNode((catalog: Catalog) => {
  const resources = [...catalog.resources.values(), ...catalog.resourceTypes.values()];
  const entries = resources.map(({ entry }) => entry);
  const list = [...new Set<unknown>([...resources, ...entries, ...catalog.scopes.values(), ...catalog.contexts])];
  return { list, numbers: new Map(list.map((entry, index) => [entry, index])) };
});

/** The same data with a `Remote` for each node, so that it keeps no tree alive. */
export function withoutTrees(catalog: Catalog, data: unknown): unknown {
  if (typeof data !== "object" || data === null || data instanceof Set || entriesOf(catalog).numbers.has(data))
    return data;
  if (Array.isArray(data)) return data.map((item) => withoutTrees(catalog, item));
  if ("range" in data && "type" in data) return "file" in data ? data : remoteOf(data as Node);
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, withoutTrees(catalog, item)]));
}

export function serialize(catalog: Catalog, data: unknown): string {
  const { numbers } = entriesOf(catalog);
  return JSON.stringify(data ?? null, (_key, item: unknown) => {
    if (typeof item !== "object") return item;
    return item instanceof Set ? { $set: [...item] } : numbers.has(item) ? { $entry: numbers.get(item) } : item;
  });
}

export function deserialize(catalog: Catalog, text: string): unknown {
  return JSON.parse(text, (_key, item: { $set?: string[]; $entry?: number } | null) => {
    if (item?.$entry !== undefined) return entriesOf(catalog).list[item.$entry];
    return item?.$set ? new Set(item.$set) : (item ?? undefined);
  });
}

/** Equal for equal details. */
export function keyOf(catalog: Catalog, details: readonly unknown[]): string {
  const [only] = details;
  if (details.length === 1 && typeof only === "string") return only;
  return details.map((item) => (typeof item === "object" ? serialize(catalog, item) : String(item))).join("\0");
}
