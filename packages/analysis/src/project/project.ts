import { catalogFor, catalogKey, type Catalog } from "../catalog/catalog.ts";
import type { Analysis, TypeServices } from "../facts/analysis.ts";
import { track, type Input } from "../facts/evaluation.ts";
import { parseSource } from "../syntax/parse.ts";
import { registerSource, type Source } from "../syntax/source.ts";
import { Answers } from "./answers.ts";
import { Disk } from "./disk.ts";
import { Shelf, type Store } from "./store.ts";
import { Trees } from "./trees.ts";

export interface AnalyzeOptions {
  /** The value of `settings.scopewise`. */
  readonly settings?: unknown;
  /** What paths in the settings are relative to. */
  readonly cwd?: string;
  readonly types?: TypeServices;
}

/** What is known of the files on disk, shared by the analyses of all of them. It sees no change until `refresh`. */
export class Project {
  readonly #disk = new Disk();
  readonly #trees = new Trees();
  readonly #answers = new Map<Catalog, Answers>();
  readonly #store: Store | undefined;

  constructor(store?: Store) {
    this.#store = store;
  }

  /** From now on, an answer is only used once the files that it relied on are seen to be unchanged. */
  refresh(): void {
    this.#disk.refresh();
  }

  /** As `parseSource`, with one tree for a file that is both analysed and imported. */
  parse(text: string, filename: string): Source {
    const content = this.#disk.content(filename);
    const kept = this.#trees.find(content);
    const tree = kept ?? (this.#disk.textOf(content) === text ? this.#trees.add(content, text) : undefined);
    return tree?.source?.text === text ? tree.source : parseSource(text, filename);
  }

  analyze(source: Source, { settings, cwd = process.cwd(), types }: AnalyzeOptions = {}): Analysis {
    registerSource(source);
    const catalog = catalogFor(settings, cwd);
    let modules = this.#answers.get(catalog);
    if (!modules) {
      const shelf = this.#store && new Shelf(this.#store, catalogKey(settings, cwd));
      this.#answers.set(catalog, (modules = new Answers(catalog, this.#disk, this.#trees, shelf)));
    }
    return { source, catalog, types, modules, facts: new Map() };
  }

  /** Runs `work`, and also gives the other files and the imports that its facts relied on. */
  track<Result>(work: () => Result): { result: Result; inputs: Input[] } {
    return track(work);
  }

  isCurrent(inputs: readonly Input[]): boolean {
    return inputs.every((input) => this.#disk.isCurrent(input));
  }

  /** Writes the new facts to the store. */
  save(): void {
    for (const answers of this.#answers.values()) answers.save();
  }
}

let shared: Project | undefined;

/** The analysis of one file, against the other files as they are now. It computes nothing until it is asked. */
export function analyze(source: Source, options: AnalyzeOptions = {}): Analysis {
  (shared ??= new Project()).refresh();
  return shared.analyze(source, options);
}
