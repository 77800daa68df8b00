import { displayPath } from "../../files/paths.ts";
import type { Report } from "../report.ts";

type Properties = Record<string, string | number | null | undefined>;

/** A workflow command. The runner decodes `%`, CR and LF anywhere, and also `:` and `,` in a property. */
function annotation(level: "error" | "warning", file: string, properties: Properties, message: string): string {
  // GitHub looks the path up from the root of the repository, wherever the step runs.
  const list = Object.entries({ file: displayPath(file, process.env.GITHUB_WORKSPACE || undefined), ...properties })
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${list.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

export function format({ results, problems }: Report): string {
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map(({ severity, line, endLine = line, column, endColumn, ruleId, message }) => {
      // GitHub takes columns only for an annotation on one line.
      const columns = endLine === line ? { col: column, endColumn } : {};
      const level = severity === 2 ? "error" : "warning";
      return annotation(level, filePath, { line, endLine, ...columns, title: ruleId }, message);
    }),
  );
  const failures = problems.map(({ file, line, column, cause }) =>
    annotation("error", file, { line, col: column, title: "scopewise" }, cause),
  );
  return [...findings, ...failures].join("");
}
