import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { FOLDER_WITHOUT_SOURCE, sentAsText } from "@scopewise/analysis/vocabulary";
import { projectRootOf } from "./project-root.ts";

// An import does not say who else imports the file, so this goes by the text of the whole project, and parses none.

/** An imported name that some file turns into text. `from` is a module's path, or empty for a package or an alias. */
interface Sent {
  readonly name: string;
  readonly from: string;
}

interface Mentions {
  readonly stamp: string;
  readonly sent: readonly Sent[];
  /** For a file that may pass on what it imports, the pairs of `export { inner as outer }`. */
  readonly renames: readonly (readonly [inner: string, outer: string])[] | undefined;
}

interface Survey {
  readonly files: ReadonlyMap<string, Mentions>;
  readonly sent: readonly Sent[];
  readonly renames: readonly (readonly [inner: string, outer: string])[];
  readonly barrels: ReadonlySet<string>;
  readonly expires: number;
}

const SOURCE_FILE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
/** A survey is trusted for this many times as long as it took, so that looking again costs a run little. */
const TRUSTED_FOR = 50;

const REFERENCE = String.raw`[\w$]+(?:\.[\w$]+)*`;
const ARGUMENT = new RegExp(
  String.raw`(?:<[^;]{0,300}?>)?\(\s*(?:(?:"[^"\n]*"|'[^'\n]*'|\`[^\`]*\`|${REFERENCE}(?=,))\s*,\s*)?(?:\{[^;]{0,300}?\bfunc(?:tion)?\s*:\s*|\{[^;]{0,300}?\},\s*)?(${REFERENCE})`,
  "y",
);
const FIRST_ARGUMENT = new RegExp(String.raw`(?:<[^;]{0,300}?>)?\(\s*(${REFERENCE})`, "y");
const INTERPOLATED = new RegExp(String.raw`\$\{(${REFERENCE})\}`, "g");
const IMPORT = /\bimport\s([\w$\s,{}*]+?)from\s*["']([^"'\n]+)["']/g;
const REQUIRE = /\b(?:const|let|var|import)\s([\w$\s,{}:]+?)=\s*(?:require|await import)\(["']([^"'\n]+)["']\)/g;

function sentReferences(text: string): Set<string> {
  const references = new Set(Array.from(text.matchAll(INTERPOLATED), ([, reference = ""]) => reference));
  for (const { 0: word, index } of text.matchAll(sentAsText.SENDING_WORD)) {
    const end = index + word.length;
    const before = text.slice(Math.max(0, end - 80), end);
    if (before.endsWith(".toString"))
      references.add(
        before
          .slice(0, -".toString".length)
          .split(/[^\w$.]/)
          .at(-1) ?? "",
      );
    if (!sentAsText.SENDING_CALLEE.test(before)) continue;
    for (const pattern of [FIRST_ARGUMENT, ARGUMENT]) {
      pattern.lastIndex = end;
      references.add(pattern.exec(text)?.[1] ?? "");
    }
  }
  return references;
}

/** A module's path as an import may spell it: without its extension, or the name `index`. */
function moduleAt(file: string): string {
  return file.replace(/\.[cm]?[jt]sx?$/, "").replace(/[\\/]index$/, "");
}

/** What each imported variable is where it comes from. A whole module counts as its default export. */
function importsIn(file: string, text: string): Map<string, Sent> {
  const imports = new Map<string, Sent>();
  for (const [, clause = "", specifier = ""] of [...text.matchAll(IMPORT), ...text.matchAll(REQUIRE)]) {
    const from = specifier.startsWith(".") ? moduleAt(path.resolve(path.dirname(file), specifier)) : "";
    const [whole = "", named = ""] = clause.split("{");
    for (const local of whole.match(/[\w$]+/g) ?? []) imports.set(local, { name: "default", from });
    for (const [, name = "", local] of named.matchAll(/([\w$]+)(?:(?:\s+as\s|\s*:)\s*([\w$]+))?/g)) {
      imports.set(local ?? name, { name, from });
    }
  }
  return imports;
}

function mentionsIn(file: string, stamp: string): Mentions {
  const text = readFileSync(file, "latin1");
  const references = sentReferences(text);
  const imports = references.size > 0 ? importsIn(file, text) : undefined;
  const sent = [...references].flatMap((reference): Sent[] => {
    const [root = "", ...members] = reference.split(".");
    const imported = imports?.get(root);
    return imported ? [{ ...imported, name: members.at(-1) ?? imported.name }] : [];
  });
  const lists = text.match(/\bexport\s*(?:\*|\{[^}]*\})|\bmodule\.exports\b/g);
  const pairs = lists?.join().matchAll(/\b([\w$]+)\s+as\s+([\w$]+)/g);
  return { stamp, sent, renames: pairs && Array.from(pairs, ([, inner = "", outer = ""]) => [inner, outer]) };
}

/** What has gone, or cannot be read, sends nothing. */
function ifReadable(read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
  }
}

function survey(root: string, last: Survey | undefined): Survey {
  const started = performance.now();
  const files = new Map<string, Mentions>();
  const note = (file: string): void => {
    const { mtimeMs, size } = statSync(file);
    const [known, stamp] = [last?.files.get(file), `${mtimeMs}:${size}`];
    files.set(file, known?.stamp === stamp ? known : mentionsIn(file, stamp));
  };
  const folders = [root];
  for (const folder of folders) {
    ifReadable(() => {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const file = path.join(folder, entry.name);
        if (entry.isDirectory() && !FOLDER_WITHOUT_SOURCE.test(entry.name)) folders.push(file);
        else if (entry.isFile() && SOURCE_FILE.test(entry.name)) ifReadable(() => note(file));
      }
    });
  }
  const now = performance.now();
  return {
    files,
    sent: [...files.values()].flatMap(({ sent }) => sent),
    renames: [...files.values()].flatMap(({ renames }) => renames ?? []),
    barrels: new Set([...files].flatMap(([file, { renames }]) => (renames ? [moduleAt(file)] : []))),
    expires: now + TRUSTED_FOR * (now - started),
  };
}

const surveys = new Map<string, Survey>();

/** The names under which other files of the project may import something of this file, and send it away as text. */
export function namesSentFrom(filename: string): ReadonlySet<string> {
  const file = path.resolve(filename);
  const root = projectRootOf(file);
  if (root === undefined) return new Set();
  let known = surveys.get(root);
  if (!known || known.expires < performance.now()) surveys.set(root, (known = survey(root, known)));
  const { sent, renames, barrels } = known;
  const own = moduleAt(file);
  const mayBeOurs = ({ from }: Sent): boolean => from === own || from === "" || barrels.has(from);
  const names = new Set(sent.filter(mayBeOurs).map(({ name }) => name));
  // Every file has a default export, so that name alone says nothing.
  if (!sent.some(({ name, from }) => name === "default" && from === own)) names.delete("default");
  for (const name of names) for (const [inner, outer] of renames) if (outer === name) names.add(inner);
  return names;
}
