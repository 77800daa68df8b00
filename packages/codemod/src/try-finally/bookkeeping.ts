import { stateChangeOf, type Analysis } from "@scopewise/analysis";
import {
  calleeName,
  inside,
  outlineOf,
  receiverOf,
  rootOf,
  unitOf,
  unwrap,
  withoutAwait,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import { cleanupSteps, releasedThings } from "@scopewise/analysis/vocabulary";
import { indexFrom } from "../edits/ranges.ts";
import { isConstant, lastName } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { ownNodes, statementsOf, type TryFinally } from "./site.ts";

/** What one step of a cleanup does. A step that may release something is the node itself. */
type Effect = "reset" | "logging" | "assertion" | "test-end" | "delivery" | "follow-up" | Node;

/** How many calls before the `try` are searched for the helper that saves what the cleanup restores. */
const NEAREST_CALLS = 8;

/** Whether the expression is a call that writes to a log. */
export function isLogging(node: Node): boolean {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return false;
  const name = calleeName(call) ?? "";
  const owner = receiverOf(call);
  if (!owner || owner.type === "ThisExpression") return cleanupSteps.LOGGING_FUNCTION.test(name);
  const ownerName = lastName(owner.type === "CallExpression" ? owner.callee : owner) ?? "";
  return cleanupSteps.LOGGER_METHOD.test(name) && cleanupSteps.LOGGER_OBJECT.test(ownerName);
}

function onlyReads(node: Node): boolean {
  return ownNodes(node).every((inner) =>
    inner.type === "CallExpression"
      ? [cleanupSteps.COMPUTING_CALL, cleanupSteps.READING_CALL].some((kind) => kind.test(lastName(inner.callee) ?? ""))
      : !/^(?:Assignment|Update|Await)Expression$/.test(inner.type),
  );
}

/** `false`, `null`, `0` or `State.Idle`, as opposed to a value that was saved earlier. */
function isFixedValue(node: Node): boolean {
  const value = unwrap(node);
  if (value.type === "AssignmentExpression") return isFixedValue(value.right);
  if (value.type === "MemberExpression")
    return [value.object, value].every((part) => /^[A-Z]/.test(lastName(part) ?? ""));
  return isConstant(value);
}

function effectOfCall(call: Invocation): Effect {
  const name = calleeName(call) ?? "";
  const receiver = receiverOf(call);
  const isOnTest = cleanupSteps.TEST_CONTEXT.test(lastName(rootOf(call)) ?? "");
  const [value, other] = call.arguments;
  if (!receiver && cleanupSteps.FLAG_SETTER.test(name) && value && !other && isConstant(value)) return "reset";
  if (isOnTest && cleanupSteps.TEST_CONTEXT_ASSERTION.test(name)) return "assertion";
  if (!receiver && value && cleanupSteps.DELIVERS_RESULT.test(name)) return "delivery";
  if (receiver ? isOnTest && cleanupSteps.TEST_END.test(name) : name === "done") return "test-end";
  if (isLogging(call)) return "logging";
  return cleanupSteps.FOLLOW_UP_CALL.test(name) ? "follow-up" : call;
}

function effectOfExpression(node: Node): Effect {
  const value = withoutAwait(node);
  if (value.type === "UpdateExpression") return "reset";
  if (value.type === "AssignmentExpression") {
    const isCounter = (value.operator === "+=" || value.operator === "-=") && onlyReads(value.right);
    return isCounter || isFixedValue(value.right) ? "reset" : value;
  }
  if (value.type === "LogicalExpression" && onlyReads(value.left)) return effectOfExpression(value.right);
  if (value.type === "UnaryExpression" && value.operator === "void") return effectOfExpression(value.argument);
  if (cleanupSteps.ASSERTION_ROOT.test(lastName(rootOf(value)) ?? "")) return "assertion";
  return value.type === "CallExpression" ? effectOfCall(value) : value;
}

function effectsOf(statement: Node): Effect[] {
  switch (statement.type) {
    case "BlockStatement":
      return statementsOf(statement).flatMap(effectsOf);
    case "IfStatement":
      return [statement.consequent, statement.alternate].flatMap((branch) => (branch ? effectsOf(branch) : []));
    case "VariableDeclaration":
      return onlyReads(statement) && !statement.kind.endsWith("using") ? [] : [statement];
    case "ExpressionStatement":
      return [effectOfExpression(statement.expression)];
    default:
      return [statement];
  }
}

/** Whether the call only puts back state that another helper changed, just before the `try` or first thing in it. */
function undoesHelper(analysis: Analysis, site: TryFinally, call: Invocation): boolean {
  const change = stateChangeOf(analysis, call);
  if (!change || change.grows) return false;
  // A method that counts down and then makes a call is how an object with several users is released.
  if (change.sometimesCalls && (!change.restores || receiverOf(call))) return false;
  const { calls } = outlineOf(unitOf(site));
  const at = indexFrom(calls, site.range[0]);
  const near = [
    ...calls.slice(Math.max(0, at - NEAREST_CALLS), at),
    ...inside(calls, site.block).slice(0, NEAREST_CALLS),
  ];
  return near
    .filter((other) => calleeName(other) !== calleeName(call))
    .some((other) => stateChangeOf(analysis, other)?.writes.some((name) => change.writes.includes(name)));
}

function onlyRestores(analysis: Analysis, site: TryFinally, steps: readonly Node[]): boolean {
  const calls = steps.filter((step) => step.type === "CallExpression");
  return (
    calls.length > 0 &&
    steps.every(
      (step) => step.type === "CallExpression" || (step.type === "AssignmentExpression" && onlyReads(step.right)),
    ) &&
    calls.every((call) => undoesHelper(analysis, site, call))
  );
}

function leftFor(reason: string, does: string): Obstacle {
  return { reason, message: `The \`finally\` ${does}. Pass --all to rewrite it.` };
}

/** Says so when the `finally` releases nothing: it keeps the books, reports on the work, or ends a test. */
export function findBookkeeping(analysis: Analysis, site: TryFinally): Obstacle | undefined {
  const effects = effectsOf(site.finalizer);
  if (effects.includes("assertion"))
    return leftFor("test-step", "asserts, which reads best after the code that it checks");
  if (effects.includes("delivery")) return leftFor("follow-up", "hands on the result, which reads best after the work");
  const steps = effects.filter((effect) => typeof effect !== "string");
  // In `active--; drain()`, the call takes up what the flag held back.
  const resumes =
    effects.includes("reset") &&
    steps.every(
      (step) =>
        step.type === "CallExpression" && !releasedThings.HAS_RELEASING_WORD.test(calleeName(step) ?? "release"),
    );
  if (steps.length > 0 && !resumes) {
    return onlyRestores(analysis, site, steps)
      ? leftFor(
          "state-restore",
          "only restores state that a helper saved, and a disposer would cost far more than that",
        )
      : undefined;
  }
  if (effects.includes("test-end")) return leftFor("test-step", "only says that the work is done");
  if (steps.length > 0 || effects.includes("follow-up"))
    return leftFor("follow-up", "reports on the work or starts more, and releases nothing");
  return effects.includes("reset")
    ? leftFor("flag-reset", "only resets a flag or a counter")
    : leftFor("logging-only", "only logs");
}
