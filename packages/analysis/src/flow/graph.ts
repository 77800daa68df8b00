import type { TSESTree } from "@typescript-eslint/types";
import { childrenOf, isClass, isFunction, isTransparent, unwrap, type Node } from "../syntax/ast.ts";
import { perNode, type Unit } from "../syntax/outline.ts";
import { isLoop, isUsing } from "../syntax/shapes.ts";

/*
 * The control flow of one function, down to expressions and with the edges that a failure takes.
 *
 *   const file = await open(path);      open(path) -> await -> file = -> ready? -yes-> return -> exit
 *   if (ready) return;                       |          |                  '-no-> file.close() -> exit
 *   file.close();                            '----------'---- onThrow ------------------------> exit
 *
 * The graph is built from the last statement to the first, so each step knows its successors when it is made.
 * A `finally` is built once for each place that it can go on to, which keeps those paths apart.
 */

export interface Step {
  /** A `test` goes on to `next[0]` when it holds and to `next[1]` when not. `dispose` ends a `using`. */
  readonly kind: "run" | "test" | "fork" | "dispose" | "exit";
  readonly node: Node;
  readonly next: Step[];
  readonly onThrow?: Step;
  /** Where a `yield` goes when the consumer stops early. */
  readonly onAbandon?: Step;
}

export interface Graph {
  readonly entry: Step;
  /** The `run` steps of each node. */
  readonly steps: ReadonlyMap<Node, readonly Step[]>;
}

/** `throw`, `return`, or `break` or `continue` followed by a label. */
type Jump = string;
type Targets = (jump: Jump) => Step;

const MAX_STEPS = 400_000;
const MAX_DEPTH = 500;

class TooComplex extends Error {}

function isErased(node: Node): boolean {
  return (
    (node.type.startsWith("TS") && !isTransparent(node)) || node.type === "Literal" || node.type === "TemplateElement"
  );
}

function operandsOf(node: Node): Node[] {
  if (isFunction(node) || isClass(node)) return [];
  if (isTransparent(node)) return [node.expression];
  switch (node.type) {
    case "Identifier":
    case "ImportDeclaration":
      return [];
    case "MemberExpression":
      return node.computed ? [node.object, node.property] : [node.object];
    case "Property":
      return node.computed ? [node.key, node.value] : [node.value];
    case "VariableDeclarator":
      return node.init ? [node.init, node.id] : [node.id];
    case "AssignmentExpression":
      return node.left.type === "MemberExpression" ? [node.left, node.right] : [node.right, node.left];
    default:
      return childrenOf(node).filter((child) => !isErased(child));
  }
}

function redirect(outer: Targets, jumps: readonly Jump[], target: Step): Targets {
  return (jump) => (jumps.includes(jump) ? target : outer(jump));
}

/** Sends every jump through some cleanup first. */
function through(outer: Targets, cleanup: (next: Step) => Step): Targets {
  const built = new Map<Jump, Step>();
  return (jump) => {
    if (!built.has(jump)) built.set(jump, cleanup(outer(jump)));
    return built.get(jump) as Step;
  };
}

function jumpsOf(loop: Node, kind: "break" | "continue"): Jump[] {
  const jumps: Jump[] = [kind];
  for (let up = loop.parent; up?.type === "LabeledStatement"; up = up.parent) jumps.push(kind + up.label.name);
  return jumps;
}

class Builder {
  readonly steps = new Map<Node, Step[]>();
  #count = 0;
  #depth = 0;

  add(step: Step): Step {
    if ((this.#count += 1) > MAX_STEPS) throw new TooComplex();
    if (step.kind === "run" && !this.steps.get(step.node)?.push(step)) this.steps.set(step.node, [step]);
    return step;
  }

  /** The first step of `node`, which goes on to `next`. */
  build(node: Node | null | undefined, next: Step, targets: Targets): Step {
    return node ? this.#nested(() => this.#statement(node, next, targets)) : next;
  }

  #nested(build: () => Step): Step {
    if ((this.#depth += 1) > MAX_DEPTH) throw new TooComplex();
    const step = build();
    this.#depth -= 1;
    return step;
  }

  #fork(node: Node, ...next: Step[]): Step {
    return this.add({ kind: "fork", node, next });
  }

  #run(node: Node, next: Step, targets: Targets): Step {
    const canFail = /^(Call|New|Await|Yield)Expression$|^ForOfStatement$/.test(node.type);
    const onAbandon = node.type === "YieldExpression" ? targets("return") : undefined;
    return this.add({ kind: "run", node, next: [next], onThrow: canFail ? targets("throw") : undefined, onAbandon });
  }

  #statement(node: Node, next: Step, targets: Targets): Step {
    if (isLoop(node)) return this.#loop(node, next, targets);
    switch (node.type) {
      case "Program":
      case "BlockStatement":
        return this.#block(node.body, next, targets);
      case "ReturnStatement":
        return this.#expression(node, targets("return"), targets);
      case "ThrowStatement":
        return this.#expression(node, targets("throw"), targets);
      case "BreakStatement":
        return targets(`break${node.label?.name ?? ""}`);
      case "ContinueStatement":
        return targets(`continue${node.label?.name ?? ""}`);
      case "LabeledStatement":
        return this.build(node.body, next, redirect(targets, [`break${node.label.name}`], next));
      case "IfStatement":
      case "ConditionalExpression":
        return this.#choice(node, next, targets);
      case "SwitchStatement":
        return this.#switch(node, next, targets);
      case "TryStatement":
        return this.#try(node, next, targets);
      default:
        return isErased(node) ? next : this.#expression(node, next, targets);
    }
  }

  /** Goes down the first operand in a loop, since `a.b().c()` and `a + b + c` can be thousands deep. */
  #expression(start: Node, next: Step, targets: Targets): Step {
    for (let node = start; ;) {
      if (node.type === "LogicalExpression") {
        const right = this.build(node.right, next, targets);
        if (node.operator === "??") return this.build(node.left, this.#fork(node, right, next), targets);
        return node.operator === "&&"
          ? this.#branch(node.left, right, next, targets)
          : this.#branch(node.left, next, right, targets);
      }
      const [first, ...others] = operandsOf(node);
      next = this.#run(node, next, targets);
      for (const operand of others.reverse()) next = this.build(operand, next, targets);
      if (!first || !/^(Call|Member|Binary)Expression$/.test(first.type)) return this.build(first, next, targets);
      node = first;
    }
  }

  #branch(condition: Node, yes: Step, no: Step, targets: Targets): Step {
    for (let test = unwrap(condition); ; test = unwrap(test.type === "UnaryExpression" ? test.argument : test.left)) {
      if (test.type === "Literal") return test.value ? yes : no;
      if (test.type === "UnaryExpression" && test.operator === "!") [yes, no] = [no, yes];
      else if (test.type === "LogicalExpression" && test.operator !== "??") {
        const { right } = test;
        const rest = this.#nested(() => this.#branch(right, yes, no, targets));
        [yes, no] = test.operator === "&&" ? [rest, no] : [yes, rest];
      } else return this.build(test, this.add({ kind: "test", node: test, next: [yes, no] }), targets);
    }
  }

  #choice(first: TSESTree.IfStatement | TSESTree.ConditionalExpression, next: Step, targets: Targets): Step {
    const chain = [first];
    for (const { alternate } of chain) if (alternate?.type === first.type) chain.push(alternate);
    let otherwise = this.build(chain.at(-1)?.alternate, next, targets);
    for (const { test, consequent } of chain.reverse()) {
      otherwise = this.#branch(test, this.build(consequent, next, targets), otherwise, targets);
    }
    return otherwise;
  }

  #block(statements: readonly Node[], next: Step, targets: Targets): Step {
    const scopes = [targets];
    for (const node of statements.filter(isUsing)) {
      const dispose = (after: Step): Step => this.add({ kind: "dispose", node, next: [after] });
      scopes.push(through(scopes.at(-1) ?? targets, dispose));
      next = dispose(next);
    }
    if (scopes.length > MAX_DEPTH) throw new TooComplex();
    for (const statement of statements.toReversed()) {
      if (isUsing(statement)) scopes.pop();
      next = this.build(statement, next, scopes.at(-1) ?? targets);
    }
    return next;
  }

  #loop(node: Node, next: Step, targets: Targets): Step {
    const again = this.#fork(node);
    const inner = redirect(redirect(targets, jumpsOf(node, "break"), next), jumpsOf(node, "continue"), again);
    if (node.type === "ForOfStatement" || node.type === "ForInStatement") {
      const body = this.build(node.left, this.build(node.body, again, inner), targets);
      again.next.push(this.#run(node, this.#fork(node, body, next), targets));
      return this.build(node.right, again, targets);
    }
    const loop = node as TSESTree.ForStatement | TSESTree.WhileStatement | TSESTree.DoWhileStatement;
    const body = this.build(loop.body, again, inner);
    const test = loop.test ? this.#branch(loop.test, body, next, targets) : body;
    again.next.push(loop.type === "ForStatement" ? this.build(loop.update, test, targets) : test);
    if (loop.type === "ForStatement") return this.build(loop.init, test, targets);
    return loop.type === "WhileStatement" ? test : body;
  }

  #switch(node: TSESTree.SwitchStatement, next: Step, targets: Targets): Step {
    const inner = redirect(targets, ["break"], next);
    const cases: Step[] = [];
    for (const { consequent } of node.cases.toReversed())
      cases.push(this.#block(consequent, cases.at(-1) ?? next, inner));
    const matched = this.add({ kind: "fork", node, next: cases });
    const hasDefault = node.cases.some(({ test }) => !test);
    return this.build(
      node.discriminant,
      hasDefault ? matched : this.add({ kind: "test", node, next: [matched, next] }),
      targets,
    );
  }

  #try({ block, handler, finalizer }: TSESTree.TryStatement, next: Step, outer: Targets): Step {
    const targets = finalizer ? through(outer, (after) => this.build(finalizer, after, outer)) : outer;
    const done = this.build(finalizer, next, outer);
    if (!handler) return this.build(block, done, targets);
    const caught = this.#run(handler, this.build(handler.body, done, targets), targets);
    return this.build(block, done, redirect(targets, ["throw"], caught));
  }
}

/** The flow of a function or of a file's top level, unless it is too large or too deeply nested to follow. */
export const graphOf: (unit: Unit) => Graph | undefined = perNode((unit) => {
  const builder = new Builder();
  const exit = builder.add({ kind: "exit", node: unit, next: [] });
  try {
    return { entry: builder.build(isFunction(unit) ? unit.body : unit, exit, () => exit), steps: builder.steps };
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
});
