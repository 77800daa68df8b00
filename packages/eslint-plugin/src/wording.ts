import path from "node:path";
import type { Escape, Holding, Node, Resource, Source } from "@scopewise/analysis";
import { calleeName, fileOf, positionAt, textOf } from "@scopewise/analysis/syntax";
import { CLOSES, FREES_FOR_OTHERS, HALTS, NAMES_LOCK, NAMES_POOL } from "@scopewise/analysis/vocabulary";

/* The parts that messages share. */

const MAX_CODE_LENGTH = 48;

/** A piece of the user's code, on one line and short enough to read. */
export function codeOf(node: Node): string {
  const isLongCall = "callee" in node && node.arguments.length > 0 && node.range[1] - node.range[0] > MAX_CODE_LENGTH;
  const text = isLongCall ? `${node.type === "NewExpression" ? "new " : ""}${textOf(node.callee)}(…)` : textOf(node);
  const line = text.replace(/\s*\n\s*(?=\??\.)/g, "").replace(/\s+/g, " ");
  return line.length > MAX_CODE_LENGTH ? `${line.slice(0, MAX_CODE_LENGTH - 1)}…` : line;
}

/** `line 14`, with the file when it is not the one being linted. */
export function placeOf(node: Node, linted: Source, offset = node.range[0]): string {
  const { text, filename } = fileOf(node);
  const line = `line ${positionAt(text, offset).line}`;
  if (filename === linted.filename) return line;
  return `${line} of ${path.relative(path.dirname(linted.filename), filename).replaceAll(path.sep, "/")}`;
}

/** Completes "when …" for a way out of a function. */
export function wayOut(escape: Escape, linted: Source): string {
  const givesUpAt = "givesUpAt" in escape ? escape.givesUpAt : undefined;
  const { kind, node } = givesUpAt ? { kind: "return", node: givesUpAt } : escape;
  const place = placeOf(node, linted);
  switch (kind) {
    case "return":
      return `the function returns on ${place}`;
    case "throw":
      return `the function throws on ${place}`;
    case "await":
      return `the \`await\` on ${place} rejects`;
    case "yield":
      return `the consumer stops at the \`yield\` on ${place}`;
    case "call":
      return `the call on ${place} throws`;
    case "overwritten":
      return node.type === "VariableDeclarator" && node.parent.kind === "const"
        ? "the loop goes on to its next round"
        : `its variable gets another value on ${place}`;
    case "rejection":
      return `the promise on ${place} rejects`;
    default:
      return `the function ends on ${placeOf(node, linted, node.range[1] - 1)}`;
  }
}

const HARMS: Partial<Record<Resource["kind"], string>> = {
  "file-handle": "its descriptor stays open",
  "file-descriptor": "its descriptor stays open",
  directory: "its descriptor stays open",
  "temporary-path": "it stays on disk",
  connection: "it stays open",
  transaction: "it keeps its locks and its connection",
  span: "it is missing from the trace",
  stack: "the cleanup on it never runs",
  "deferred-cleanup": "the cleanup never runs",
  "entered-manager": "the manager never exits",
};

/** Completes "so …" with what a leak of the resource leads to. */
function harmOf({ harm, kind }: Resource): string {
  return harm ?? HARMS[kind] ?? "its cleanup never runs";
}

/** The same, going by the names in the code where the catalogue does not know the value. */
export function harmOfLosing({ call, resource, pattern }: Holding): string {
  const [release] = resource.harm || resource.kind !== "other" ? [] : (pattern?.releases ?? []);
  if (!release) return harmOf(resource);
  const verb = calleeName(release.call) ?? "";
  const names = `${textOf(call.callee)} ${textOf(release.call.callee)}`;
  if (CLOSES.test(verb)) return "it stays open";
  if (HALTS.test(verb)) return "it keeps running";
  if (!FREES_FOR_OTHERS.test(verb)) return harmOf(resource);
  if (NAMES_POOL.test(names)) return "the pool runs dry";
  return NAMES_LOCK.test(names) ? "nobody can take the lock again" : "nobody else can have it";
}
