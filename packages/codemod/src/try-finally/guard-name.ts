import { calleeName, isFunction, receiverOf, unwrap, type Node } from "@scopewise/analysis";
import type { TSESTree } from "@typescript-eslint/types";
import { emptyValue, isNamed, lastName } from "../expressions.ts";
import { isLogging } from "./bookkeeping.ts";

const LONGEST_PAIR = 28;
/** Methods of an owner, whose argument is the thing given up: `pool.release(client)`. */
const RELEASES_ARGUMENT = /^_*(?:release|remove|delete|destroy|free|put|return|off|un[a-z]|rm|close|clear|dispose)/;
/** Objects that are a home for functions and not themselves released: `fs.closeSync(fd)`. */
const NAMESPACE = /^(?:fs|fsp|promises|process|window|globalThis|console|Object|Reflect)$/;
const ENDING_VERB =
  /^(?:set|end|exit|leave|release|close|stop|finish|dispose|destroy|clear|restore|reset|pop)(?=[A-Z])/;

/** Calls that plainly give something up. Among several steps, these say best what the guard is for. */
const RELEASING =
  /^[_#]*(?:abort|cancel|clean|clear|close|destroy|detach|dis|end|free|off|pop|release|remove|restore|rm|stop|un)/;
const TIMER = /^(?:setTimeout|setImmediate|queueMicrotask|nextTick|defer)$/;

interface Subject {
  readonly name: string | undefined;
  readonly isRelease: boolean;
}

function subject(name: string | undefined, isRelease = false): Subject[] {
  return [{ name, isRelease }];
}

function nameOf(node: Node): string | undefined {
  const value = unwrap(node);
  if (emptyValue(value)) return undefined;
  if (value.type === "CallExpression") return nameOf(value.callee)?.replace(/^get(?=[A-Z])/, "");
  const name = lastName(value)?.replace(/^[_#]+/, "");
  const isWord = name !== undefined && /^[\p{ID_Start}$][\p{ID_Continue}$]*$/u.test(name);
  if (value.type === "MemberExpression" && (!isWord || /^(?:length|current|value)$/.test(name))) {
    return nameOf(value.object) ?? (isWord ? name : undefined);
  }
  return isWord ? name : undefined;
}

function subjectOfCall(call: TSESTree.CallExpression): string | undefined {
  const callee = unwrap(call.callee);
  const method = lastName(callee) ?? "";
  const names = call.arguments.filter((node) => unwrap(node).type !== "CallExpression").map(nameOf);
  const argument = /^off$|Listener$/.test(method) ? names.at(-1) : names[0];
  const action = nameOf(callee)?.replace(ENDING_VERB, "");
  if (callee.type !== "MemberExpression") return argument ?? action;
  if (method === "chdir") return "cwd";
  const owner = nameOf(callee.object);
  if (owner !== undefined && NAMESPACE.test(owner)) return argument ?? action;
  return (RELEASES_ARGUMENT.test(method) ? argument : undefined) ?? owner ?? action;
}

function subjectsOfCall(call: TSESTree.CallExpression): Subject[] {
  const method = calleeName(call) ?? "";
  const receiver = receiverOf(call);
  if (receiver && /^(?:catch|then|finally)$/.test(method)) return subjectsOf(receiver);
  const [first] = call.arguments;
  if (first && receiver && isNamed(receiver, "Promise")) return subjectsOf(first);
  // In `setTimeout(() => x.close())` or `guarded(log, () => x.close())`, the callback does the work.
  const callback = call.arguments.find((argument) => isFunction(argument));
  if (callback && (!receiver || TIMER.test(method))) return subjectsOf(callback.body);
  return isLogging(call) ? [] : subject(subjectOfCall(call), RELEASING.test(method));
}

function subjectsOf(node: Node | null): Subject[] {
  const value = node && unwrap(node);
  switch (value?.type) {
    case "BlockStatement":
      return value.body.flatMap(subjectsOf);
    case "ArrayExpression":
      return value.elements.flatMap(subjectsOf);
    case "ExpressionStatement":
      return subjectsOf(value.expression);
    case "IfStatement":
      return [...subjectsOf(value.consequent), ...subjectsOf(value.alternate)];
    case "TryStatement":
      return [...subjectsOf(value.block), ...subjectsOf(value.finalizer)];
    case "ForOfStatement":
      return subject(nameOf(value.right.type === "CallExpression" ? ownerOf(value.right) : value.right));
    case "ForStatement":
    case "WhileStatement":
      return subjectsOf(value.body);
    case "AwaitExpression":
      return subjectsOf(value.argument);
    case "LogicalExpression":
      return subjectsOf(value.right);
    case "UnaryExpression":
      return value.operator === "delete" ? subject(nameOf(value.argument)) : subjectsOf(value.argument);
    case "UpdateExpression":
      return subject(nameOf(value.argument));
    case "AssignmentExpression":
      return subject(nameOf(value.left));
    case "CallExpression":
      return subjectsOfCall(value);
    default:
      return [];
  }
}

function ownerOf(call: TSESTree.CallExpression): Node {
  return call.callee.type === "MemberExpression" ? call.callee.object : call;
}

function camelCase(name: string): string {
  if (/^[A-Z\d_]+$/.test(name)) return name.toLowerCase().replace(/_+(.)/g, (_, next: string) => next.toUpperCase());
  return name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

/**
 * Names a guard for what the cleanup, a statement or an expression, releases. The underscore tells compilers and
 * linters that the binding is not meant to be read.
 */
export function guardNameFor(cleanup: Node): string {
  const subjects = subjectsOf(cleanup);
  const namesOf = (list: Subject[]): Set<string> =>
    new Set(list.flatMap(({ name }) => (name ? [camelCase(name)] : [])));
  const releases = namesOf(subjects.filter(({ isRelease }) => isRelease));
  const [first, second, third] = releases.size > 0 ? releases : namesOf(subjects);
  if (first === undefined) return subjects.length === 0 && isOnlyLogging(cleanup) ? "_log" : "_cleanup";
  if (second === undefined) return `_${first}`;
  const pair = `_${first}And${second.charAt(0).toUpperCase()}${second.slice(1)}`;
  if (third === undefined && pair.length <= LONGEST_PAIR) return pair;
  return /cleanup/i.test(first) || first.length > LONGEST_PAIR - "_Cleanup".length ? `_${first}` : `_${first}Cleanup`;
}

function isOnlyLogging(node: Node): boolean {
  if (node.type === "BlockStatement") return node.body.some(isOnlyLogging);
  return isLogging(node.type === "ExpressionStatement" ? node.expression : node);
}
