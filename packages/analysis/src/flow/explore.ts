import { contains, type Node } from "../syntax/ast.ts";
import { inside, type Unit } from "../syntax/outline.ts";
import { statementOf } from "../syntax/placement.ts";
import { isLoop, pathOf } from "../syntax/shapes.ts";
import { Tracker } from "./conditions.ts";
import { graphOf, type Step } from "./graph.ts";

/** Why a path left its function. Plainer evidence comes first. */
const EXIT_KINDS = ["return", "throw", "end", "await", "yield", "call"] as const;

export interface Exit {
  readonly kind: (typeof EXIT_KINDS)[number];
  readonly node: Node;
  /** The `catch` that took the failure, where the function then goes on as if all were well. */
  readonly handler?: Node;
  /** The `return` by which that `catch` leaves. */
  readonly givesUpAt?: Node;
}

export interface Query {
  /** The search starts just after this node has run. Left out, it starts with the function. */
  readonly from?: Node;
  /** Start as if `from` had failed. */
  readonly failing?: boolean;
  /** A path ends at any of these. A `using` declaration among them stands for its disposal. */
  readonly stops?: ReadonlySet<Node>;
  /** Nodes besides the stops whose conditions must be kept consistent along a path. */
  readonly watch?: readonly Node[];
  /** When given, the search ends where none of these can follow. It then says nothing of later nodes, or of exits. */
  readonly goals?: readonly Node[];
  /** Whether a call, an `await` or a `yield` can fail. Left out, only `throw` does. */
  readonly fails?: (node: Node) => boolean;
  /** A `yield` fails by throwing, as in a context manager, and not by being abandoned. */
  readonly throwsAtYield?: boolean;
  /** The outcome of a test, where the caller knows it. */
  readonly decide?: (test: Node) => boolean | undefined;
  /** The outcome to assume when nothing is known. */
  readonly assume?: (test: Node) => boolean | undefined;
}

export interface Paths {
  /** The nodes that can run, stops included. */
  readonly reached: ReadonlySet<Node>;
  /** The `using` declarations whose disposal can run. */
  readonly disposed: ReadonlySet<Node>;
  /** For each kind of way out that meets no stop, the nearest one, and the nearest through a `catch`. */
  readonly exits: readonly Exit[];
}

interface Position {
  readonly step: Step;
  readonly state: string;
  readonly cause?: Exit;
}

function failureAt(node: Node): Exit {
  if (node.type === "YieldExpression") return { kind: "yield", node };
  return { kind: node.type === "CallExpression" || node.type === "NewExpression" ? "call" : "await", node };
}

/** What has made a path leave, once `node` has run on it. */
function causeAfter(node: Node, cause: Exit | undefined): Exit | undefined {
  if (node.type === "CatchClause") return cause && { kind: cause.kind, node: cause.node, handler: node };
  if (node.type === "ThrowStatement") return unhandled(cause) ?? { kind: "throw", node };
  if (node.type !== "ReturnStatement") return cause;
  if (cause?.handler && contains(cause.handler, node)) return { ...cause, givesUpAt: node };
  return cause ?? { kind: "return", node };
}

/** A failure that a `catch` has dealt with is not to blame for a later one. */
function causeOfFailure(node: Node, cause: Exit | undefined): Exit {
  const isOver = cause?.handler !== undefined && !contains(cause.handler.parent as Node, node);
  return (isOver ? undefined : unhandled(cause)) ?? failureAt(node);
}

function unhandled(cause: Exit | undefined): Exit | undefined {
  return cause?.handler ? { kind: cause.kind, node: cause.node } : cause;
}

function sortOf(cause: Exit | undefined): string {
  return (cause?.kind ?? "") + (cause?.givesUpAt ? " given up" : cause?.handler ? " handled" : "");
}

function* chain(...lists: Iterable<Node>[]): Generator<Node> {
  for (const list of lists) yield* list;
}

/** A `switch` without `default` whose every case meets a stop is taken to list all the values there are. */
function isExhaustive(node: Node, stops: ReadonlySet<Node>): boolean {
  if (node.type !== "SwitchStatement" || node.cases.length < 2) return false;
  const sorted = [...stops].sort((first, second) => first.range[0] - second.range[0]);
  return node.cases.every(
    (item) =>
      (item.consequent.at(-1)?.type ?? "ThrowStatement") === "ThrowStatement" || inside(sorted, item).length > 0,
  );
}

/** The offset past which nothing leads back to the node. Only a loop or a `switch` can jump to an earlier statement. */
function horizonOf(node: Node, unit: Unit): number {
  let last: Node = statementOf(node);
  for (let up: Node | undefined = last; up && up !== unit; up = up.parent)
    if (isLoop(up) || up.type === "SwitchStatement") last = up;
  return last.range[1];
}

/**
 * Follows every path from a point, visiting each step once for each state, so the cost grows with the size of the
 * function and not with its number of paths. Gives `undefined` when the function is too complex to follow.
 */
export function explore(unit: Unit, query: Query): Paths | undefined {
  const graph = graphOf(unit);
  if (!graph) return undefined;
  const { from, stops = new Set<Node>(), watch = [], goals } = query;
  const horizon = goals?.reduce((last, goal) => Math.max(last, horizonOf(goal, unit)), 0) ?? Infinity;
  const tracker = new Tracker(from, chain(watch, stops));
  const reached = new Set<Node>();
  const disposed = new Set<Node>();
  const exits = new Map<string, Exit>();
  const seen = new Map<string, Set<Step>>();
  const queue: Position[] = [];

  const visit = (step: Step | undefined, state: string, cause?: Exit): void => {
    if (!step || step.node.range[0] >= horizon) return;
    const key = state + sortOf(cause);
    const steps = seen.get(key) ?? new Set();
    if (steps.has(step)) return;
    seen.set(key, steps.add(step));
    queue.push({ step, state, cause });
  };

  const test = ({ step: { node, next }, state, cause }: Position): void => {
    const known = query.decide?.(node) ?? tracker.outcomeOf(node, state) ?? query.assume?.(node);
    for (const outcome of [true, false]) {
      if (known === !outcome || (!outcome && isExhaustive(node, stops))) continue;
      visit(next[outcome ? 0 : 1], tracker.afterTest(node, outcome, state), cause);
    }
  };

  const run = ({ step: { node, next, onThrow, onAbandon }, state, cause }: Position): void => {
    reached.add(node);
    if (stops.has(node) && node.type !== "VariableDeclaration") return;
    // The program ends here, and takes whatever it holds with it.
    if (node.type === "CallExpression" && pathOf(node.callee) === "process.exit") return;
    if (onThrow && query.fails?.(node))
      visit(query.throwsAtYield ? onThrow : (onAbandon ?? onThrow), state, causeOfFailure(node, cause));
    visit(next[0], tracker.afterRun(node, state), causeAfter(node, cause));
  };

  if (!from) visit(graph.entry, tracker.initial);
  for (const step of (from && graph.steps.get(from)) ?? []) {
    visit(
      query.failing ? step.onThrow : step.next[0],
      tracker.initial,
      query.failing ? failureAt(step.node) : undefined,
    );
  }
  for (const position of queue) {
    const { step, state, cause = { kind: "end", node: unit } } = position;
    if (step.kind === "run") run(position);
    else if (step.kind === "test") test(position);
    else if (step.kind === "exit") exits.set(sortOf(cause), exits.get(sortOf(cause)) ?? cause);
    else {
      if (step.kind === "dispose") disposed.add(step.node);
      if (step.kind === "fork" || !stops.has(step.node))
        for (const next of step.next) visit(next, state, position.cause);
    }
  }
  const found = [...exits.values()];
  return { reached, disposed, exits: EXIT_KINDS.flatMap((kind) => found.filter((exit) => exit.kind === kind)) };
}

/** For a search that should enter every `catch`. */
export function anythingFails(node: Node): boolean {
  return node.type !== "YieldExpression";
}
