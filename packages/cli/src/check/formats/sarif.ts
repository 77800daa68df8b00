import { pathToFileURL } from "node:url";
import type { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import type * as Sarif from "sarif";
import { pageOf } from "../../explain.ts";
import { displayPath, isInside } from "../../files/paths.ts";
import { version } from "../../version.ts";
import type { Finding, Report } from "../report.ts";

const SOURCE_ROOT = "%SRCROOT%";

/** Viewers read `[text](target)` as a link and `{0}` as a placeholder. Code quoted in a message must be neither. */
function plainMessage(text: string): Sarif.Message {
  const unlinked = /\]\([^)]/.test(text) ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: /\{\d+\}/.test(text) ? unlinked.replace(/[{}]/g, "$&$&") : unlinked };
}

function location(file: string, root: string, region: Sarif.Region | undefined): Sarif.Location {
  const artifactLocation = isInside(root, file)
    ? { uri: displayPath(file, root).split("/").map(encodeURIComponent).join("/"), uriBaseId: SOURCE_ROOT }
    : { uri: pathToFileURL(file).href };
  return { physicalLocation: { artifactLocation, region } };
}

function regionOf({ line, column, endLine, endColumn }: Partial<Linter.LintMessage>): Sarif.Region | undefined {
  return line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
}

function describeRule(id: string): Sarif.ReportingDescriptor {
  const name = id.replace("scopewise/", "");
  const description = { text: plugin.rules[name]?.meta?.docs?.description ?? id };
  // A rule's page is a file on this machine, which no viewer can follow a link to. So the page itself goes in.
  const page = pageOf(name);
  return { id, shortDescription: description, fullDescription: description, help: { text: page, markdown: page } };
}

function relatedTo({ marks = [] }: Finding, file: string, root: string): Sarif.Location[] | undefined {
  const related = marks
    .filter(({ label }) => label !== undefined)
    .map((mark, id) => ({ id, ...location(file, root, regionOf(mark)), message: plainMessage(mark.label ?? "") }));
  return related.length > 0 ? related : undefined;
}

export function format({ results, problems }: Report): string {
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  const ruleIds = new Set(results.flatMap(({ messages }) => messages.flatMap(({ ruleId }) => ruleId ?? [])));
  const rules = [...ruleIds].sort().map(describeRule);
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map((message): Sarif.Result => ({
      ruleId: message.ruleId ?? undefined,
      ruleIndex: rules.findIndex(({ id }) => id === message.ruleId),
      level: message.severity === 2 ? "error" : "warning",
      message: plainMessage(message.message),
      locations: [location(filePath, root, regionOf(message))],
      relatedLocations: relatedTo(message, filePath, root),
    })),
  );
  const toolExecutionNotifications = problems.map((problem): Sarif.Notification => ({
    level: "error",
    message: plainMessage(problem.cause),
    locations: [location(problem.file, root, regionOf(problem))],
  }));
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Scopewise", version, rules } },
        originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(`${root}/`).href } },
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
        results: findings,
      },
    ],
  };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}
