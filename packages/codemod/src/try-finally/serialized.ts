import { outermost, perNode, type FunctionNode, type Node, type Source } from "@scopewise/analysis";
import { lastName } from "../expressions.ts";

/** Calls that send a function's text to a browser, or hoist the function above the file's imports. */
const LIFTING_CALL = String.raw`(?:\.(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(?:Async)?Script)|\bbrowser\.execute(?:Async)?|\b(?:jest|vi)\.(?:mock|hoisted)|[pP]ool(?:\(\))?\.exec|\b(?:greenlet|useWebWorkerFn|runOnUI|String)|\.toString\.call)`;
const LIFTING_CALLEE = new RegExp(`${LIFTING_CALL}$`);
const LIFTED_NAME = new RegExp(
  String.raw`${LIFTING_CALL}\(\s*(?:(?:"[^"\n]*"|'[^'\n]*'),\s*)?([\w$]+)\s*[,)]|\$\{([\w$]+)\}`,
  "g",
);

const liftedNames = perNode(({ text }: Source) => {
  const names = new Set(Array.from(text.matchAll(LIFTED_NAME), (match) => match[1] ?? match[2]));
  for (const { index } of text.matchAll(/\.toString\(\)/g)) {
    names.add(/[\w$]*$/.exec(text.slice(Math.max(0, index - 80), index))?.[0]);
  }
  return names;
});

/** Whether the function runs away from its file: as text in a page or a worker, or hoisted by a test runner. */
export function isSerialized(source: Source, node: FunctionNode): boolean {
  const first = node.body.type === "BlockStatement" ? node.body.body[0] : undefined;
  if (first?.type === "ExpressionStatement" && first.directive === "worklet") return true;
  const holder = outermost(node).parent as Node;
  // A browser extension injects `executeScript({ func })`.
  const isOption = holder.type === "Property" && /^func(?:tion)?$/.test(lastName(holder.key) ?? "");
  const user = isOption ? holder.parent.parent : holder;
  if (user.type === "TemplateLiteral" || (user.type === "BinaryExpression" && user.operator === "+")) return true;
  if (user.type === "MemberExpression") return lastName(user) === "toString";
  if (user.type === "CallExpression") {
    const end = user.callee.range[1];
    return LIFTING_CALLEE.test(source.text.slice(Math.max(user.callee.range[0], end - 40), end));
  }
  const name = user.type === "VariableDeclarator" ? lastName(user.id) : node.id?.name;
  return name !== undefined && liftedNames(source).has(name);
}
