import path from "node:path";
import { isFunction, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { isInSetUpCode } from "../syntax/components.ts";
import { outlineOf, returnedBy, type Unit } from "../syntax/outline.ts";
import { calleeName, pathOf, receiverOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { COMPONENT_FILE, EFFECTS, MOUNT_HOOK, RENDER_HOOK, UNMOUNT_HOOK } from "../vocabulary/owners.ts";
import { nameOf, type End, type Owner } from "./owners.ts";
import { functionsNamedBy } from "./reach.ts";

/* Owners that a framework ends: effects, and components that are written as a function or as a file. */

const NO_MEMBERS = new Map<string, Node[]>();

/** `useEffect` in `React.useEffect(…)`, and nothing for a method of any other object. */
function hookName(call: Invocation): string {
  const receiver = receiverOf(call);
  if (!receiver) return calleeName(call) ?? "";
  if (pathOf(receiver) === "$effect") return "$effect";
  return /^(react|preact|vue|hooks)$/i.test(pathOf(receiver) ?? "") ? (calleeName(call) ?? "") : "";
}

function callbacksOf(unit: Unit, hook: RegExp): End[] {
  return outlineOf(unit).calls.flatMap((call) => {
    const [callback] = call.arguments;
    const name = hookName(call);
    return callback && hook.test(name) ? functionsNamedBy(callback, NO_MEMBERS).map((fn) => ({ name, fn })) : [];
  });
}

/** The effect whose callback this function is. */
export function ownerOfEffect(fn: FunctionNode): Owner | undefined {
  const call = fn.parent;
  if (call.type !== "CallExpression" || call.arguments[0] !== fn) return undefined;
  const name = hookName(call);
  const spelling = EFFECTS.find((effect) => effect.name.test(name));
  if (!spelling) return undefined;
  // What an async callback returns is a promise, which no framework calls.
  const returned = spelling.cleanup === "returned" && !fn.async ? returnedBy(fn) : [];
  const cleanups = returned.flatMap((value) =>
    value.type === "CallExpression" ? [] : functionsNamedBy(value, NO_MEMBERS),
  );
  return {
    kind: "effect",
    node: fn,
    bodies: [fn],
    name,
    members: NO_MEMBERS,
    starts: [fn],
    ends: [...cleanups.map((cleanup) => ({ name, fn: cleanup })), ...callbacksOf(fn, UNMOUNT_HOOK)],
    endName: "a cleanup of the effect",
    stops: [],
  };
}

/** Whether the owner is a function that runs for each render, as React's components and hooks do. */
export function rendersAgain({ kind, node }: Owner): boolean {
  return (
    kind === "component" && isFunction(node) && outlineOf(node).calls.some((call) => RENDER_HOOK.test(hookName(call)))
  );
}

/** A function that calls a framework's hooks, or the top level of a component's file. */
export function ownerOfComponent(unit: Unit): Owner | undefined {
  const file = isFunction(unit) ? undefined : sourceOf(unit).filename;
  const hooks = outlineOf(unit).calls.map(hookName);
  const isComponent = hooks.some((name) => MOUNT_HOOK.test(name) || UNMOUNT_HOOK.test(name) || RENDER_HOOK.test(name));
  // Of a script that a linter hands over alone, only a default export shows that it runs once.
  const isSetUp =
    unit.type === "Program" &&
    COMPONENT_FILE.test(file ?? "") &&
    unit.body.some(isInSetUpCode) &&
    (sourceOf(unit).component !== undefined || !unit.body.some(({ type }) => type === "ExportDefaultDeclaration"));
  if (!isComponent && !isSetUp) return undefined;
  const effects = outlineOf(unit).functions.flatMap((fn) => ownerOfEffect(fn) ?? []);
  return {
    kind: "component",
    node: unit,
    bodies: [unit],
    name: file === undefined ? nameOf(unit) : path.parse(file).name,
    members: NO_MEMBERS,
    starts: [unit, ...callbacksOf(unit, MOUNT_HOOK).map(({ fn }) => fn), ...effects.flatMap(({ starts }) => starts)],
    ends: [...callbacksOf(unit, UNMOUNT_HOOK), ...effects.flatMap(({ ends }) => ends)],
    endName: hooks.some((name) => RENDER_HOOK.test(name)) ? "a cleanup of an effect" : "an unmount hook",
    stops: [],
  };
}
