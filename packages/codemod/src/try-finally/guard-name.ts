import {
  calleeName,
  isClass,
  isFunction,
  receiverOf,
  rootOf,
  soleValueOf,
  unwrap,
  variableAt,
  withoutAwait,
  type Node,
} from "@scopewise/analysis/syntax";
import { releasedThings as words } from "@scopewise/analysis/vocabulary";
import type { TSESTree } from "@typescript-eslint/types";
import { emptyValue, isNamed, lastName } from "../expressions.ts";
import { isLogging } from "./bookkeeping.ts";

const LONGEST_NAME = 32;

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
  if (value.type === "CallExpression") return nameOf(value.callee)?.replace(words.GETTER_PREFIX, "");
  const name = lastName(value)?.replace(/^[_#]+/, "");
  const isWord = name !== undefined && /^[\p{ID_Start}$][\p{ID_Continue}$]*$/u.test(name);
  if (value.type === "MemberExpression" && (!isWord || words.HOLDER_PROPERTY.test(name))) {
    return nameOf(value.object) ?? (isWord ? name : undefined);
  }
  return isWord ? name : undefined;
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `readerLock`, or the part alone where its owner adds nothing or too much. */
function partOf(owner: string | undefined, part: string): string {
  const whole = `${owner}${capitalized(part)}`;
  const adds = owner !== undefined && owner.length > 1 && !part.toLowerCase().includes(owner.toLowerCase());
  if (adds && owner.toLowerCase().endsWith(part.toLowerCase())) return owner;
  return adds && whole.length <= LONGEST_NAME ? whole : part;
}

/** `consoleError` for `console.error`, and `depth` for `this.depth`. */
function nameOfState(target: Node): string | undefined {
  const [value, name] = [unwrap(target), nameOf(target)];
  if (value.type !== "MemberExpression" || name === undefined) return name;
  const isPhrase = /[a-z][A-Z]|_/.test(name);
  return isPhrase ? name : partOf(nameOf(value.object), name);
}

function classAround(node: Node): string | undefined {
  for (let up = node.parent; up; up = up.parent) if (isClass(up)) return up.id?.name;
  return undefined;
}

/** For `release()`, what the call that gave the function was about: `mutex` in `mutex.acquire()`. */
function sourceOfFunction(callee: Node): string | undefined {
  const variable = variableAt(callee);
  const declarator = variable?.defs[0]?.node;
  // It may be one of several results, as in `const [value, release] = …`.
  const value = soleValueOf(variable) ?? (declarator?.type === "VariableDeclarator" ? declarator.init : undefined);
  const maker = value && withoutAwait(value);
  if (maker?.type !== "CallExpression") return undefined;
  const receiver = receiverOf(maker);
  const thing = nameOf(maker.callee)?.replace(words.ACQUIRING_VERB, "") ?? "";
  const owner = receiver?.type === "ThisExpression" && thing === "" ? classAround(maker) : receiver && nameOf(receiver);
  return /^[A-Z]/.test(thing) ? thing : (owner ?? (thing || undefined));
}

/** `abortListener` for `off("abort", onAbort)`. */
function listenerOf({ arguments: [event, listener] }: TSESTree.CallExpression): string {
  const name = event?.type === "Literal" ? String(event.value) : event && nameOf(listener ?? event);
  const word = /[a-z]+$/i.exec(name?.replace(words.LISTENER_AFFIXES, "") ?? "")?.[0];
  return partOf(word, "listener");
}

function subjectOfCall(call: TSESTree.CallExpression): string | undefined {
  const receiver = receiverOf(call);
  const called = nameOf(call.callee) ?? "";
  const method = words.HEDGE.test(called) ? camelCase(called.replace(words.HEDGE, "")) : called;
  const [first] = call.arguments;
  const given = first && unwrap(first).type !== "CallExpression" ? nameOf(first) : undefined;
  const argument = given !== undefined && words.VAGUE_VARIABLE.test(given) ? undefined : given;
  const holder = receiver && nameOfState(receiver);
  const owner =
    receiver && rootOf(receiver).type === "Identifier" && words.FUNCTION_HOME.test(holder ?? "") ? undefined : holder;
  const implied = words.THING_OF_VERB.get(method);

  const [, key] = call.arguments;
  if (method === "defineProperty" && key?.type === "Literal")
    return partOf(given, /[a-z]\w*/i.exec(String(key.value))?.[0] ?? "property");
  if (words.REMOVES_LISTENER.test(method)) return listenerOf(call);
  if (words.STOPS_TIMER.test(method)) return words.TIMER_VARIABLE.test(argument ?? "") ? argument : "timer";
  if (words.MOCKING_TOOL.test(owner ?? "")) return implied ?? "mocks";
  if (method === "delete" && first && owner) {
    // In `delete(user.id)`, the property is only the key of the thing.
    const keyed = first.type === "MemberExpression" ? nameOf(first.object) : undefined;
    return partOf(keyed ?? argument ?? owner, "entry");
  }
  const [, after, before] = words.VERB_WITH_THING.exec(method) ?? [];
  const thing = after ?? before;
  if (thing !== undefined) {
    const lastWord = /[A-Z]?[a-z]*$/.exec(thing)?.[0].toLowerCase() ?? "";
    if (argument !== undefined && (argument.toLowerCase().endsWith(lastWord) || words.ANY_THING.test(thing)))
      return argument;
    if (implied !== undefined) return implied;
    return words.PART_OF_OWNER.test(thing) || words.ANY_THING.test(thing) ? partOf(owner, thing) : thing;
  }
  if (owner !== undefined) {
    const isThing = words.TAKES_RELEASED_THING.test(method) && !argument?.endsWith("Error");
    return (isThing ? argument : undefined) ?? owner;
  }
  if (implied !== undefined) return implied;
  if (argument !== undefined || !words.BARE_VERB.test(method)) return argument ?? (method || undefined);
  if (receiver?.type !== "ThisExpression") return given ?? sourceOfFunction(call.callee);
  return words.GIVING_UP.test(method) ? classAround(call) : undefined;
}

function subjectsOfCall(call: TSESTree.CallExpression): Subject[] {
  const method = calleeName(call) ?? "";
  const receiver = receiverOf(call);
  if (receiver && words.FOLLOWS_PROMISE.test(method)) return subjectsOf(receiver);
  const [first] = call.arguments;
  if (first && receiver && isNamed(receiver, "Promise")) return subjectsOf(first);
  // In `setTimeout(() => x.close())` or `guarded(log, () => x.close())`, the callback does the work.
  const callback = call.arguments.find((argument) => isFunction(argument));
  if (callback && (!receiver || words.RUNS_CALLBACK_LATER.test(method))) return subjectsOf(callback.body);
  return isLogging(call) ? [] : subject(subjectOfCall(call), words.GIVING_UP.test(method));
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
      return value.operator === "delete" ? subject(nameOfState(value.argument)) : subjectsOf(value.argument);
    case "UpdateExpression":
      return subject(nameOf(value.argument));
    case "AssignmentExpression":
      return subject(nameOfState(value.left));
    case "NewExpression":
      return value.arguments.flatMap((executor) => (isFunction(executor) ? subjectsOf(executor.body) : []));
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
  return name.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]/, (first) => first.toLowerCase());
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
  const [first, ...others] = releases.size > 0 ? releases : namesOf(subjects);
  if (first === undefined) return subjects.length === 0 && isOnlyLogging(cleanup) ? "_log" : "_cleanup";
  const rest = others.map(capitalized);
  const last = rest.pop();
  if (last === undefined) return `_${first}`;
  const list = `_${first}${rest.join("")}And${last}`;
  if (list.length <= LONGEST_NAME && rest.length < 2) return list;
  const steps = (name: string): number => subjects.filter((each) => each.name && camelCase(each.name) === name).length;
  return `_${others.reduce((most, name) => (steps(name) > steps(most) ? name : most), first)}AndMore`;
}

function isOnlyLogging(node: Node): boolean {
  if (node.type === "BlockStatement") return node.body.some(isOnlyLogging);
  return isLogging(node.type === "ExpressionStatement" ? node.expression : node);
}
