import { analyze, leaksIn, parseSource } from "@scopewise/analysis";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, migrateSource, remediesForLeak } from "../../src/index.ts";
import { load } from "./load.ts";
import { programs, settings } from "./programs.ts";

const RUNS = Number(process.env.PROGRAMS ?? 160);
const FILE = "program.mjs";

type Program = { run(world: object): Promise<unknown> };

/** The module `world`, which each run fills in. */
const library = { take: (): object => ({}), acquire: async () => library.take() };

/** What happens when the step or the branch of the given number fails or is taken, besides any in `taken`. */
async function eventsOf({ run }: Program, special: number, taken: number): Promise<string[]> {
  const events: string[] = [];
  let resources = 0;
  const step = async (name: string, id: number) => {
    await undefined;
    events.push(`${name} at ${id}`);
    if (id === special) throw new Error(`step ${id}`);
    return id;
  };
  const take = () => {
    const name = `#${(resources += 1)}`;
    events.push(`take ${name}`);
    const release = () => void events.push(`release ${name}`);
    return {
      name,
      use: (id: number) => step(`use ${name}`, id),
      release,
      close: () => Promise.resolve().then(release),
    };
  };
  const commit = ({ name }: { name: string }) => events.push(`commit ${name}`);
  library.take = take;
  const world = {
    commit,
    async createWritable() {
      const inner = take();
      return { use: inner.use, close: () => commit(inner) && inner.close() };
    },
    step: (id: number) => step("step", id),
    note: (id: number, value: unknown) => events.push(`note ${id} ${value}`),
    choose: (id: number) => id === special || id % 3 === taken,
  };
  events.push(
    await run(world).then(
      (value) => `returns ${value}`,
      ({ message }: Error) => `throws ${message}`,
    ),
  );
  return events;
}

function misusesResource(events: readonly string[]): boolean {
  return events.some((event, index) => {
    const name = /^release (#\d+)$/.exec(event)?.[1];
    return name && events.slice(index + 1).some((later) => later.split(" ")[1] === name);
  });
}

/** The only difference allowed is a release, once and after the last use, of what the original left unreleased. No commit is added. */
async function expectOnlyAddedReleases(input: string, output: string, closesAll: boolean): Promise<void> {
  const [before, after] = [load<Program>(input, { world: library }), load<Program>(output, { world: library })];
  const ids = new Set(Array.from(input.matchAll(/\((\d+)\)/g), ([, id]) => Number(id)));
  for (const special of [0, ...ids]) {
    for (const taken of [-1, 0, 1]) {
      const old = await eventsOf(before, special, taken);
      if (misusesResource(old)) continue;
      const events = await eventsOf(after, special, taken);
      const count = (word: string) => events.filter((event) => event.startsWith(word)).length;
      expect(
        events.filter((event) => !event.startsWith("release") || old.includes(event)),
        output,
      ).toEqual(old);
      expect(misusesResource(events), output).toBe(false);
      if (closesAll) expect(count("release"), output).toBe(count("take"));
    }
  }
}

test("generated programs behave as before, apart from the releases that they lacked", { timeout: 0 }, async () => {
  let rewritten = 0;
  const reached = { leftToCommit: 0, aborted: 0 };
  await fc.assert(
    fc.asyncProperty(programs, fc.constantFrom("using", "finally"), async (input, style) => {
      const options = { transform: "fix-leaks", settings, style } as const;
      const migration = migrateSource(input, FILE, options);
      const { output } = migration;
      rewritten += migration.rewritten.length;
      reached.leftToCommit += migration.skipped.filter(({ reason }) => reason === "unproven-release").length;
      reached.aborted += Number(/resource\d+\.abort/.test(output));
      const acquisitions = input.match(/const resource/g)?.length;
      if (output !== input) await expectOnlyAddedReleases(input, output, migration.rewritten.length === acquisitions);
      expect(migrateSource(output, FILE, options).output).toBe(output);

      const analysis = analyze(parseSource(input, FILE), { settings });
      for (const { edits } of leaksIn(analysis).flatMap((leak) => remediesForLeak(analysis, leak)))
        await expectOnlyAddedReleases(input, applyEdits(input, edits), acquisitions === 1);
    }),
    { seed: 1, numRuns: RUNS },
  );
  expect(rewritten).toBeGreaterThan(RUNS / 5);
  expect(reached.leftToCommit).toBeGreaterThan(RUNS / 10);
  expect(reached.aborted).toBeGreaterThan(0);
});
