// Plain-text tables and lists for the reports.

/** Puts text from a repository on one line, without the characters that a terminal or a table would act on. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups].sort(([first], [second]) => (first < second ? -1 : 1));
}

export function share(part: number, whole: number): string {
  // Rounded down, so that a share just under a threshold never reads as meeting it.
  return whole === 0 ? "-" : `${Math.floor((100 * part) / whole)}%`;
}

/** The first column is set left and the others right. */
export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const cells = rows.map((row) => row.map(String));
  const width = (at: number): number => Math.max(...cells.map((row) => row[at]?.length ?? 0));
  const pad = (cell: string, at: number): string => (at === 0 ? cell.padEnd(width(at)) : cell.padStart(width(at)));
  return ["", ...cells.map((row) => row.map(pad).join("  ").trimEnd())];
}

/** A heading with a count. An item may have several lines. */
export function list(heading: string, items: readonly (string | readonly string[])[], totalsOnly: boolean): string[] {
  if (items.length === 0) return [];
  const lines = totalsOnly ? [] : items.flat().map((line) => `  ${oneLine(line)}`);
  return ["", `${heading}: ${items.length}`, ...lines];
}
