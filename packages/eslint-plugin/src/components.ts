import type { TypeServices } from "@scopewise/analysis";
import { addLocations, parseComponent, readComponent, type Node, type Source } from "@scopewise/analysis/syntax";
import type { TSESLint } from "@typescript-eslint/utils";

/*
 * The parsers of Vue, Svelte and Astro each give a tree of another shape, with nodes and scopes of their own making.
 * The analysis reads the scripts itself instead, so that it finds the same under each of them, and in the command.
 */

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What each of those parsers, and no other, puts among its services. */
const SERVICES = ["defineTemplateBodyVisitor", "isSvelte", "isAstro"];

/** The node of ESLint's tree that stands for one of ours. */
function twinOf({ sourceCode }: Context, { type, range: [start, end] }: Node): Node | undefined {
  let twin: Node | null | undefined = sourceCode.getNodeByRangeIndex(start);
  while (twin && !(twin.type === type && twin.range[0] === start && twin.range[1] === end)) twin = twin.parent;
  return twin ?? undefined;
}

/** The scripts of the file, if ESLint has the whole of a component. */
export function componentIn(
  context: Context,
  types: TypeServices | undefined,
): { source: Source; types: TypeServices | undefined } | undefined {
  const { text, parserServices = {} } = context.sourceCode;
  const whole = SERVICES.some((name) => name in parserServices) ? readComponent(text, context.filename) : undefined;
  if (!whole) return undefined;
  // eslint-plugin-astro lints the scripts of a page as files of their own.
  const blocks = whole.blocks.filter(({ role }) => role !== "browser");
  const source = parseComponent(text, context.physicalFilename, { ...whole, blocks });
  addLocations(source);
  const get = (node: Node): unknown => {
    const twin = twinOf(context, node);
    return twin && types?.esTreeNodeToTSNodeMap.get(twin as never);
  };
  return { source, types: types && { program: types.program, esTreeNodeToTSNodeMap: { get } } };
}
