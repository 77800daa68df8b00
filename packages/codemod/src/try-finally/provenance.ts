import { calleeOf, type Analysis, type Variable } from "@scopewise/analysis";
import {
  alternativesOf,
  argumentIndex,
  assignedTo,
  ASYNC_DISPOSE,
  calleeName,
  callTaking,
  DISPOSE,
  fileOf,
  functionOf,
  isNullish,
  memberName,
  memberOn,
  membersOf,
  perNode,
  returnedBy,
  rootOf,
  soleValueOf,
  variableAt,
  withoutAwait,
  type ClassNode,
  type Node,
} from "@scopewise/analysis/syntax";
import { CHANGES_MEMBERS } from "@scopewise/analysis/vocabulary";
import { familiesOf, isGivenDisposer } from "../add-dispose/family.ts";

const DEEPEST_STEP = 6;

/** The members that the code assigns on a variable, with `undefined` for ones that it does not name. */
const replacedMembers = perNode((variable: Variable) => {
  const names = new Set<string | undefined>();
  for (const { identifier } of variable.references) {
    const call = callTaking(identifier);
    const member = memberOn(identifier);
    if (call && CHANGES_MEMBERS.test(calleeName(call) ?? "") && argumentIndex(call, identifier) === 0)
      names.add(undefined);
    if (member && assignedTo(member)) names.add(memberName(member));
  }
  return names;
});

/** `using` reads the disposer once, at the start, where the `finally` read the method at the end. */
export function mayReplaceMethod(variable: Variable, method: string): boolean {
  return [undefined, method, DISPOSE, ASYNC_DISPOSE].some((name) => replacedMembers(variable).has(name));
}

/** Whether the disposer of an instance can be another than the one in the class's text. */
const altersInstances = perNode((node: ClassNode) => {
  const members = membersOf(node);
  const constructor = functionOf(members.get("constructor"));
  const decorated = [node, members.get(DISPOSE), members.get(ASYNC_DISPOSE)];
  return (
    isGivenDisposer(fileOf(node), node) ||
    (constructor !== undefined && returnedBy(constructor).length > 0) ||
    decorated.some((item) => item && "decorators" in item && (item.decorators?.length ?? 0) > 0)
  );
});

/** `new this()`, or `new` on a parameter, can make a subclass. */
function namesOneClass(callee: Node): boolean {
  const root = rootOf(callee);
  return root.type !== "ThisExpression" && variableAt(root)?.defs[0]?.type !== "Parameter";
}

/**
 * Follows a value back to each `new`, object literal or library call that can make it. A written type is not enough,
 * as a subclass with its own disposer has it too. `undefined` stands for a trail that is lost, or on which something
 * could swap the disposer.
 */
export function makersOf(analysis: Analysis, node: Node | undefined, method: string, depth = 0): (Node | undefined)[] {
  if (!node || depth > DEEPEST_STEP) return [undefined];
  if (isNullish(node)) return [];
  const follow = (next: Node | undefined): (Node | undefined)[] => makersOf(analysis, next, method, depth + 1);
  const value = withoutAwait(node);
  switch (value.type) {
    case "ObjectExpression":
      return [value.properties.every(({ type }) => type === "Property") ? value : undefined];
    case "ConditionalExpression":
      return alternativesOf(value).flatMap(follow);
    case "Identifier": {
      const variable = variableAt(value);
      return variable && !mayReplaceMethod(variable, method) ? follow(soleValueOf(variable)) : [undefined];
    }
    case "CallExpression":
    case "NewExpression": {
      const callee = calleeOf(analysis, value);
      if (callee.kind === "function") return [...new Set(returnedBy(callee.node).flatMap(follow))];
      if (callee.kind !== "class") return [callee.kind === "library" ? node : undefined];
      const ancestors = familiesOf(fileOf(callee.node)).get(callee.node)?.ancestors ?? [];
      return [namesOneClass(value.callee) && ![callee.node, ...ancestors].some(altersInstances) ? value : undefined];
    }
    default:
      return [undefined];
  }
}
