import type { Resource } from "../catalog/resource.ts";
import type { Analysis } from "../facts/analysis.ts";
import { isTestCode } from "../flow/tests.ts";
import { apiOf } from "../origins/calls.ts";
import { isLogLine } from "../scopes/pairing.ts";
import { contains, isFunction, isInvocation, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { outlineOf, unitOf, type Unit } from "../syntax/outline.ts";
import { ancestry, isBefore, isInRecovery, isUnconditional } from "../syntax/placement.ts";
import { argumentIndex, awaitOf, calleeName, callTaking, someNode } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import {
  COPIES_TO_PATH,
  CREATES_PATH,
  IN_TEMPORARY_FOLDER,
  MAKES_UNIQUE,
  SAYS_TEMPORARY,
} from "../vocabulary/paths.ts";
import { DELETES_FILES } from "../vocabulary/releases.ts";
import { alwaysRuns } from "./releases.ts";
import type { Holding } from "./holdings.ts";

/* A file that a function writes for its own use, and knows only by its path. */

/** The path's expression, and those of the variables that it is built from. */
function sourcesOf(variable: Variable): Map<Variable, Node | undefined> {
  const sources = new Map([[variable, soleValueOf(variable)]]);
  for (const value of sources.values()) {
    if (!value || isFunction(value)) continue;
    someNode(value, (node) => {
      const part = node.type === "Identifier" ? variableAt(node) : undefined;
      if (part && !sources.has(part) && readsOf(part).includes(node)) sources.set(part, soleValueOf(part));
      return false;
    });
  }
  return sources;
}

function removalsOf(variable: Variable): Invocation[] {
  return readsOf(variable).flatMap((read) => {
    const call = callTaking(read);
    return call && DELETES_FILES.test(calleeName(call) ?? "") && argumentIndex(call, read) === 0 ? [call] : [];
  });
}

function creationAt(read: Node): Invocation | undefined {
  const call = callTaking(read);
  const creates = call && [CREATES_PATH, COPIES_TO_PATH][argumentIndex(call, read)];
  return creates?.test(calleeName(call as Invocation) ?? "") ? call : undefined;
}

/** A tool that is given the path, and waited for, has written the file when it is done. */
function toolAt(read: Node): Invocation | undefined {
  const calls = [...ancestry(read)].map(([up]) => up).filter(isInvocation);
  if (calls.some((call) => DELETES_FILES.test(calleeName(call) ?? ""))) return undefined;
  return calls.find((call) => awaitOf(call)?.parent?.type === "ExpressionStatement");
}

/** Whether the user is told where the file is, so that it may be meant to stay. */
function isAnnounced(read: Node): boolean {
  return [...ancestry(read)].some(([up]) => up.type === "ThrowStatement" || (isInvocation(up) && isLogLine(up)));
}

function heldPath(analysis: Analysis, variable: Variable, unit: Unit): Holding | undefined {
  const value = soleValueOf(variable);
  const folder = analysis.catalog.resources.get("fs#mkdtempSync") as Resource;
  if (!value || homeOf(variable) !== unit) return undefined;
  const reads = readsOf(variable).filter((read) => unitOf(read) === unit);
  const removals = removalsOf(variable).filter((call) => folder.releasedBy.has(apiOf(analysis, call) ?? ""));
  const sources = sourcesOf(variable);
  const texts = [...sources.values()].map((source) => (source && !isFunction(source) ? textOf(source) : ""));
  const isInSystemFolder = texts.some((text) => IN_TEMPORARY_FOLDER.test(text));
  const isTemporary = isInSystemFolder || SAYS_TEMPORARY.test(`${variable.name} ${texts[0]}`);
  const isUnique = texts.some((text) => MAKES_UNIQUE.test(text));
  const call =
    reads.map(creationAt).find(Boolean) ?? (isTemporary && removals[0] ? reads.map(toolAt).find(Boolean) : undefined);
  if (!call) return undefined;
  const isDue = (removal: Invocation): boolean =>
    isBefore(call, removal) && (isTemporary || (!isInRecovery(removal) && alwaysRuns(removal, call, variable)));
  const isLeft = isInSystemFolder && isUnique && removals.length === 0 && !readsOf(variable).some(isAnnounced);
  if (!removals.some(isDue) && !isLeft) return undefined;
  // What is inside a temporary folder goes with that.
  const goesWithFolder = ([part, source]: [Variable, Node | undefined]): boolean =>
    part !== variable && (removalsOf(part).length > 0 || (source !== undefined && /mkdtemp/.test(textOf(source))));
  if ([...sources].some(goesWithFolder)) return undefined;
  // The next call writes over a file with a fixed name.
  const resource: Resource = { ...folder, label: "temporary file", harmless: isUnique ? undefined : "always" };
  return { call, resource, unit, start: awaitOf(call) ?? call, variable };
}

/** `write(base + ".tmp"); …; unlink(base + ".tmp")`, where the path is in no variable. */
function spelledOutIn(analysis: Analysis, unit: Unit): Holding[] {
  const { calls } = outlineOf(unit);
  const pathIn = ({ arguments: [path] }: Invocation): string | undefined =>
    path && /^(Binary|Call|Member)Expression$|^TemplateLiteral$/.test(path.type) ? textOf(path) : undefined;
  const removals = calls.filter((call) => DELETES_FILES.test(calleeName(call) ?? "") && pathIn(call));
  return (removals.length > 0 ? calls : []).flatMap((call) => {
    const path = CREATES_PATH.test(calleeName(call) ?? "") ? pathIn(call) : undefined;
    const folder = analysis.catalog.resources.get("fs#mkdtempSync") as Resource;
    const releases = removals.filter(
      (removal) =>
        pathIn(removal) === path && isBefore(call, removal) && folder.releasedBy.has(apiOf(analysis, removal) ?? ""),
    );
    const isDue = releases.some((removal) => !isInRecovery(removal) && isUnconditional(removal, call));
    // Tests remove files to see what follows, inside a folder that goes as a whole.
    if (!isDue || isTestCode(analysis, call)) return [];
    const resource: Resource = { ...folder, label: "temporary file", harmless: "always" };
    return [{ call, resource, unit, start: awaitOf(call) ?? call, releases }];
  });
}

export function temporaryFilesOf(analysis: Analysis, unit: Unit): Holding[] {
  const paths = outlineOf(unit).calls.flatMap((call) => {
    const name = calleeName(call) ?? "";
    const [first] = call.arguments;
    const variable = first && (DELETES_FILES.test(name) || CREATES_PATH.test(name)) ? variableAt(first) : undefined;
    return variable && !contains(call, variable.identifiers[0] as Node) ? [variable] : [];
  });
  if (!isFunction(unit)) return [];
  const held = [...new Set(paths)].flatMap((variable) => heldPath(analysis, variable, unit) ?? []);
  return [...held, ...spelledOutIn(analysis, unit)];
}
