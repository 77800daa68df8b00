import type { Input } from "../facts/evaluation.ts";

/** Where facts wait for the next run. It may lose anything, but must give back nothing other than what was written. */
export interface Store {
  read(key: string): string | undefined;
  write(key: string, text: string): void;
}

type StoredAnswers = Map<string, { readonly data: string; readonly inputs: readonly Input[] }>;

interface Entry {
  readonly version: string;
  readonly inputs: readonly Input[];
  /** Each answer's key, its data, and the places of its inputs in the list above. */
  readonly answers: readonly [string, string, number[]][];
}

/** The part of a store that holds each module's answers under one catalogue. */
export class Shelf {
  readonly #store: Store;
  readonly #name: string;

  constructor(store: Store, name: string) {
    this.#store = store;
    this.#name = name;
  }

  read(file: string, version: string): StoredAnswers | undefined {
    const text = this.#store.read(`facts ${this.#name} ${file}`);
    const entry = text === undefined ? undefined : (JSON.parse(text) as Entry);
    if (entry?.version !== version) return undefined;
    const inputsAt = (places: number[]): Input[] => places.map((place) => entry.inputs[place] as Input);
    return new Map(entry.answers.map(([key, data, places]) => [key, { data, inputs: inputsAt(places) }]));
  }

  write(file: string, version: string, answers: StoredAnswers): void {
    const places = new Map<Input, number>();
    const placeOf = (input: Input): number => places.get(input) ?? places.set(input, places.size).size - 1;
    const rows = Array.from(answers, ([key, { data, inputs }]): Entry["answers"][0] => [
      key,
      data,
      inputs.map(placeOf),
    ]);
    const entry: Entry = { version, inputs: [...places.keys()], answers: rows };
    this.#store.write(`facts ${this.#name} ${file}`, JSON.stringify(entry));
  }
}
