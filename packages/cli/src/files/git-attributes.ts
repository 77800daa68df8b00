import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { withSlashes } from "./paths.ts";

/** An attribute is `true` where it is set, `false` where it is turned off, and absent where nothing is said. */
export type Linguist = Partial<Record<"generated" | "vendored", boolean>>;

interface Rule {
  readonly matches: (file: string) => boolean;
  readonly attributes: Linguist;
}

const LINE = /^[ \t]*(?:"([^"\n]+)"|([^\s#!"]\S*))[ \t]+(.*linguist-.*)/gm;
const ATTRIBUTE = /(?<!\S)([-!]?)linguist-(generated|vendored)(?:=(\S*))?(?!\S)/g;

function rulesIn(directory: string): Rule[] {
  let text: string;
  try {
    text = readFileSync(path.join(directory, ".gitattributes"), "utf8");
  } catch {
    return [];
  }
  return Array.from(text.matchAll(LINE), ([, quoted, bare, settings = ""]) => {
    const attributes: Linguist = {};
    for (const [, sign, name, value] of settings.matchAll(ATTRIBUTE)) {
      attributes[name as keyof Linguist] = sign === "!" ? undefined : sign === "" && value !== "false";
    }
    const pattern = quoted ?? (bare as string);
    const glob = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`;
    const isMatch = picomatch(glob, { dot: true, nobrace: true, noextglob: true, nonegate: true });
    return { matches: (file) => isMatch(withSlashes(path.relative(directory, file))), attributes };
  });
}

/** What `.gitattributes` files tell GitHub's Linguist. They are read directly, which also works outside a repository. */
export class GitAttributes {
  readonly #rules = new Map<string, readonly Rule[]>();

  of(file: string): Linguist {
    const matching = this.#rulesFor(path.dirname(file)).filter(({ matches }) => matches(file));
    return Object.assign({}, ...matching.map(({ attributes }) => attributes)) as Linguist;
  }

  /** The rule that wins comes last. */
  #rulesFor(directory: string): readonly Rule[] {
    let rules = this.#rules.get(directory);
    if (!rules) {
      const parent = path.dirname(directory);
      const isTop = parent === directory || existsSync(path.join(directory, ".git"));
      rules = [...(isTop ? [] : this.#rulesFor(parent)), ...rulesIn(directory)];
      this.#rules.set(directory, rules);
    }
    return rules;
  }
}
