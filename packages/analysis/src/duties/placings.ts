import { isFunction, isInvocation, unwrap, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { valueOf, type Tag } from "../syntax/markup.ts";
import { unitOf } from "../syntax/outline.ts";
import { ancestry, guardsOf } from "../syntax/placement.ts";
import { calleeName, callTaking, isLoop, propertyOf } from "../syntax/shapes.ts";
import { textOf, type Source } from "../syntax/source.ts";
import {
  CHOOSES_VIEW,
  FOR_EACH_ITEM,
  OPENS_VIEW,
  OVERLAY,
  ROUTE_ELEMENT,
  ROUTE_VIEW,
  SERVES_CLIENT,
  STORES_ITEM,
} from "../vocabulary/lifetimes.ts";
import { dutyAt } from "./duties.ts";
import { nameOf } from "./owners.ts";
import { keepersOf } from "./places.ts";

/* Whether one use of a component or a class shows, by where it stands, that it is made again and again. */

function isForEachItem(use: Node): boolean {
  const taker = callTaking(unitOf(use));
  if (taker && FOR_EACH_ITEM.test(calleeName(taker) ?? "")) return true;
  return [...ancestry(use)].some(([parent]) => isLoop(parent));
}

/** A route with routes below it is the frame around them, and stays. */
function isRouted(use: Node): boolean {
  for (let up = use.parent; up; up = up.parent) {
    if (up.type === "Property" && ROUTE_VIEW.test(memberKey(up) ?? ""))
      return propertyOf(up.parent, "path") !== undefined && !propertyOf(up.parent, "children");
    if (up.type === "JSXElement" && ROUTE_ELEMENT.test(textOf(up.openingElement.name)))
      return use.range[0] > up.openingElement.range[1] || up.children.length === 0;
  }
  return false;
}

/** Many a condition only waits for the first data. One that picks among views, or shows a dialog, changes back. */
function changesBack(conditions: readonly string[], name: string): boolean {
  return conditions.some((condition) => OVERLAY.test(name) || CHOOSES_VIEW.test(condition));
}

/** A component, or a hook, that is used for a list's item, a route, a dialog or one of several views. */
export function showsRepeatedly(use: Node, name: string): boolean {
  const taker = callTaking(use);
  if (taker && OPENS_VIEW.test(calleeName(taker) ?? "")) return true;
  if (isForEachItem(use) || isRouted(use)) return true;
  if (use.type !== "JSXIdentifier") return false;
  const conditions = guardsOf(use).map(({ test }) => textOf(test));
  return changesBack(conditions, name) || [...ancestry(use)].some(([parent]) => parent.type === "SwitchCase");
}

/** An object that is made for each item or event, or as one of a collection. */
export function makesRepeatedly(making: Node): boolean {
  const unit = unitOf(making);
  if (!isFunction(unit)) return false;
  const taker = callTaking(unit);
  if (isForEachItem(making) || (taker && dutyAt(taker)?.once === false)) return true;
  if (SERVES_CLIENT.test(nameOf(unit) ?? memberKey(unit.parent) ?? "")) return true;
  const keepers = keepersOf(making);
  const reads = keepers.flatMap((keeper) => {
    const variable = variableAt(keeper);
    return variable ? readsOf(variable) : [];
  });
  return [making, ...reads].some((value) => {
    const [store, entry] = [callTaking(value), keepersOf(value).map(unwrap)];
    if (entry.some((keeper) => keeper.type === "MemberExpression" && keeper.computed)) return true;
    return isInvocation(store) && STORES_ITEM.test(textOf(store.callee));
  });
}

/** A tag, and those around it. */
function tagsAround(tags: readonly Tag[], index: number): Tag[] {
  const around = [tags[index] as Tag];
  for (const tag of tags.slice(0, index).reverse()) if (tag.depth < (around.at(-1) as Tag).depth) around.push(tag);
  return around;
}

/** The conditions of the Svelte blocks that are open at the end of the text. A list has none. */
function openBlocksIn(text: string): (string | undefined)[] {
  const open: (string | undefined)[] = [];
  for (const [, sign, kind, code] of text.matchAll(/\{([#/])(each|if)\b([^}]*)/g)) {
    if (sign === "/") open.pop();
    else open.push(kind === "if" ? code : undefined);
  }
  return open;
}

/** The same as `showsRepeatedly`, for the template of a Vue or Svelte file. */
export function isRepeatedByTemplate({ component, text }: Source, name: string): boolean {
  const tags = component?.markup.tags ?? [];
  return tags.some((tag, index) => {
    if (tag.name !== name && tag.name !== name.replace(/\B[A-Z]/g, "-$&").toLowerCase()) return false;
    const attributes = tagsAround(tags, index).flatMap((each) => each.attributes);
    const blocks = openBlocksIn(text.slice(0, tag.start));
    if (blocks.includes(undefined) || attributes.some((each) => each.name === "v-for")) return true;
    const tests = attributes.flatMap(
      (each) => valueOf(text, [each], "v-if") ?? valueOf(text, [each], "v-else-if") ?? [],
    );
    return changesBack([...tests, ...blocks.map(String)], name);
  });
}
