import type { Range } from "./text-edit.ts";

/** The index of the first item whose key is at least `offset`, in a list sorted by that key. */
export function lowerBound<T>(items: readonly T[], offset: number, keyOf: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle] as T) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first item that starts at or after `offset`, in a list in source order. */
export function indexFrom(items: readonly { readonly range: Range }[], offset: number): number {
  return lowerBound(items, offset, (item) => item.range[0]);
}

/** The items that start within the range, from a list in source order. */
export function startingIn<T extends { readonly range: Range }>(items: readonly T[], [start, end]: Range): T[] {
  return items.slice(indexFrom(items, start), indexFrom(items, end));
}
