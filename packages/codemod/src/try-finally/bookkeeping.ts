import { unwrap, type Node } from "@scopewise/analysis";
import { isConstant, lastName } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";
import { ownNodes, statementsOf, type TryFinally } from "./site.ts";

type Effect = "reset" | "logging" | "cleanup";

const LOGGER = /^[_#]*(?:console|log|logger|debug|\w+Log(?:ger|Service)?)$/;
const LOG_LEVEL = /^(?:log|trace|debug|verbose|info|warn|warning|error|fatal|dir|table)$/;
const LOG_FUNCTION = /^[_#]*(?:log|debug|trace|warn|log(?:Debug|Info|Warning|Error)|debugLog)$/;
const HARMLESS_CALL = /^(?:now|hrtime|bigint|max|min|round|floor|toFixed)$/;

/** Whether the expression is a call that writes to a log. */
export function isLogging(node: Node): boolean {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return false;
  const callee = unwrap(call.callee);
  const name = lastName(callee) ?? "";
  if (callee.type !== "MemberExpression" || callee.object.type === "ThisExpression") return LOG_FUNCTION.test(name);
  const owner = unwrap(callee.object);
  return LOG_LEVEL.test(name) && LOGGER.test(lastName(owner.type === "CallExpression" ? owner.callee : owner) ?? "");
}

function onlyReads(node: Node): boolean {
  return ownNodes(node).every((inner) =>
    inner.type === "CallExpression"
      ? HARMLESS_CALL.test(lastName(inner.callee) ?? "")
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

/** `setLoading(false)` */
function callsFlagSetter(node: Node): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  const [value, other] = node.arguments;
  return /^set[A-Z]/.test(node.callee.name) && !other && value?.type === "Literal" && typeof value.value === "boolean";
}

function effectOfExpression(node: Node): Effect {
  const value = unwrap(node);
  if (value.type === "UpdateExpression" || callsFlagSetter(value)) return "reset";
  if (value.type === "AssignmentExpression") {
    const isCounter = (value.operator === "+=" || value.operator === "-=") && onlyReads(value.right);
    return isCounter || isFixedValue(value.right) ? "reset" : "cleanup";
  }
  if (value.type === "LogicalExpression" && onlyReads(value.left)) return effectOfExpression(value.right);
  return isLogging(value) ? "logging" : "cleanup";
}

function effectsOf(statement: Node): Effect[] {
  switch (statement.type) {
    case "BlockStatement":
      return statementsOf(statement).flatMap(effectsOf);
    case "IfStatement":
      return [statement.consequent, statement.alternate].flatMap((branch) => (branch ? effectsOf(branch) : []));
    case "VariableDeclaration":
      return onlyReads(statement) && !statement.kind.endsWith("using") ? [] : ["cleanup"];
    case "ExpressionStatement":
      return [effectOfExpression(statement.expression)];
    default:
      return ["cleanup"];
  }
}

/** Says so when the `finally` releases nothing, and only resets flags and counters or writes to a log. */
export function findBookkeeping({ finalizer }: TryFinally): Obstacle | undefined {
  const effects = effectsOf(finalizer);
  if (effects.includes("cleanup")) return undefined;
  return effects.includes("reset")
    ? { reason: "flag-reset", message: "The `finally` only resets a flag or a counter. Pass --all to rewrite it." }
    : { reason: "logging-only", message: "The `finally` only logs. Pass --all to rewrite it." };
}
