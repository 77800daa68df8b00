import path from "node:path";
import type { Analysis } from "../analysis.ts";
import { GLOBALS, moduleKey, shortName, splitApi, type Api } from "../catalog/api.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { perNode } from "../syntax/outline.ts";
import { perBatch } from "./batch.ts";
import { digestOf, digestOfSource, type Digest } from "./digest.ts";
import { resolveImport } from "./resolve.ts";

/**
 * Parsing imports is the largest cost of the analysis. A file can only bear on a topic if its text, or that of
 * something it imports, has one of the topic's words; that is much cheaper to find out.
 * `lostContexts` are those that end at an `await`.
 */
type Subject = "disposers" | "resources" | "contexts" | "lostContexts";

const SIZES = { thisFile: 0, smallFiles: 6_000, mediumFiles: 48_000 };

/** Which imports an analysis opens: those on a subject, or those up to a size. */
export type Topic = Subject | keyof typeof SIZES;

type Test = (file: Digest) => boolean;

function anyWord(words: Iterable<string>): string {
  return `\\b(${[...words].map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|")})\\b`;
}

/** Whether the text uses the word as a global: it neither imports nor declares it. */
function isFree(text: string, word: string): boolean {
  const name = anyWord([word]);
  return !new RegExp(`\\b(class|function|interface|type|const|let|var)\\s+${name}|[{,]\\s*${name}\\s*[,}]`).test(text);
}

function usesGlobal(pattern: RegExp): Test {
  return ({ text }) => [...new Set(text.match(pattern))].some((word) => isFree(text, word));
}

/** A test for a file that names one of the APIs: both its module and its last word. */
function mentions(apis: Iterable<Api>): Test {
  const words = new Map<string, Set<string>>();
  for (const api of apis) {
    const [module, name] = splitApi(api);
    words.set(module, (words.get(module) ?? new Set()).add(name.includes(".") ? "" : shortName(api).replace("()", "")));
  }
  const tests = [...words].map(([module, list]): Test => {
    if (module === GLOBALS && !list.has("")) return usesGlobal(new RegExp(anyWord(list), "g"));
    // The word is called, imported or handed on, and not part of a sentence.
    const pattern = new RegExp(list.has("") ? "" : `${anyWord(list)}(?!\\s+(?!as\\b)\\w|["'.-])`);
    if (module === GLOBALS || path.isAbsolute(module)) return ({ text }) => pattern.test(text);
    // `fs/promises` is also reached as `fs.promises`.
    const isIt = (specifier: string): boolean =>
      `${moduleKey(specifier)}/`.startsWith(`${module}/`) || `${moduleKey(specifier)}/promises` === module;
    return (file) => file.packages.some(isIt) && pattern.test(file.text);
  });
  return (file) => tests.some((test) => test(file));
}

const testsFor = perNode((catalog: Catalog): Record<Subject, Test> => {
  const acquires = mentions(catalog.resources.keys());
  const namesDisposable = usesGlobal(/\b(Async)?Disposable\b/g);
  const reads = (kinds: Catalog["contexts"]): Test => mentions(kinds.flatMap(({ apis }) => [...apis.read]));
  const disposers: Test = (file) =>
    /Symbol\.(asyncD|d)ispose(?!\]\(\)\s*\{\s*\})|@owns/.test(file.text) ||
    (/\.[cm]?tsx?$/.test(file.filename) && namesDisposable(file));
  return {
    disposers,
    resources: (file) => file.passes(disposers) || /get(Reader|Writer)\(/.test(file.text) || acquires(file),
    contexts: reads(catalog.contexts),
    lostContexts: reads(catalog.contexts.filter(({ entry }) => entry.lostAtAwait)),
  };
});

function importsOf({ filename, specifiers }: Digest): string[] {
  return specifiers.flatMap((specifier) => resolveImport(filename, specifier) ?? []);
}

/** How many imports away the words may be. A file that re-exports is no step, and a large file gets fewer. */
const MAX_STEPS = 3;
const LARGE_FILE = 24_000;

function stepsBeyond({ size, reExports }: Digest, steps: number): number {
  if (size > SIZES.mediumFiles) return -1;
  return size > LARGE_FILE ? Math.min(steps, 1) - 1 : reExports ? steps : steps - 1;
}

/** For each test and number of steps, whether a file or its imports pass it. */
const surveysOf = perNode((_test: Test) =>
  perBatch(() => Array.from({ length: MAX_STEPS + 1 }, () => new Map<string, boolean>())),
);

function reaches(test: Test, file: string, steps: number): boolean {
  const survey = surveysOf(test)()[steps] as Map<string, boolean>;
  if (!survey.has(file)) {
    survey.set(file, false);
    const digest = digestOf(file);
    if (!digest) return false;
    const left = stepsBeyond(digest, steps);
    survey.set(file, digest.passes(test) || (left >= 0 && importsOf(digest).some((next) => reaches(test, next, left))));
  }
  return survey.get(file) === true;
}

function isSubject(topic: Topic): topic is Subject {
  return !(topic in SIZES);
}

/** Whether an imported file is worth opening for the analysis's topic. */
export function bearsOnTopic({ catalog, topic }: Analysis, file: string): boolean {
  if (!topic || topic === "thisFile") return !topic;
  if (isSubject(topic)) return reaches(testsFor(catalog)[topic], file, MAX_STEPS);
  const digest = digestOf(file);
  return digest !== undefined && digest.size <= Math.max(SIZES[topic], digest.reExports ? LARGE_FILE : 0);
}

/** Whether the analysed file, or anything it imports, bears on the analysis's topic. */
export function touchesTopic(analysis: Analysis): boolean {
  const { catalog, source, topic } = analysis;
  if (!topic || !isSubject(topic)) return true;
  const digest = digestOfSource(source);
  return digest.passes(testsFor(catalog)[topic]) || importsOf(digest).some((file) => bearsOnTopic(analysis, file));
}
