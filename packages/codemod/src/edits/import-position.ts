import type { Node, Source } from "@scopewise/analysis/syntax";
import { FILE_HEADER } from "@scopewise/analysis/vocabulary";
import { commentsAbove, governsNextLine, pastTrailingComments, type Comment } from "./comments.ts";
import { statementsForImports } from "./components.ts";
import { linesOf } from "./lines.ts";
import { requiredModule } from "./module-format.ts";
import { continuesLineAbove, insertAt, type TextEdit } from "./text-edit.ts";

function importedModule(statement: Node | undefined): string | undefined {
  switch (statement?.type) {
    case "ImportDeclaration":
      return statement.source.value;
    case "TSImportEqualsDeclaration":
      return statement.moduleReference.type === "TSExternalModuleReference"
        ? statement.moduleReference.expression.value
        : undefined;
    case "VariableDeclaration":
      return statement.declarations.length === 1 ? requiredModule(statement.declarations[0].init) : undefined;
    case "ExpressionStatement":
      return statement.expression.type === "CallExpression" && statement.expression.callee.type === "Identifier"
        ? requiredModule(statement.expression)
        : undefined;
    default:
      return undefined;
  }
}

function isPackageImport(statement: Node | undefined): boolean {
  return /^(?:\w|@\w)/.test(importedModule(statement) ?? "");
}

/** Where the first statement begins, counting the comments that are about it and not about the file. */
function startWithOwnComments(source: Source, statement: Node): number {
  const isImport = importedModule(statement) !== undefined;
  const above = commentsAbove(source, statement);
  const opens = ({ range }: Comment, mark: string): boolean => source.text.startsWith(mark, range[0]);
  // A run of line comments is one text, which one word can show to be the header.
  const hasHeaderLine = above.some((comment) => opens(comment, "//") && FILE_HEADER.test(comment.value));
  const describesCode = (comment: Comment): boolean =>
    opens(comment, "//") ? !hasHeaderLine : opens(comment, "/**") && !FILE_HEADER.test(comment.value);
  const isOwn = (comment: Comment): boolean => governsNextLine(comment) || (!isImport && describesCode(comment));
  return (above[above.findLastIndex((comment) => !isOwn(comment)) + 1] ?? statement).range[0];
}

/**
 * Adds an import statement below the shebang, the header, the directives and the leading imports of packages.
 * It goes above the project's own modules, since in a cycle they can call into this file while it is loading.
 */
export function insertImport(source: Source, statement: string): TextEdit {
  const lines = linesOf(source);
  const body = statementsForImports(source);
  let index = body.findIndex((node) => node.type !== "ExpressionStatement" || typeof node.directive !== "string");
  const firstCode = body[index];
  if (!firstCode) return insertAt(source.text.length, lines.lineEndAt(0) + statement);
  while (isPackageImport(body[index])) index += 1;

  const lineEnd = lines.lineEndAt(firstCode.range[0]);
  const lastPackage = body[index] === firstCode ? undefined : body[index - 1];
  const above = body[index - 1];
  if (above && lines.isFirstOnLine(above.range[1] - 1) && source.text[above.range[1] - 1] === ";") {
    // The semicolon is there for the line that it begins, and can end the new statement just as well.
    const start = above.range[1] - 1;
    return insertAt(start, statement.replace(/;$/, "") + lineEnd + lines.indentAt(start));
  }
  if (lastPackage) {
    const end = pastTrailingComments(source, lastPackage.range[1]);
    const added = lineEnd + lines.indentAt(lastPackage.range[0]) + statement;
    return insertAt(end, lines.isLastOnLine(end) ? added : added.replace(/;?$/, ";"));
  }
  const start = startWithOwnComments(source, firstCode);
  const gap = importedModule(firstCode) === undefined ? lineEnd + lineEnd : lineEnd;
  const needsSemicolon = continuesLineAbove(source.text, firstCode.range[0]);
  return insertAt(start, (needsSemicolon ? statement.replace(/;?$/, ";") : statement) + gap + lines.indentAt(start));
}
