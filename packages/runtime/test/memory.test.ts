import { expect, it } from "vitest";
import { useProject } from "./support/project.ts";

const project = useProject();

// Each opens a thousand scopes. The last leaves one open into the next round, so that scopes always overlap.
const rounds = {
  run: "await Promise.all(ids.map((id) => request.run({ id }, async () => { await null; request.get('id'); })))",
  "overlapping enter":
    "for (const id of ids) { const next = request.enter({ id }); open?.[Symbol.dispose](); open = next; }",
};

it.each(Object.entries(rounds))("keeps memory flat over a million scopes: %s", (_name, round) => {
  project.write(
    "memory.mjs",
    `import { createContext } from "@scopewise/runtime/context";
    const request = createContext({ inherit: true });
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    let open;
    async function heapAfter(rounds) {
      for (let i = 0; i < rounds; i++) { ${round} }
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(20);
    console.log((await heapAfter(1000)) - before);`,
  );
  // Keeping even one pointer for each scope would take more.
  expect(Number.parseInt(project.run(["--expose-gc", "memory.mjs"]))).toBeLessThan(2_000_000);
});
