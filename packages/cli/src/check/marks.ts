import type { Node } from "@scopewise/analysis/syntax";
import type { Linter } from "eslint";
import type { PlaceListener } from "eslint-plugin-scopewise";
import type { Finding, Mark } from "./report.ts";

function markOf({ loc }: Node): Omit<Mark, "code"> {
  return { line: loc.start.line, column: loc.start.column + 1, endLine: loc.end.line, endColumn: loc.end.column + 1 };
}

/** Gathers the places that rules name for their findings, and joins them to ESLint's messages. */
export class Marks {
  readonly #byFinding = new Map<string, Omit<Mark, "code">[]>();

  readonly listener: PlaceListener = (ruleId, reported, places) => {
    const { line, column, endLine, endColumn } = markOf(reported);
    const marks = places.map(({ node, label }) => ({ ...markOf(node), label }));
    this.#byFinding.set([ruleId, line, column, endLine, endColumn].join(), marks);
  };

  /** `text` is what the messages are about. A finding's own place comes first. */
  addTo(messages: readonly Linter.LintMessage[], text: string): Finding[] {
    const lines = messages.length > 0 ? text.replace(/^\uFEFF/, "").split(/\r\n|[\n\r\u2028\u2029]/) : [];
    return messages.map((message) => {
      const { ruleId, line, column, endLine = line, endColumn = column } = message;
      const named = this.#byFinding.get([ruleId, line, column, endLine, endColumn].join()) ?? [];
      const own = named.find(
        (mark) => mark.line === line && mark.column === column && mark.endColumn === endColumn,
      ) ?? {
        line,
        column,
        endLine,
        endColumn,
      };
      const marks = [own, ...named.filter((mark) => mark !== own)];
      return { ...message, marks: marks.map((mark) => ({ ...mark, code: lines[mark.line - 1] ?? "" })) };
    });
  }
}
