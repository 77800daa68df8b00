// Works through a table's rows, a few at a time, and sets apart those that cannot be measured.
import { CommandFailure } from "./build.ts";
import { type Clones, Unavailable } from "./clones.ts";
import type { Trees } from "./trees.ts";

export interface Sources {
  readonly clones: Clones;
  readonly trees: Trees;
}

export interface Measured<Row, Result> {
  readonly results: Result[];
  readonly apart: { readonly row: Row; readonly reason: string }[];
}

/** Results keep the order of the rows. */
export async function measureRows<Row, Result>(
  rows: readonly Row[],
  jobs: number,
  measure: (row: Row) => Promise<Result>,
): Promise<Measured<Row, Result>> {
  const outcomes: Measured<Row, Result>[] = [];
  const waiting = [...rows.entries()];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [index, row] = next;
      try {
        outcomes[index] = { results: [await measure(row)], apart: [] };
      } catch (error) {
        if (!(error instanceof Unavailable || error instanceof CommandFailure)) {
          waiting.length = 0;
          throw error;
        }
        outcomes[index] = { results: [], apart: [{ row, reason: error.message }] };
      }
      if (process.stderr.isTTY) process.stderr.write(++done < rows.length ? `${done} of ${rows.length}\r` : "\x1b[K");
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, rows.length) }, work));
  return { results: outcomes.flatMap(({ results }) => results), apart: outcomes.flatMap(({ apart }) => apart) };
}
