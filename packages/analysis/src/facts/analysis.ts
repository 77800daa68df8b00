import type { Catalog } from "../catalog/catalog.ts";
import type { Node } from "../syntax/ast.ts";
import type { Source } from "../syntax/source.ts";
import type { Remote } from "./remote.ts";

/** The parser services of typescript-eslint, for a file with type information. */
export interface TypeServices {
  readonly program: unknown;
  readonly esTreeNodeToTSNodeMap: { get(node: never): unknown };
}

/** Something that one file can be asked about a node of its own. The arguments and the answer are plain data. */
export interface Question {
  /** Unique, and part of the key under which an answer is stored. */
  readonly name: string;
  readonly unknown: unknown;
  readonly ask: (analysis: Analysis, node: never, ...details: never[]) => unknown;
}

/** All that the analysis of one file sees of the others. */
export interface Modules {
  /** The file that holds an import's code, or its type declarations. */
  resolve(importer: string, specifier: string, wanted: "code" | "types"): string | undefined;
  /** Where a build tool imports a name from by itself: one of the project's files, or else the packages that may have it. */
  providersOf(importer: string, name: string): readonly string[];
  /** The other files of a file's package whose text has the word. */
  mentionsOf(file: string, word: string): readonly string[];
  /** A file's text, for ruling the file out without parsing it. */
  textOf(file: string): string | undefined;
  answer(question: Question, subject: Remote, details: readonly unknown[]): unknown;
  /** The node itself, which may take a parse. It is for evidence in a finding, and never for working one out. */
  nodeAt(remote: Remote): Node | undefined;
}

/** The analysis of one file. Facts about its own tree are worked out on demand, and kept here. */
export interface Analysis {
  readonly source: Source;
  readonly catalog: Catalog;
  readonly types: TypeServices | undefined;
  readonly modules: Modules;
  readonly facts: Map<unknown, Map<unknown, unknown>>;
}
