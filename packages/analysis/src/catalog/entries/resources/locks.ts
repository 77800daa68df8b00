import type { Settings } from "../../schema.ts";

const lock = { label: "lock", harm: "nobody can take the lock again", release: "()", guard: true };

export const locks: Settings = {
  types: [
    { module: "async-mutex", name: "Mutex", aliases: "MutexInterface" },
    { module: "async-mutex", name: "Semaphore", aliases: "SemaphoreInterface" },
    { module: "generic-pool", name: "Pool", returnedBy: "createPool" },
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
    { module: "await-semaphore", acquire: ["Semaphore.acquire", "Mutex.acquire"], async: true, ...lock },
    {
      module: "async-sema",
      acquire: "Sema.acquire",
      async: true,
      ...lock,
      release: undefined,
      ownerRelease: "Sema.release",
    },
    // It also ends by itself, and some code relies on that to run once in a period.
    {
      module: "redlock",
      acquire: ["default.acquire", "default.lock"],
      async: true,
      lasting: true,
      label: "lock",
      harm: "nobody can take the lock until it expires",
      release: ["release", "unlock"],
    },
    {
      module: "generic-pool",
      acquire: "Pool.acquire",
      async: true,
      label: "pooled object",
      harm: "the pool runs dry",
      releasedBy: ["Pool.release", "Pool.destroy"],
    },
  ],
};
