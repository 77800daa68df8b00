import { isFunction, unwrap, type Node } from "../syntax/ast.ts";
import { assignedTo, homeOf, variableAt, writesOf } from "../syntax/bindings.ts";
import { unitOf } from "../syntax/outline.ts";
import { ancestry, guardsOf, isBefore, isUnconditional } from "../syntax/placement.ts";
import { isLoop, isNullish, pathOf, someNode } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";

/** A test in a form that can be compared: `!done`, `done === false` and `done` have one key. */
export interface Condition {
  readonly key: string;
  /** The variable or property that is tested for being set, if that is all the test does. */
  readonly subject?: Node;
  /** Whether the test holds when the key does. */
  readonly positive: boolean;
}

function isAbsent(node: Node): boolean {
  return isNullish(node) || /^(false|["']undefined["']|-1)$/.test(textOf(node));
}

export function conditionOf(test: Node): Condition {
  if (test.type !== "BinaryExpression" || !/^[!=]==?$/.test(test.operator)) {
    const path = pathOf(test);
    return { key: path ?? textOf(test), subject: path ? test : undefined, positive: true };
  }
  const equal = test.operator.startsWith("=");
  const [side, other] = isAbsent(test.left) ? [test.right, test.left] : [test.left, test.right];
  const subject = unwrap(side.type === "UnaryExpression" && side.operator === "typeof" ? side.argument : side);
  const path = pathOf(subject);
  if (path && (isAbsent(other) || textOf(other) === "true"))
    return { key: path, subject, positive: equal !== isAbsent(other) };
  return { key: `${textOf(side)} == ${textOf(other)}`, positive: equal };
}

/** The simple tests of a condition, each with the outcome that it must have had, where that is certain. */
export function partsOf(test: Node, outcome?: boolean): [test: Node, outcome: boolean | undefined][] {
  const parts: [Node, boolean | undefined][] = [];
  const pending: typeof parts = [[test, outcome]];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [node, known] = [unwrap(item[0]), item[1]];
    if (node.type === "UnaryExpression" && node.operator === "!")
      pending.push([node.argument, known === undefined ? known : !known]);
    else if (node.type === "LogicalExpression" && node.operator !== "??") {
      const both = known === (node.operator === "&&") ? known : undefined;
      pending.push([node.right, both], [node.left, both]);
    } else parts.push([node, known]);
  }
  return parts;
}

/** Whether an assigned value is certainly set, or certainly not. */
export function truthOf(value: Node | null | undefined): boolean | undefined {
  const node = value && unwrap(value);
  if (!node || isNullish(node)) return false;
  if (node.type === "Literal") return Boolean(node.value);
  return isFunction(node) || /^(Object|Array|New)Expression$/.test(node.type) ? true : undefined;
}

/** What a local flag holds at `start`, going by the assignment that always comes last before that point. */
function flagBefore(subject: Node, start: Node): boolean | undefined {
  const variable = variableAt(subject);
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== "VariableDeclarator" || homeOf(variable) !== unitOf(start)) return undefined;
  if (declarator.id.type !== "Identifier" || isLoop(declarator.parent.parent)) return undefined;
  const writes = writesOf(variable);
  if (writes.some((write) => unitOf(write) !== unitOf(start))) return undefined;
  const last = writes.findLast((write) => isBefore(write, start)) ?? declarator.id;
  const value = assignedTo(last);
  if (!isBefore(last, start) || !isUnconditional(last, start) || (!value && last !== declarator.id)) return undefined;
  return truthOf(value);
}

/** More would multiply the states of a search without settling much. */
const MAX_TRACKED = 5;
const MAX_WATCHED = 50;
const SYMBOLS = { true: "+", false: "-", undefined: "?" };

/**
 * The few conditions that a search keeps track of, so that it follows no impossible path:
 * those that decide whether the nodes it cares about run. A state has one character for each.
 */
export class Tracker {
  readonly #conditions: Condition[] = [];
  readonly initial: string;

  constructor(start: Node | undefined, watched: Iterable<Node>) {
    const known = new Map<string, boolean>();
    for (const { test, outcome } of start ? guardsOf(start) : []) {
      for (const [part, held] of partsOf(test, outcome)) {
        const { key, positive } = conditionOf(part);
        if (held !== undefined) known.set(key, held === positive);
      }
    }
    let count = 0;
    for (const node of watched) {
      if (this.#conditions.length >= MAX_TRACKED || (count += 1) > MAX_WATCHED) break;
      for (const test of testsBefore(node)) for (const [part] of partsOf(test)) this.#track(conditionOf(part));
    }
    const valueOf = ({ key, subject }: Condition): boolean | undefined =>
      known.get(key) ?? (subject && start && flagBefore(subject, start));
    this.initial = this.#conditions.map((condition) => SYMBOLS[`${valueOf(condition)}`]).join("");
  }

  #track(condition: Condition): void {
    const isNew = this.#conditions.every(({ key }) => key !== condition.key);
    if (isNew && this.#conditions.length < MAX_TRACKED) this.#conditions.push(condition);
  }

  #set(state: string, index: number, value: boolean | undefined): string {
    return state.slice(0, index) + SYMBOLS[`${value}`] + state.slice(index + 1);
  }

  #find(test: Node): [index: number, positive: boolean] {
    if (this.#conditions.length === 0 || test.type === "SwitchStatement") return [-1, true];
    const { key, positive } = conditionOf(test);
    return [this.#conditions.findIndex((condition) => condition.key === key), positive];
  }

  outcomeOf(test: Node, state: string): boolean | undefined {
    const [index, positive] = this.#find(test);
    return index < 0 || state[index] === "?" ? undefined : (state[index] === "+") === positive;
  }

  afterTest(test: Node, outcome: boolean, state: string): string {
    const [index, positive] = this.#find(test);
    // A call can give another answer the next time round a loop.
    if (index < 0 || (test.parent && isLoop(test.parent))) return state;
    return this.#set(state, index, outcome === positive);
  }

  afterRun(node: Node, state: string): string {
    if (state === "") return state;
    const [target, value] = writeOf(node);
    const path = pathOf(target);
    if (path === undefined) return state;
    for (const [index, { key }] of this.#conditions.entries()) {
      if (key === path) state = this.#set(state, index, value);
      else if (key.split(/[^\w$.#]+/).some((word) => word === path || word.startsWith(`${path}.`)))
        state = this.#set(state, index, undefined);
    }
    return state;
  }
}

function writeOf(node: Node): [target?: Node, value?: boolean] {
  if (node.type === "UpdateExpression") return [node.argument];
  if (node.type === "AssignmentExpression") return [node.left, node.operator === "=" ? truthOf(node.right) : undefined];
  if (node.type !== "VariableDeclarator") return [];
  return [node.id, isLoop(node.parent.parent) && !node.init ? undefined : truthOf(node.init)];
}

/** The tests around a node, and those of `if (…) return;` just before it. */
function testsBefore(node: Node): Node[] {
  const tests = guardsOf(node).map(({ test }) => test);
  for (const [parent, child] of ancestry(node)) {
    if (parent.type !== "BlockStatement" || parent.body.length > 20) continue;
    const previous = parent.body[(parent.body as Node[]).indexOf(child) - 1];
    if (previous?.type === "IfStatement") tests.push(previous.test);
    break;
  }
  return tests.filter((test) => !someNode(test, ({ type }) => type === "AwaitExpression"));
}
