import { Folder } from "../../../../test/support/folder.ts";
import { lint } from "../support/lint.ts";

/** Each line of a text that ends in `// <- rule`, as `line rule`. */
export function marked(text) {
  return text.split("\n").flatMap((line, index) => {
    const rule = /\/\/ <- ([\w-]+)$/.exec(line)?.[1];
    return rule ? [`${index + 1} ${rule}`] : [];
  });
}

/** Real files in a temporary folder. */
export class Project extends Folder {
  /** A file's findings, as `line rule`. */
  findings(file, options = {}) {
    const messages = lint(this.read(file), this.path(file), { cwd: this.root, ...options });
    return messages.map(({ line, rule }) => `${line} ${rule}`);
  }
}
