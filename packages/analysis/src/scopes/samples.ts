import type { Laziness } from "../origins/laziness.ts";

/* Real functions, promises and generators that stand in for the user's, and how to name one to another file. */

const FUNCTIONS = { plain() {}, async promise() {}, *generator() {}, async *asyncGenerator() {} };
const RESULTS = {
  promise: FUNCTIONS.promise(),
  generator: FUNCTIONS.generator(),
  asyncGenerator: FUNCTIONS.asyncGenerator(),
};

export const KNOWN_GLOBALS: Readonly<Record<string, unknown>> = { Promise, Function, Object, Symbol, Array, Error };

export function sampleFunction(declared: Laziness | undefined): unknown {
  return FUNCTIONS[declared ?? "plain"];
}

export function isSampleFunction(value: unknown): boolean {
  return Object.values<unknown>(FUNCTIONS).includes(value);
}

export function sampleResult(laziness: Laziness): unknown {
  return RESULTS[laziness];
}

/** A value that is known, as opposed to `undefined`, which is "cannot tell". */
export type Known = { readonly value: unknown } | undefined;

/** A sample or a part of one by its path, or another value as JSON. The empty text is `undefined`. */
export type SampleName = string;

const ROOTS = { functions: FUNCTIONS, results: RESULTS, ...KNOWN_GLOBALS };
const PARTS = [
  "constructor",
  "prototype",
  "__proto__",
  "then",
  "catch",
  "finally",
  "next",
  "throw",
  "return",
  "toString",
];

/** Everything that a test of a sample's kind is likely to look at. */
const valuesByName = ((): Map<SampleName, unknown> => {
  const named = new Map<unknown, SampleName>();
  const add = (value: unknown, name: SampleName): unknown =>
    (Object(value) === value || typeof value === "symbol") && !named.has(value) && named.set(value, name);
  for (const [name, root] of Object.entries(ROOTS)) add(root, name);
  for (const name of ["iterator", "asyncIterator", "toStringTag"] as const) add(Symbol[name], `Symbol.${name}`);
  for (const [owner, name] of named) {
    const keys = owner === FUNCTIONS || owner === RESULTS ? Object.keys(owner as object) : PARTS;
    for (const key of [...keys, Symbol.iterator, Symbol.asyncIterator])
      add((owner as Record<PropertyKey, unknown>)[key], `${name}.${String(key)}`);
  }
  return new Map(Array.from(named, ([value, name]) => [`#${name}`, value]));
})();

export function nameOfSample(known: Known): SampleName | undefined {
  if (!known) return undefined;
  const { value } = known;
  if (value === undefined) return "";
  if (value === null || /^(string|boolean|number)$/.test(typeof value)) return JSON.stringify(value);
  return [...valuesByName].find(([, sample]) => sample === value)?.[0];
}

export function sampleNamed(name: SampleName | undefined): Known {
  if (name === undefined) return undefined;
  return { value: name === "" ? undefined : name.startsWith("#") ? valuesByName.get(name) : JSON.parse(name) };
}
