import type { Settings } from "../../schema.ts";

const lock = { label: "lock", harm: "nobody can take the lock again", release: "()", guard: true };

export const locks: Settings = {
  types: [
    { module: "async-mutex", name: "Mutex", aliases: "MutexInterface" },
    { module: "async-mutex", name: "Semaphore", aliases: "SemaphoreInterface" },
  ],
  resources: [
    { module: "async-mutex", acquire: "Mutex.acquire", async: true, ownerRelease: "Mutex.release", ...lock },
    {
      module: "async-mutex",
      acquire: "Semaphore.acquire",
      async: true,
      element: 1,
      ownerRelease: "Semaphore.release",
      ...lock,
    },
    {
      module: "proper-lockfile",
      acquire: ["lock", "default"],
      async: true,
      ownerRelease: ["unlock", "unlockSync"],
      asyncRelease: ["()", "unlock"],
      ...lock,
    },
    { module: "proper-lockfile", acquire: "lockSync", async: false, ownerRelease: ["unlock", "unlockSync"], ...lock },
  ],
};
