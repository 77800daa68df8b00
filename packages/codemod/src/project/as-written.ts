import { existsSync } from "node:fs";
import path from "node:path";
import { type Package, relativeImportsOf, tableOf } from "./manifest.ts";

const RUN_BY_NODE = /(?:^|[\s;&|])(?:node|nodemon)\s+(?:-\S+\s+)*([\w./-]+)/g;

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (typeof value !== "object" || value === null) return [];
  // These conditions are for compilers, and never lead Node anywhere.
  return Object.entries(value).flatMap(([key, inner]) => (/types|source/.test(key) ? [] : stringsIn(inner)));
}

/** The paths at which Node enters the package: what it offers to others, and what its scripts start. */
function entriesOf({ manifest }: Package): string[] {
  const started = stringsIn(tableOf(manifest, "scripts")).flatMap((script) =>
    Array.from(script.matchAll(RUN_BY_NODE), ([, file]) => file as string),
  );
  return [...stringsIn([manifest.exports ?? manifest.main ?? "index.js", manifest.bin]), ...started];
}

const topOf = (relative: string): string => path.normalize(relative).split(path.sep, 1)[0] as string;

/**
 * Whether Node is given this file as it stands, whatever else the package builds: it lies in the same top folder as
 * an entry, or as something that an entry in the package's root imports.
 */
export function isEnteredAsWritten(filename: string, owner: Package): boolean {
  const tops = new Set(entriesOf(owner).map(topOf));
  for (const top of tops) {
    const name = path.extname(top) ? top : `${top}.js`;
    const file = path.join(owner.folder, name);
    if (!/\.[cm]?js$/.test(name) || !existsSync(file)) continue;
    tops.add(name);
    for (const specifier of relativeImportsOf(file)) tops.add(topOf(specifier));
  }
  return tops.has(topOf(path.relative(owner.folder, filename)));
}
