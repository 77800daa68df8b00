import { addDispose } from "./add-dispose/transform.ts";
import { fixLeaks } from "./fix-leaks/transform.ts";
import type { TransformName } from "./migration.ts";
import type { Transform } from "./transform.ts";
import { tryFinally } from "./try-finally/transform.ts";

const transforms = new Map<TransformName, Transform>([
  ["try-finally", tryFinally],
  ["fix-leaks", fixLeaks],
  ["add-dispose", addDispose],
]);

export const transformNames: readonly TransformName[] = [...transforms.keys()];

export function transformNamed(name: TransformName = "try-finally"): Transform {
  const transform = transforms.get(name);
  if (!transform) throw new RangeError(`There is no transform "${name}". Choose from: ${transformNames.join(", ")}.`);
  return transform;
}

/** A cheap test of the text: when it is false, the transform has nothing to do and the file need not be parsed. */
export function mightMatch(text: string, transform?: TransformName): boolean {
  return transformNamed(transform).mightMatch(text);
}
