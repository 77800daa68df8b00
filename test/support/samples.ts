/** One try/finally to migrate. Run, it prints `body` and `cleanup`. */
export const migratable = `export function work(log) {
  try {
    log.push("body");
  } finally {
    log.push("cleanup");
  }
}

const log = [];
work(log);
console.log(log.join());
`;

/** One `no-undisposed-resource`, on line 4. */
export const leaking = `import { open } from "node:fs/promises";

export async function sizeOf(path) {
  const file = await open(path);
  const { size } = await file.stat();
  return size;
}
`;

/** A wrapper that cleans up as soon as its callback returns. */
export const syncWrapper = `export function inTransaction(db, work) {
  db.begin();
  try {
    return work();
  } finally {
    db.end();
  }
}
`;

/** The same wrapper, mended to wait for its callback. */
export const asyncWrapper = syncWrapper.replace("function", "async function").replace("return", "return await");

/** With `syncWrapper` in wrapper.js, one `no-premature-scope-exit`, on line 4. */
export const wrapperCaller = `import { inTransaction } from "./wrapper.js";

export function save(db, load) {
  return inTransaction(db, async () => {
    const row = await load();
    db.insert(row);
  });
}
`;

/** One `no-read-outside-scope`, on line 4. */
export const earlyRead = `import { AsyncLocalStorage } from "node:async_hooks";

const visit = new AsyncLocalStorage();
const current = visit.getStore();

visit.run({ guest: "room 12" }, () => console.log(current.guest));
`;

/** A file for each headline rule, and the wrapper that one of them imports. */
export const headlineFaults = {
  "src/caller.js": wrapperCaller,
  "src/leak.js": leaking,
  "src/read.js": earlyRead,
  "src/wrapper.js": syncWrapper,
};

export const headlineFindings = [
  "caller.js:4 scopewise/no-premature-scope-exit",
  "leak.js:4 scopewise/no-undisposed-resource",
  "read.js:4 scopewise/no-read-outside-scope",
];
