import { performance } from "node:perf_hooks";

/*
 * What is known about other files holds for one batch of files. A batch ends when a file is analysed again, or
 * when the process has sat idle, which is how an editor behaves and a command-line run does not.
 */

const IDLE_MS = 300;

let batch = new Set<string>();
let idleBefore = 0;

export function joinBatch(filename: string): void {
  const { idle } = performance.eventLoopUtilization();
  if (batch.has(filename) || idle - idleBefore > IDLE_MS) batch = new Set();
  batch.add(filename);
  idleBefore = idle;
}

/** A value that is made anew for each batch. */
export function perBatch<Value>(make: () => Value): () => Value {
  let known: { readonly batch: unknown; readonly value: Value } | undefined;
  return () => {
    if (known?.batch !== batch) known = { batch, value: make() };
    return known.value;
  };
}
