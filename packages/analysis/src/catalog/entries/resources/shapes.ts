import type { ResourceEntry } from "../../schema.ts";

/* What many entries have in common. */

type Part = Partial<ResourceEntry>;

export const connection = {
  kind: "connection",
  label: "connection",
  shared: true,
  harm: "it stays open",
} satisfies Part;

export const pool = {
  kind: "connection",
  label: "pool",
  shared: true,
  harm: "its connections stay open",
} satisfies Part;

export const pooled = { label: "pool connection", harm: "the pool runs dry" } satisfies Part;

export const transaction = { kind: "transaction", label: "transaction" } satisfies Part;

export const server = {
  async: false,
  lasting: true,
  label: "server",
  harm: "it keeps its port, and keeps the process alive",
} satisfies Part;

export const watcher = {
  lasting: true,
  label: "watcher",
  harm: "it goes on watching, and keeps the process alive",
} satisfies Part;

/** Memory outside JavaScript's heap. It takes many calls to fill that, and few of them fail. */
export const byHand = { harm: "memory outside the heap piles up", harmless: "after-failure" } satisfies Part;

/** Releases that each give a promise. */
export function promised(...release: string[]): Part {
  return { release, asyncRelease: release };
}

/** Releases that each give a promise, and first send what is buffered or wait for work under way. */
export function draining(...release: string[]): Part {
  return { ...promised(...release), committingRelease: release };
}
