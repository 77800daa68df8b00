import path from "node:path";
import { copySources, type CorpusPackage } from "../corpus/packages.ts";
import { Folder } from "../support/folder.ts";

export interface Options {
  readonly corpus: readonly CorpusPackage[];
  readonly runs: number;
}

/** Copies of the corpus under `src`, outside the repository, so that every tool gets the same files. */
export class Workload extends Folder {
  readonly files: number;
  readonly packages: string[] = [];

  constructor(corpus: readonly CorpusPackage[], copies = 1) {
    // Some of the corpus is generated, and a peer would not pass that over.
    super({ ".gitattributes": "* -linguist-generated -linguist-vendored\n" });
    for (let copy = 0; copy < copies; copy++) {
      for (const item of corpus) {
        const target = `src/${copy}/${path.basename(item.root)}`;
        copySources(item, this.path(target));
        this.packages.push(target);
      }
    }
    this.files = copies * corpus.reduce((sum, { files }) => sum + files.length, 0);
  }
}
