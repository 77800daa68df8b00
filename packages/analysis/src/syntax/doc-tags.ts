import type { TSESTree } from "@typescript-eslint/types";
import type { Node } from "./ast.ts";
import { parametersOf } from "./bindings.ts";
import { perNode } from "./outline.ts";
import { sourceOf, type Source } from "./source.ts";

export type OwnershipTag = "owns" | "borrows";

/** Comments that hold an ownership tag, by the offset of the code that follows them. */
const taggedComments = perNode((source: Source): Map<number, string> => {
  const comments = new Map<number, string>();
  if (!source.text.includes("@owns") && !source.text.includes("@borrows")) return comments;
  const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  for (const { value, range } of source.comments) {
    if (!/@(owns|borrows)\b/.test(value)) continue;
    const before = source.text.slice(source.text.lastIndexOf("\n", range[0]) + 1, range[0]);
    const trailsCode = source.text[range[0] + 1] === "/" && before.trim() !== "";
    gap.lastIndex = range[1];
    gap.test(source.text);
    const offset = trailsCode ? range[0] - before.trimStart().length : gap.lastIndex;
    comments.set(offset, `${comments.get(offset) ?? ""}\n${value}`);
  }
  return comments;
});

const DOCUMENTED =
  /^(Export|Variable|Property|MethodDefinition|TSAbstract|TSTypeAnnotation|TSPropertySig|Assignment|Await|ExpressionS)/;

/** The tagged comment before a node, or before the declaration that it is the value of. */
function commentOn(node: Node): string {
  const comments = taggedComments(sourceOf(node));
  if (comments.size === 0) return "";
  for (let up = node; ; up = up.parent) {
    const comment = comments.get(up.range[0]);
    if (comment !== undefined) return comment;
    if (!up.parent || !DOCUMENTED.test(up.parent.type)) return "";
  }
}

type Callable = Node & { params: TSESTree.Parameter[] };

function nameOf(parameter: Node | undefined): string | undefined {
  if (parameter?.type === "TSParameterProperty") return nameOf(parameter.parameter);
  if (parameter?.type === "AssignmentPattern") return nameOf(parameter.left);
  return parameter?.type === "Identifier" ? parameter.name : undefined;
}

/** The tag for a parameter's name, or with no name the tag that speaks of the value itself. */
function findTag(node: Node, parameter: string | undefined): OwnershipTag | undefined {
  const comment = commentOn(node);
  if (comment === "") return undefined;
  const names = "params" in node && Array.isArray(node.params) ? (node.params as Node[]).map(nameOf) : [];
  // A tag stands alone. In quotes, an address or a package's name it is only text.
  const tags =
    /(?:@param\s+(?:\{.*?\}\s+)?\[?([\w$]+)[^@\n]*)?(?<![^\s*])@(owns|borrows)(?![\w/-])[ \t]*(?:\{.*?\}[ \t]*)?((?:[\w$]+[, \t]*)*)/g;
  for (const [, described, tag, words = ""] of comment.matchAll(tags)) {
    const listed = words.split(",").map((word) => word.trim().split(/\s/)[0]);
    const subjects = described ? [described] : listed.filter((word) => names.includes(word));
    if (parameter === undefined ? subjects.length === 0 : subjects.includes(parameter)) return tag as OwnershipTag;
  }
  return undefined;
}

/** `@owns` or `@borrows` with no parameter's name: it speaks of a function's result, or a variable's value. */
export function valueTag(node: Node): OwnershipTag | undefined {
  return findTag(node, undefined);
}

/** `@owns name` or `@borrows name` on a function, or the bare tag just before the parameter. */
export function parameterTag(fn: Callable, index: number): OwnershipTag | undefined {
  const parameter = parametersOf(fn)[index];
  const name = nameOf(parameter);
  return parameter && (valueTag(parameter) ?? (name === undefined ? undefined : findTag(fn, name)));
}
