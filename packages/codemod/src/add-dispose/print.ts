import { ASYNC_DISPOSE, DISPOSE, functionOf, type ClassNode, type Source } from "@scopewise/analysis/syntax";
import { pastTrailingComments } from "../edits/comments.ts";
import { linesOf } from "../edits/lines.ts";
import { isTypeScript } from "../edits/module-format.ts";
import { indentStep, styleOf } from "../edits/style.ts";
import { insertAt, type TextEdit } from "../edits/text-edit.ts";
import type { ReleaseMethod } from "./release-method.ts";

/** Whether the class sets its methods apart with blank lines. One with a single member gets the benefit of the doubt. */
function spacesMembers(source: Source, { body: { body: members } }: ClassNode): boolean {
  const gaps = members.slice(1).map((member, index) => source.text.slice(members[index]?.range[1], member.range[0]));
  return gaps.length === 0 || gaps.some((gap) => /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/.test(gap));
}

/** Adds the disposer below the method that it calls, laid out as that method is. */
export function insertDisposer(source: Source, node: ClassNode, { member, name, kind }: ReleaseMethod): TextEdit[] {
  const { text } = source;
  const lines = linesOf(source);
  const fn = member.type === "MethodDefinition" ? functionOf(member) : undefined;
  const isAsync = kind === "async";
  const beforeParameters = fn && text[fn.range[0] - 1] === " " ? " " : "";
  const type = isTypeScript(source) ? `: ${isAsync ? "Promise<void>" : "void"}` : "";
  const head = `${isAsync ? `async ${ASYNC_DISPOSE}` : DISPOSE}${beforeParameters}()${type}`;
  const call = `${isAsync ? "await " : ""}this.${name}()${styleOf(source).semicolon}`;

  // After a field with no semicolon, a bracket would be read as part of its value.
  const [start, end] = member.range;
  const edits = fn || text[end - 1] === ";" ? [] : [insertAt(end, ";")];
  const lineEndsAt = pastTrailingComments(source, end);
  if (!lines.isFirstOnLine(start) || !lines.isLastOnLine(lineEndsAt)) {
    return [...edits, insertAt(end, ` ${head} { ${call} }`)];
  }
  const lineEnd = lines.lineEndAt(start);
  const newLine = lineEnd + lines.indentAt(start);
  const brace = fn && lines.isFirstOnLine(fn.body.range[0]) ? `${newLine}{` : " {";
  const method = `${head}${brace}${newLine}${indentStep(source, node, member)}${call}${newLine}}`;
  return [...edits, insertAt(lineEndsAt, (spacesMembers(source, node) ? lineEnd : "") + newLine + method)];
}
