import { isFunction, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, outlineOf, perNode, unitOf, type Unit } from "../syntax/outline.ts";
import { calleeName, callTaking, methodCallOn, pathOf, propertyOf, receiverOf } from "../syntax/shapes.ts";
import {
  GLOBAL_OBJECT,
  LISTENS_ONCE,
  SPELLINGS,
  TIMER_MODULE,
  type DutyKind,
  type Spelling,
} from "../vocabulary/duties.ts";
import { keepersOf, placeOf, type Place } from "./places.ts";

/** A step that starts something which goes on until another step ends it. The syntax alone shows it. */
export interface Duty {
  readonly kind: DutyKind;
  readonly spelling: Spelling;
  readonly call: Invocation;
  /** What is listened or subscribed to. */
  readonly target?: Node;
  readonly event?: Node;
  /** What runs until the duty is met. */
  readonly handler?: Node;
  /** A timer's delay, or a listener's options. */
  readonly setting?: Node;
  /** The variables, properties and fields that the call's result is assigned to. */
  readonly keepers: readonly Node[];
  /** The listener goes when it has run. */
  readonly once: boolean;
  /** The abort signal that removes the listener. */
  readonly signal?: Node;
}

const spellingsByName = new Map<string, Spelling | undefined>();

function spellingOf(name: string): Spelling | undefined {
  if (!spellingsByName.has(name))
    spellingsByName.set(
      name,
      SPELLINGS.find(({ creates }) => creates.test(name)),
    );
  return spellingsByName.get(name);
}

/** Not `socket.setTimeout`, the one of `timers/promises`, or the setter of `useState`. */
function isOfPlatform(call: Invocation): boolean {
  const receiver = receiverOf(call);
  const definition = variableAt(receiver ?? call.callee)?.defs[0];
  if (!definition) return !receiver || GLOBAL_OBJECT.test(pathOf(receiver) ?? "");
  if (definition.parent?.type === "ImportDeclaration") return TIMER_MODULE.test(definition.parent.source.value);
  const value = definition.node.type === "VariableDeclarator" ? definition.node.init : undefined;
  const [module] = value?.type === "CallExpression" && calleeName(value) === "require" ? value.arguments : [];
  return module?.type === "Literal" && TIMER_MODULE.test(String(module.value));
}

/** `Events.on(player, "stop", handler)`. */
function takesTarget(call: Invocation): boolean {
  const [first, second, third] = call.arguments;
  if (!first || !third || first.type === "Literal" || first.type === "TemplateLiteral") return false;
  return second?.type === "Literal" || (second?.type === "MemberExpression" && /^[A-Z]/.test(pathOf(second) ?? ""));
}

/** `socket` in `socket.on("data", read).on("end", finish)`. */
export function targetOf(call: Invocation): Node | undefined {
  if (takesTarget(call)) return call.arguments[0];
  const receiver = receiverOf(call);
  const name = receiver?.type === "CallExpression" ? (calleeName(receiver) ?? "") : "";
  const isChained = SPELLINGS.some(
    ({ kind, creates, removedBy }) => kind === "listener" && (creates.test(name) || removedBy?.test(name)),
  );
  if (!receiver) return placeOf(call.callee) === "window" ? call.callee : undefined;
  return isChained ? targetOf(receiver as Invocation) : receiver;
}

/** The event, the handler and the options of a call that adds or removes a listener. */
export function listenerArguments(call: Invocation): Pick<Duty, "event" | "handler" | "setting"> {
  const [first, second, third] = call.arguments.slice(takesTarget(call) ? 1 : 0);
  // jQuery takes a selector before the handler.
  if (third && second?.type === "Literal") return { event: first, handler: third };
  if (second) return { event: first, handler: second, setting: third };
  return first?.type === "Literal" || first?.type === "TemplateLiteral" ? { event: first } : { handler: first };
}

/** An option of `addEventListener`, also where the options are in a constant. */
export function optionOf(setting: Node | undefined, name: string): Node | undefined {
  return propertyOf((setting && soleValueOf(variableAt(setting))) ?? setting, name)?.value;
}

function partsOf(call: Invocation, { kind }: Spelling): Pick<Duty, "event" | "handler" | "setting"> {
  const [first, second] = call.arguments;
  if (kind === "listener") return listenerArguments(call);
  if (kind !== "subscription") return { handler: first, setting: second };
  return second && !isFunction(unwrap(first as Node)) && first?.type !== "MemberExpression"
    ? { event: first, handler: second }
    : { handler: call.arguments.find((argument) => isFunction(unwrap(argument))) ?? first };
}

/** The duty that a call creates. */
export function dutyAt(call: Invocation): Duty | undefined {
  const spelling = spellingOf(calleeName(call) ?? "");
  return spelling && knownDutyAt(call);
}

const knownDutyAt = perNode((call: Invocation): Duty | undefined => {
  const name = calleeName(call) ?? "";
  const spelling = spellingOf(name) as Spelling;
  const target = spelling.on === "target" ? targetOf(call) : undefined;
  if (spelling.on === "target" ? !target : spelling.on === "platform" && !isOfPlatform(call)) return undefined;
  const parts = partsOf(call, spelling);
  if (!parts.handler && spelling.kind !== "subscription") return undefined;
  const options = spelling.kind === "listener" ? parts.setting : undefined;
  const once = optionOf(options, "once");
  return {
    kind: spelling.kind,
    spelling,
    call,
    target,
    ...parts,
    keepers: keepersOf(call),
    once: LISTENS_ONCE.test(name) || (once !== undefined && !(once.type === "Literal" && !once.value)),
    signal: optionOf(options, "signal"),
  };
});

/** The duties that a unit creates itself, in source order. */
export const dutiesOf: (unit: Unit) => readonly Duty[] = perNode((unit) =>
  outlineOf(unit).calls.flatMap((call) => dutyAt(call) ?? []),
);

/** Where the call's result can be found: its keepers, and what they are copied or added to, such as `this.timers.[]`. */
export function placesOf({ call, keepers }: Pick<Duty, "call" | "keepers">): Place[] {
  const reads = keepers.flatMap((keeper) => {
    const variable = variableAt(keeper);
    return variable ? readsOf(variable) : [];
  });
  const lists = [call, ...reads].flatMap((value) => {
    const taker = callTaking(value);
    const list = taker && /^(push|add|set)$/.test(calleeName(taker) ?? "") ? receiverOf(taker) : undefined;
    const place = list && placeOf(list);
    return place ? [`${place}.[]`] : [];
  });
  return [...[...keepers, ...reads.flatMap(keepersOf)].flatMap((keeper) => placeOf(keeper) ?? []), ...lists];
}

/** Whether a timer is told not to keep the process alive. */
export function isUnreferenced(duty: Duty): boolean {
  const chained = methodCallOn(duty.call);
  if (chained) return calleeName(chained) === "unref";
  const places = placesOf(duty);
  return allIn(unitOf(duty.call), "calls").some((call) => {
    const timer = calleeName(call) === "unref" ? receiverOf(call) : undefined;
    return timer !== undefined && places.includes(placeOf(timer) ?? "");
  });
}

function numberOf(expression: Node | undefined, followed: readonly Node[] = []): number | undefined {
  const node = expression && unwrap(expression);
  if (!node || followed.includes(node)) return undefined;
  if (node.type === "Literal") return typeof node.value === "number" ? node.value : undefined;
  if (node.type !== "BinaryExpression") return numberOf(soleValueOf(variableAt(node)), [...followed, node]);
  const [left, right] = [node.left, node.right].map((side) => numberOf(side, [...followed, node]));
  if (left === undefined || right === undefined) return undefined;
  return node.operator === "*" ? left * right : node.operator === "+" ? left + right : undefined;
}

/** A timer's delay in milliseconds, where this file shows it. */
export function delayOf({ setting }: Duty): number | undefined {
  return setting ? numberOf(setting) : 0;
}
