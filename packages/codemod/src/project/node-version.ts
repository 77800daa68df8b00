import path from "node:path";
import compare from "semver/functions/compare.js";
import { manifestIn, projectFolders, tableOf, textOf } from "./manifest.ts";
import { oldestIn } from "./versions.ts";

/** A Node version that a project says it runs on. */
export interface StatedNode {
  /** The oldest version that the statement allows, such as `18.0.0`. */
  readonly oldest: string;
  /** An absolute path. */
  readonly file: string;
  /** The key in `package.json`, such as `engines.node`. */
  readonly field?: string;
  /** As it is written. */
  readonly value: string;
}

/** The long-term releases from Node 4 on, as in `lts/iron`. Each is two versions after the one before. */
const LTS_NAMES = "argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton".split(" ");

/** Nothing for `lts/*` or `node`, which follow the newest release. */
function oldestNode(value: string): string | undefined {
  const release = LTS_NAMES.indexOf(value.toLowerCase().replace(/^lts[/-]/, ""));
  return release >= 0 ? `${4 + 2 * release}.0.0` : oldestIn(value);
}

type Statement = Omit<StatedNode, "oldest" | "value"> & { readonly value: unknown };

function inManifest(table: string): (folder: string) => Statement {
  return (folder) => ({
    file: path.join(folder, "package.json"),
    field: `${table}.node`,
    value: tableOf(manifestIn(folder), table).node,
  });
}

function inFile(name: string, line: RegExp): (folder: string) => Statement {
  return (folder) => ({ file: path.join(folder, name), value: line.exec(textOf(path.join(folder, name)) ?? "")?.[1] });
}

const FIRST_WORD = /^[ \t]*([^\s#]+)/m;
const PLACES = [
  inManifest("engines"),
  inFile(".nvmrc", FIRST_WORD),
  inFile(".node-version", FIRST_WORD),
  inManifest("volta"),
  inFile(".tool-versions", /^node(?:js)?[ \t]+(\S+)/m),
];

/** What the file's project states, the oldest version first. In each kind of place, the nearest statement holds. */
export function statedNodes(filename: string): StatedNode[] {
  const folders = projectFolders(filename);
  return PLACES.flatMap((read) => {
    for (const folder of folders) {
      const { value, ...place } = read(folder);
      if (typeof value !== "string") continue;
      const oldest = oldestNode(value);
      return oldest === undefined ? [] : [{ ...place, value, oldest }];
    }
    return [];
  }).sort((first, second) => compare(first.oldest, second.oldest));
}
