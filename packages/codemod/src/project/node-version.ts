import path from "node:path";
import minVersion from "semver/ranges/min-version.js";
import { manifestIn, projectFolders, tableOf, textOf } from "./manifest.ts";

/** A Node version that a project says it runs on. */
export interface StatedNode {
  /** The oldest major version that the statement allows. */
  readonly major: number;
  /** An absolute path. */
  readonly file: string;
  /** The key in `package.json`, such as `engines.node`. */
  readonly field?: string;
  /** As it is written. */
  readonly value: string;
}

/** The long-term releases from Node 4 on, as in `lts/iron`. Each is two versions after the one before. */
const LTS_NAMES = "argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton".split(" ");

function oldestMajor(value: string): number | undefined {
  const release = LTS_NAMES.indexOf(value.toLowerCase().replace(/^lts[/-]/, ""));
  if (release >= 0) return 4 + 2 * release;
  try {
    const oldest = minVersion(value, { loose: true });
    // `*` allows everything, which is to state nothing.
    return oldest?.version === "0.0.0" ? undefined : oldest?.major;
  } catch {
    // Such as `lts/*` or `node`, which follow the newest release.
    return undefined;
  }
}

type Statement = Omit<StatedNode, "major" | "value"> & { readonly value: unknown };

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
      const major = oldestMajor(value);
      return major === undefined ? [] : [{ ...place, value, major }];
    }
    return [];
  }).sort((first, second) => first.major - second.major);
}
