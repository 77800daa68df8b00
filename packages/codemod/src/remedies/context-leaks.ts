import type { Analysis, ContextLeak } from "@scopewise/analysis";
import {
  calleeName,
  inside,
  isLoop,
  isUsing,
  outlineOf,
  pathOf,
  readsOf,
  receiverOf,
  statementOf,
  textOf,
  variableSetBy,
  type Node,
} from "@scopewise/analysis/syntax";
import { RUNS_IN_STORE } from "@scopewise/analysis/vocabulary";
import { siblingsOf } from "../edits/using-position.ts";
import { ownNodes } from "../try-finally/site.ts";
import { offer, type Remedy } from "./remedy.ts";
import { hasComments, isWithin, readsIn, soleDeclarator } from "./shapes.ts";
import { keepsTypesInClosure } from "./statements/closure.ts";
import { enclose } from "./statements/enclose.ts";
import { neededOutside } from "./statements/hoisting.ts";
import { layoutAt, spanOf, statementsAfter, terminated, textAt } from "./statements/layout.ts";
import { regionFor } from "./statements/region.ts";
import { removeStatements } from "./statements/removal.ts";

/** The statement that is the call and nothing else, or a `using` of it that nobody reads. */
function ownStatement(call: Node): Node | undefined {
  const { parent } = call;
  if (parent?.type === "ExpressionStatement") return siblingsOf(parent) && parent;
  const declaration = parent?.parent;
  if (!isUsing(declaration) || soleDeclarator(declaration) !== parent || !siblingsOf(declaration)) return undefined;
  const variable = variableSetBy(parent);
  return variable && readsOf(variable).length === 0 ? declaration : undefined;
}

/** The `const previous = storage.getStore()` that only the restores read. */
function savedStores(restores: readonly Node[], entering: Node): Node[] {
  return (siblingsOf(entering) ?? []).filter((statement) => {
    const only = soleDeclarator(statement);
    const isStore = only?.init?.type === "CallExpression" && calleeName(only.init) === "getStore";
    const reads = isStore ? readsIn({ variable: variableSetBy(only) }) : [];
    return reads.length > 0 && reads.every((read) => isWithin(read, restores));
  });
}

/** What would mean something else inside an arrow function. */
function isTiedToFunction(node: Node, statements: readonly Node[]): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "var";
  if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return false;
  const loops = statements.flatMap(ownNodes).filter(isLoop);
  return Boolean(node.label) || !isWithin(node, loops);
}

/** Runs the rest of the scope as the callback of `run`, which the caller never sees. */
export function remediesForContextLeak(
  _analysis: Analysis,
  { enter, fn, ends, isIndirect }: ContextLeak,
): Remedy<"useRun">[] {
  if (isIndirect) return [];
  const { call } = enter;
  const owner = receiverOf(call);
  const entering = ownStatement(call);
  const [values, extra] = call.arguments;
  const hasRun = RUNS_IN_STORE.test(String(enter.context.kind.entry.run));
  if (fn.generator || !hasRun || !owner || !pathOf(owner) || !entering || extra || values?.type === "SpreadElement")
    return [];
  if (hasComments(entering)) return [];
  const calls = ends.filter((end) => end !== entering);
  if (calls.some((end) => end.type !== "CallExpression" || calleeName(end) !== "enterWith" || !ownStatement(end)))
    return [];

  const restores = calls.map(statementOf);
  const rest = statementsAfter(entering);
  const region = regionFor({ rest, cleanups: restores });
  if ("reason" in region || region.length === 0) return [];
  const span = spanOf([entering, ...region]);
  const endsFunction = entering.parent === fn.body && region.length === rest.length;
  // A context that nothing ends is in force after its block too.
  if (!endsFunction && (ends.length === 0 || inside(outlineOf(fn).returns, span).length > 0)) return [];
  if (region.flatMap(ownNodes).some((node) => isTiedToFunction(node, region))) return [];
  if (neededOutside(region).length > 0 || !keepsTypesInClosure(region)) return [];

  const mustWait = outlineOf(fn).declarators.some(({ parent }) => isUsing(parent) && parent.range[0] < span.range[0]);
  const keyword = !endsFunction ? "await" : mustWait ? "return await" : "return";
  const store = values ? textAt(values, layoutAt(entering)) : "{}";
  const { replacements, comments } = removeStatements([...savedStores(restores, entering), entering, ...restores]);
  const block = enclose(region, {
    above: comments,
    before: `${keyword} ${textOf(owner)}.run(${values?.type === "SequenceExpression" ? `(${store})` : store}, async () => `,
    after: () => terminated(call, ")"),
  });
  return offer("useRun", call, block, replacements).map((remedy) => ({ ...remedy, data: { owner: textOf(owner) } }));
}
