import type { Catalog } from "../catalog/catalog.ts";
import type { Analysis, Modules, Question } from "../facts/analysis.ts";
import { Cell, inputsOf, relyOn, valueIn, type Input } from "../facts/evaluation.ts";
import { deserialize, keyOf, serialize, withoutTrees } from "../facts/plain.ts";
import type { Remote } from "../facts/remote.ts";
import type { Node } from "../syntax/ast.ts";
import type { Disk } from "./disk.ts";
import type { Shelf } from "./store.ts";
import { findNode, type Tree, type Trees } from "./trees.ts";

/** What an answer relies on when its file changed while it was being read. No input ever has this version. */
const NEVER_CURRENT: Input = { key: "", version: "changed" };

function linesOf(listing: Input): string[] {
  relyOn(listing);
  return listing.version ? listing.version.split("\n") : [];
}

/** One file's answer to one question. Once it is done it holds plain data only. */
class Answer extends Cell {
  readonly unknown: unknown;
  readonly rank = undefined;
  inputs: readonly Input[] = [];
  /** When its inputs were last seen to be unchanged. */
  epoch: number;
  #work: (() => unknown) | undefined;

  constructor(unknown: unknown, epoch: number, work: () => unknown) {
    super();
    this.unknown = unknown;
    this.epoch = epoch;
    this.#work = work;
  }

  compute(): unknown {
    return this.#work?.();
  }

  override finish(value: unknown): void {
    super.finish(value);
    this.inputs = this.reliesOn = inputsOf(this);
    this.#work = undefined;
  }
}

/** What one version of a file has answered. */
interface ModuleFacts {
  readonly content: Input;
  readonly answers: Map<string, Answer>;
  /** Answers from an earlier run, which have not been asked for in this one. */
  readonly stored: Map<string, { readonly data: string; readonly inputs: readonly Input[] }>;
  hasNews: boolean;
}

/** Answers questions about other files under one catalogue, each once, for as long as what it relied on stands. */
export class Answers implements Modules {
  readonly #catalog: Catalog;
  readonly #disk: Disk;
  readonly #trees: Trees;
  readonly #shelf: Shelf | undefined;
  readonly #modules = new Map<string, ModuleFacts>();

  constructor(catalog: Catalog, disk: Disk, trees: Trees, shelf: Shelf | undefined) {
    this.#catalog = catalog;
    this.#disk = disk;
    this.#trees = trees;
    this.#shelf = shelf;
  }

  resolve(importer: string, specifier: string, wanted: "code" | "types"): string | undefined {
    const resolution = this.#disk.resolution(importer, specifier, wanted);
    relyOn(resolution);
    return resolution.version || undefined;
  }

  providersOf(importer: string, name: string): readonly string[] {
    return linesOf(this.#disk.listing(importer, "providers", name));
  }

  mentionsOf(file: string, word: string): readonly string[] {
    return linesOf(this.#disk.listing(file, "mentions", word));
  }

  textOf(file: string): string | undefined {
    const content = this.#disk.content(file);
    const text = this.#disk.textOf(content);
    relyOn(text === undefined && content.version !== "" ? NEVER_CURRENT : content);
    return text;
  }

  answer(question: Question, subject: Remote, details: readonly unknown[]): unknown {
    const module = this.#module(subject.file);
    const key = `${question.name} ${subject.type} ${subject.range[0]} ${subject.range[1]} ${keyOf(this.#catalog, details)}`;
    let answer = module.answers.get(key);
    if (!answer || !this.#stands(answer)) {
      answer = this.#restore(module, key) ?? this.#prepare(module, question, subject, details);
      module.answers.set(key, answer);
    }
    return valueIn(answer);
  }

  nodeAt(remote: Remote): Node | undefined {
    const source = this.#tree(remote.file)?.source;
    return source && findNode(source, remote);
  }

  /** Puts what was worked out since the last call on the shelf. */
  save(): void {
    for (const [file, module] of this.#modules) {
      if (!module.hasNews) continue;
      module.hasNews = false;
      const fresh = [...module.answers].flatMap(([key, { isDone, value, inputs }]) =>
        isDone ? [[key, { data: serialize(this.#catalog, value), inputs }] as const] : [],
      );
      this.#shelf?.write(file, module.content.version, new Map([...module.stored, ...fresh]));
    }
  }

  #module(file: string): ModuleFacts {
    const content = this.#disk.content(file);
    let module = this.#modules.get(file);
    if (module?.content !== content) {
      const stored = this.#shelf?.read(file, content.version) ?? new Map();
      this.#modules.set(file, (module = { content, answers: new Map(), stored, hasNews: false }));
    }
    return module;
  }

  #stands(answer: Answer): boolean {
    if (answer.epoch === this.#disk.epoch) return true;
    answer.epoch = this.#disk.epoch;
    return answer.isDone && answer.inputs.every((input) => this.#disk.isCurrent(input));
  }

  #restore(module: ModuleFacts, key: string): Answer | undefined {
    const stored = module.stored.get(key);
    module.stored.delete(key);
    if (!stored?.inputs.every((input) => this.#disk.isCurrent(input))) return undefined;
    return new Answer(undefined, this.#disk.epoch, () => {
      relyOn(stored.inputs.map((input) => this.#disk.current(input.key)));
      return deserialize(this.#catalog, stored.data);
    });
  }

  #prepare(module: ModuleFacts, question: Question, subject: Remote, details: readonly unknown[]): Answer {
    module.hasNews = true;
    return new Answer(question.unknown, this.#disk.epoch, () => {
      const tree = this.#tree(subject.file);
      const node = tree?.source && findNode(tree.source, subject);
      if (!node) return question.unknown;
      const data = question.ask(this.#analysisOf(tree), node as never, ...(details as never[]));
      return withoutTrees(this.#catalog, data);
    });
  }

  #tree(file: string): Tree | undefined {
    const content = this.#disk.content(file);
    relyOn(content);
    const kept = this.#trees.find(content);
    const text = kept ? undefined : this.textOf(file);
    return text === undefined ? kept : this.#trees.add(content, text);
  }

  /** A tree's own facts may rest on other files, so they last only until the disk is looked at again. */
  #analysisOf(tree: Tree): Analysis {
    const { epoch } = this.#disk;
    if (tree.open?.epoch !== epoch || tree.open.analysis.modules !== this) {
      const source = tree.source as Analysis["source"];
      const analysis = { source, catalog: this.#catalog, types: undefined, modules: this, facts: new Map() };
      tree.open = { analysis, epoch };
    }
    return tree.open.analysis;
  }
}
