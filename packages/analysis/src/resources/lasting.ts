import { inferredResource, type Resource } from "../catalog/resource.ts";
import { listOf, type Names } from "../catalog/schema.ts";
import { isFunction } from "../syntax/ast.ts";
import { allIn, type Unit } from "../syntax/outline.ts";
import { calleeName } from "../syntax/shapes.ts";

/* Resources of the catalogue that a function need not release, unless its own code shows that it means to. */

function callsAny(unit: Unit, names: Names | undefined): boolean {
  const wanted = listOf(names);
  return wanted.length > 0 && allIn(unit, "calls").some((call) => wanted.includes(calleeName(call) ?? ""));
}

/** Whether the resource may be meant to go on after the function that makes it, or may end without that one's help. */
export function mayOutlast({ entry }: Resource, unit: Unit): boolean {
  if (entry?.sweptBy) return !(isFunction(unit) && unit.async) || callsAny(unit, entry.sweptBy);
  return entry?.lasting === true || callsAny(unit, entry?.lastingAfter);
}

/** Such a resource is judged, and mended, as one that is only known by its release. The catalogue gives the words. */
export function knownByRelease({ label, harm, harmless }: Resource): Resource {
  return inferredResource("pattern", { label, harm, harmless });
}
