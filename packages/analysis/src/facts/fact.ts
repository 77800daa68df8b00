import type { Node } from "../syntax/ast.ts";
import type { Variable } from "../syntax/bindings.ts";
import type { Analysis, Question } from "./analysis.ts";
import { Cell, valueIn } from "./evaluation.ts";
import { keyOf } from "./plain.ts";
import { isRemote, type Ref } from "./remote.ts";

export type Fact<Key, Value> = (analysis: Analysis, key: Key) => Value;

type Subject = Node | Variable;

interface Definition {
  readonly order: number;
  readonly unknown: unknown;
  readonly compute: (analysis: Analysis, subject: never, ...details: never[]) => unknown;
}

const NO_DETAILS: readonly unknown[] = [];

class LocalCell extends Cell {
  readonly #definition: Definition;
  readonly #analysis: Analysis;
  readonly #subject: Subject;
  readonly #details: readonly unknown[];

  constructor(definition: Definition, analysis: Analysis, subject: Subject, details: readonly unknown[]) {
    super();
    this.#definition = definition;
    this.#analysis = analysis;
    this.#subject = subject;
    this.#details = details;
  }

  get unknown(): unknown {
    return this.#definition.unknown;
  }

  /** A declaration comes before its uses, and a function before what is in it. */
  get rank(): readonly (number | string)[] {
    const subject = this.#subject;
    const [start, end] = ("defs" in subject ? subject.defs[0]?.name : subject)?.range ?? [0, 0];
    const kind = "defs" in subject ? "" : subject.type;
    return [start, -end, kind, this.#definition.order, keyOf(this.#analysis.catalog, this.#details)];
  }

  compute(): unknown {
    return this.#definition.compute(this.#analysis, this.#subject as never, ...(this.#details as never[]));
  }
}

let definitions = 0;

function tableOf(tables: Map<unknown, unknown>, key: unknown): Map<unknown, unknown> {
  let table = tables.get(key) as Map<unknown, unknown> | undefined;
  if (!table) tables.set(key, (table = new Map()));
  return table;
}

function lookUp(definition: Definition, analysis: Analysis, subject: Subject, details: readonly unknown[]): unknown {
  let table = tableOf(analysis.facts, definition);
  if (details.length > 0) table = tableOf(table, keyOf(analysis.catalog, details));
  let cell = table.get(subject) as Cell | undefined;
  if (!cell) table.set(subject, (cell = new LocalCell(definition, analysis, subject, details)));
  return valueIn(cell);
}

/** Works out something about a node or a variable of this file, once. In a circle, one member sees `unknown`. */
export function fact<Key extends Subject, Value>(unknown: Value, compute: Fact<Key, Value>): Fact<Key, Value> {
  const definition: Definition = { order: (definitions += 1), unknown, compute };
  return (analysis, key) => lookUp(definition, analysis, key, NO_DETAILS) as Value;
}

/** A `fact` about the analysed file as a whole. */
export function fileFact<Value>(unknown: Value, compute: (analysis: Analysis) => Value): (analysis: Analysis) => Value {
  const ofProgram = fact<Node, Value>(unknown, compute);
  return (analysis) => ofProgram(analysis, analysis.source.program);
}

/** A `fact` with more keys, which are plain data. */
export function detailedFact<Key extends Subject, Details extends readonly unknown[], Value>(
  unknown: Value,
  compute: (analysis: Analysis, key: Key, ...details: Details) => Value,
): (analysis: Analysis, key: Key, ...details: Details) => Value {
  const definition = { order: (definitions += 1), unknown, compute } as unknown as Definition;
  return (analysis, key, ...details) => lookUp(definition, analysis, key, details) as Value;
}

export type Summary<Kind extends Node, Details extends readonly unknown[], Value> = (
  analysis: Analysis,
  subject: Ref<Kind>,
  ...details: Details
) => Value;

/**
 * A fact that can also be asked about a node of another file. That file answers, once for all who ask, and the answer
 * is kept without its tree: every node in it arrives as a `Remote`, so its type must say `Ref`.
 */
export function summary<Kind extends Node, Details extends readonly unknown[], Value>(
  name: string,
  unknown: NoInfer<Value>,
  compute: (analysis: Analysis, node: Kind, ...details: Details) => Value,
): Summary<Kind, Details, Value> {
  const ask = detailedFact(unknown, compute);
  const question = { name, unknown, ask } as unknown as Question;
  return (analysis, subject, ...details) =>
    isRemote(subject)
      ? (analysis.modules.answer(question, subject, details) as Value)
      : ask(analysis, subject as Kind, ...details);
}

/** The node itself, for evidence in a finding. There is none when its file has changed in the meantime. */
export function nodeOf<Kind extends Node>(analysis: Analysis, ref: Ref<Kind>): Kind | undefined {
  return (isRemote(ref) ? analysis.modules.nodeAt(ref) : ref) as Kind | undefined;
}
