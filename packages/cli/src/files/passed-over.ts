import fs from "node:fs";
import path from "node:path";
import type { ReasonInText } from "../problem.ts";
import { count, someOf } from "../terminal/text.ts";
import { GitAttributes } from "./git-attributes.ts";
import { displayPath } from "./paths.ts";

export type Reason = ReasonInText | "vendored" | "ignored" | "git-ignored" | "not source";

/** A file of these kinds is taken when it is named. */
const LIFTED_BY_NAME: readonly Reason[] = ["generated", "minified", "vendored"];

/** A file that was found or named, and is left out. */
export interface PassedOver {
  readonly file: string;
  readonly reason: Reason;
  readonly isNamed?: boolean;
}

const FOLDERS = new Map<string, Reason>([
  ["__generated__", "generated"],
  [".yarn", "vendored"],
  ["bower_components", "vendored"],
  ["jspm_packages", "vendored"],
  ["third_party", "vendored"],
  ["vendored", "vendored"],
]);

/** These can also name a part of the application, as in `app/vendor/page.tsx`. */
const LIKELY_FOLDERS = new Map<string, Reason>([
  ["dist", "generated"],
  ["vendor", "vendored"],
  ["third-party", "vendored"],
]);

function reasonInPath(file: string, root: string): Reason | undefined {
  const name = path.basename(file);
  if (/\.min\.[cm]?js$/i.test(name)) return "minified";
  if (/^\.pnp\.|\.generated\.\w+$/.test(name)) return "generated";
  let parent = root;
  for (const folder of path.relative(root, path.dirname(file)).split(path.sep)) {
    const likely = LIKELY_FOLDERS.get(folder);
    if (likely && (/\.[cm]?js$/i.test(name) || fs.existsSync(path.join(parent, "package.json")))) return likely;
    if (FOLDERS.has(folder)) return FOLDERS.get(folder);
    parent = path.join(parent, folder);
  }
  return undefined;
}

/** Tells the project's own source from what a tool wrote or someone else keeps. */
export class Authorship {
  readonly #attributes = new GitAttributes();

  /** Why a search from `root` passes over the file, if it does. The names of `root` and what is above it do not count. */
  whyPassOver(file: string, root: string): Reason | undefined {
    const linguist = this.#attributes.of(file);
    if (linguist.generated) return "generated";
    if (linguist.vendored) return "vendored";
    const reason = reasonInPath(file, root);
    return linguist[reason === "vendored" ? "vendored" : "generated"] === false ? undefined : reason;
  }

  /** Whether the project says that no tool wrote the file, whatever its text suggests. */
  isVouchedFor(file: string): boolean {
    return this.#attributes.of(file).generated === false;
  }
}

/** One line that counts the files by reason, and names the first few. */
export function describePassedOver(passedOver: readonly PassedOver[]): string {
  const reasons = passedOver.map(({ reason }) => reason).sort((first, second) => first.localeCompare(second, "en"));
  const counts = [...new Set(reasons)].map((reason) => `${reasons.filter((each) => each === reason).length} ${reason}`);
  const names = someOf(passedOver.map(({ file }) => displayPath(file)));
  const mayBeNamed = passedOver.every(({ reason, isNamed }) => LIFTED_BY_NAME.includes(reason) && !isNamed);
  const hint = mayBeNamed ? " Name a file to include it." : "";
  return `Passed over ${count(passedOver.length, "file")} (${counts.join(", ")}): ${names}.${hint}`;
}
