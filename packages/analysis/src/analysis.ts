import { catalogFor, type Catalog } from "./catalog/catalog.ts";
import { joinBatch } from "./modules/batch.ts";
import type { Topic } from "./modules/topics.ts";
import type { TypeServices } from "./origins/checker.ts";
import { registerSource, type Source } from "./syntax/source.ts";

export interface AnalyzeOptions {
  /** The value of `settings.scopewise`. */
  readonly settings?: unknown;
  /** What paths in the settings are relative to. */
  readonly cwd?: string;
  readonly types?: TypeServices;
}

/**
 * The analysis of one file. Facts are worked out on demand and kept here, those about imported files too,
 * so none outlives the run and none can be stale.
 */
export interface Analysis {
  readonly source: Source;
  readonly catalog: Catalog;
  readonly types: TypeServices | undefined;
  /** When set, imports that cannot bear on this topic are not opened. */
  readonly topic: Topic | undefined;
  readonly facts: Map<unknown, Map<unknown, unknown>>;
  /** Shared by all topics. */
  readonly run: {
    readonly modules: Map<string, Source | undefined>;
    readonly views: Map<Topic | undefined, Analysis>;
    depth: number;
  };
}

export function analyze(source: Source, options: AnalyzeOptions = {}): Analysis {
  registerSource(source);
  joinBatch(source.filename);
  const analysis: Analysis = {
    source,
    catalog: catalogFor(options.settings, options.cwd ?? process.cwd()),
    types: options.types,
    topic: undefined,
    facts: new Map(),
    run: { modules: new Map([[source.filename, source]]), views: new Map(), depth: 0 },
  };
  analysis.run.views.set(undefined, analysis);
  return analysis;
}

/** The same analysis, narrowed to a topic so that it parses fewer imports, or with none whole again. */
export function about(analysis: Analysis, topic: Topic | undefined): Analysis {
  const { views } = analysis.run;
  let view = views.get(topic);
  if (!view) {
    // The checker reads other files too, and costs as much.
    const types = topic === "thisFile" || topic === "smallFiles" ? undefined : views.get(undefined)?.types;
    views.set(topic, (view = { ...analysis, topic, types, facts: new Map() }));
  }
  return view;
}

export type Fact<Key, Value> = (analysis: Analysis, key: Key) => Value;

/** How many facts may wait on each other before the answer is "unknown". It keeps the call stack safe. */
const MAX_DEPTH = 120;

/** Works a fact out once for each key. A fact that depends on itself, as in recursion, sees `unknown`. */
export function fact<Key, Value>(unknown: Value, compute: Fact<Key, Value>): Fact<Key, Value> {
  return (analysis, key) => {
    let known = analysis.facts.get(compute) as Map<Key, Value> | undefined;
    if (!known) analysis.facts.set(compute, (known = new Map()));
    const cached = known.get(key);
    if (cached !== undefined || known.has(key)) return cached as Value;
    if (analysis.run.depth >= MAX_DEPTH) return unknown;
    known.set(key, unknown);
    analysis.run.depth += 1;
    try {
      const value = compute(analysis, key);
      known.set(key, value);
      return value;
    } finally {
      analysis.run.depth -= 1;
    }
  };
}

/** A `fact` about the analysed file as a whole. */
export function fileFact<Value>(unknown: Value, compute: (analysis: Analysis) => Value): (analysis: Analysis) => Value {
  const lookUp = fact<undefined, Value>(unknown, compute);
  return (analysis) => lookUp(analysis, undefined);
}

/** A `fact` with two keys. */
export function pairFact<First, Second, Value>(
  unknown: Value,
  compute: (analysis: Analysis, first: First, second: Second) => Value,
): (analysis: Analysis, first: First, second: Second) => Value {
  type Lookup = (analysis: Analysis, second: Second) => Value;
  const bySecond = fact<First, Lookup>(
    () => unknown,
    (_analysis, first) => fact(unknown, (analysis, second: Second) => compute(analysis, first, second)),
  );
  return (analysis, first, second) => bySecond(analysis, first)(analysis, second);
}
