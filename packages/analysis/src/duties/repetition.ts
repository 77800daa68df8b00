import { isClass, isFunction, type Node } from "../syntax/ast.ts";
import { readsOf, variableAt } from "../syntax/bindings.ts";
import { memberKey } from "../syntax/classes.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import { sourceOf } from "../syntax/source.ts";
import {
  CALLED_TEARDOWN,
  COMPONENT_FILE,
  PART_OF_SHELL,
  ROOT_COMPONENT,
  ROOT_OBJECT,
  SHUTDOWN_METHOD,
  SINGLETON_DECORATOR,
  SOLE_INSTANCE,
} from "../vocabulary/owners.ts";
import { decoratorsOf } from "./objects.ts";
import type { Owner } from "./owners.ts";
import { placeOf } from "./places.ts";
import type { Inherited } from "./teardowns.ts";
import { stemOf } from "./users.ts";

/** The places in its own file where a class or a factory is called. */
function makingsOf({ node }: Owner): Node[] {
  const id =
    "id" in node && node.id ? node.id : node.parent?.type === "VariableDeclarator" ? node.parent.id : undefined;
  const holder = id && (isClass(node) ? sourceOf(node).scopeManager.getDeclaredVariables(node) : [variableAt(id)]);
  return (holder ?? [])
    .flatMap((variable) => (variable ? readsOf(variable) : []))
    .flatMap((read) => (read.parent && "callee" in read.parent && read.parent.callee === read ? read.parent : []));
}

function hasStaticInstance(node: Node): boolean {
  return isClass(node) && node.body.body.some((member) => SOLE_INSTANCE.test(memberKey(member) ?? ""));
}

/** Whether its own file shows that there is only one of an owner, which lasts as long as the program. */
export function isSole(owners: readonly Owner[], inherited?: Inherited): boolean {
  const owner = owners.find(({ kind }) => kind !== "effect");
  if (!owner || owner.kind === "component" || inherited?.isComponent) {
    const { filename } = sourceOf((owners[0] as Owner).node);
    // Options outside a component's file are often a mixin of the root.
    if (
      owner?.node.type === "ObjectExpression" &&
      !COMPONENT_FILE.test(filename) &&
      !["name", "template", "render", "props"].some((option) => owner.members.has(option))
    )
      return true;
    return [owner?.name ?? "", stemOf(filename)].some(
      (name) => ROOT_COMPONENT.test(name) || PART_OF_SHELL.test(name.replace(/\.?component$|-/gi, "")),
    );
  }
  const { node, ends } = owner;
  if (node.type === "ObjectExpression") return !isFunction(unitOf(node));
  if (ROOT_OBJECT.test(owner.name ?? "")) return true;
  if (hasStaticInstance(node) || decoratorsOf(node).some((name) => SINGLETON_DECORATOR.test(name))) return true;
  // A parent can have a teardown for form's sake, which nothing calls.
  if (ends.length === 0 && inherited && !CALLED_TEARDOWN.test(inherited.endName)) return true;
  if (ends.some(({ name }) => SHUTDOWN_METHOD.test(name))) return true;
  return makingsOf(owner).some((making) => !isFunction(unitOf(making)));
}

/** Whether an effect can run again while the thing at this place stays the same. */
export function outlivesRun(thing: Node, { node }: Owner): boolean {
  const place = placeOf(thing);
  const [, declared] = /@(\d+)/.exec(place ?? "") ?? [];
  const dependencies = node.parent?.type === "CallExpression" ? node.parent.arguments[1] : undefined;
  if (place === undefined || declared === undefined || Number(declared) > node.range[0]) return false;
  // The effect makes a new one.
  const writes = isFunction(node) ? allIn(node, "assignments") : [];
  if (writes.some((write) => "left" in write && placeOf(write.left) === place)) return false;
  return (
    dependencies?.type === "ArrayExpression" &&
    dependencies.elements.some((element) => element && !place.startsWith(placeOf(element) ?? "?"))
  );
}
