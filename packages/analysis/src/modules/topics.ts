import path from "node:path";
import type { Analysis } from "../analysis.ts";
import { GLOBALS, shortName, splitApi, type Api } from "../catalog/api.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { readModule } from "./load.ts";
import { forgetResolutions, resolveImport } from "./resolve.ts";

/**
 * Parsing imports is the largest cost of the analysis. A file can only bear on a topic if its text, or that of
 * something it imports, has one of the topic's words; that is much cheaper to find out.
 */
export type Topic = "resources" | "contexts";

function escape(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** A test for text that names one of the APIs: both its module and its last word. */
function mentions(apis: Iterable<Api>): (text: string) => boolean {
  const words = new Map<string, Set<string>>();
  for (const api of apis) {
    const [module, name] = splitApi(api);
    const word = name.includes(".") && module !== GLOBALS ? "" : shortName(api).replace("()", "");
    words.set(module, (words.get(module) ?? new Set()).add(escape(word)));
  }
  const tests = [...words].map(([module, list]): RegExp[] => [
    ...(module === GLOBALS || path.isAbsolute(module) ? [] : [new RegExp(`["'](node:)?${escape(module)}["'/]`)]),
    new RegExp(`\\b(${[...list].join("|")})\\b`),
  ]);
  return (text) => tests.some((patterns) => patterns.every((pattern) => pattern.test(text)));
}

interface Survey {
  readonly test: (text: string) => boolean;
  /** Whether a file or its imports pass the test. */
  readonly reaches: Map<string, boolean>;
}

const surveys = new Map<Catalog, Record<Topic, Survey>>();

function surveyOf(catalog: Catalog, topic: Topic): Survey {
  let known = surveys.get(catalog);
  if (!known) {
    const survey = (test: Survey["test"]): Survey => ({ test, reaches: new Map() });
    const acquires = mentions(catalog.resources.keys());
    const disposables = /Symbol\.(asyncD|d)ispose|\b(Async)?Disposable\b|getReader\(|getWriter\(|@owns/;
    known = {
      resources: survey((text) => disposables.test(text) || acquires(text)),
      contexts: survey(mentions(catalog.contexts.flatMap(({ apis }) => [...apis.read]))),
    };
    surveys.set(catalog, known);
  }
  return known[topic];
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

function importsOf(file: string, text: string): string[] {
  return [...text.matchAll(IMPORT)].flatMap(([, specifier = ""]) => resolveImport(file, specifier) ?? []);
}

function search(survey: Survey, start: string): boolean {
  const seen = new Set([start]);
  for (const file of seen) {
    const known = survey.reaches.get(file);
    if (known === false) continue;
    const text = known ? "" : (readModule(file) ?? "");
    if (known || survey.test(text)) {
      survey.reaches.set(start, true).set(file, true);
      return true;
    }
    for (const imported of importsOf(file, text)) seen.add(imported);
  }
  for (const file of seen) survey.reaches.set(file, false);
  return false;
}

/** Whether an imported file is worth opening for the analysis's topic. */
export function bearsOnTopic(analysis: Analysis, file: string): boolean {
  if (!analysis.topic) return true;
  const survey = surveyOf(analysis.catalog, analysis.topic);
  return survey.reaches.get(file) ?? search(survey, file);
}

/** Whether the analysed file, or anything it imports, bears on the analysis's topic. */
export function touchesTopic(analysis: Analysis): boolean {
  const { catalog, source, topic } = analysis;
  if (!topic || surveyOf(catalog, topic).test(source.text)) return true;
  return importsOf(source.filename, source.text).some((file) => bearsOnTopic(analysis, file));
}

const PAUSE_MS = 500;
const batch = { files: new Set<string>(), lastSeen: 0 };

/**
 * Resolutions and surveys hold for one batch of files. A batch ends when a file is analysed again or after a
 * pause, which is how an editor behaves and a command-line run does not.
 */
export function joinBatch(filename: string): void {
  const now = Date.now();
  if (batch.files.has(filename) || now - batch.lastSeen > PAUSE_MS) {
    batch.files.clear();
    forgetResolutions();
    for (const topics of surveys.values()) for (const survey of Object.values(topics)) survey.reaches.clear();
  }
  batch.files.add(filename);
  batch.lastSeen = now;
}
