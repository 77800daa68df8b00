import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { migrateSource } from "../../src/index.ts";
import { project, typeErrors } from "../support/compiler.ts";
import { typedPrograms, TYPES } from "./programs.ts";

const numRuns = Number(process.env.PROGRAMS ?? 500);
const seed = Number(process.env.SEED ?? 1);

test("generated programs that type-check still do after migration", { timeout: 0 }, () => {
  const folder = project({ "types.ts": TYPES });
  const samples = [...new Set(fc.sample(typedPrograms, { numRuns, seed }))];
  const inputs = Object.fromEntries(samples.map((text, index) => [path.join(folder, `${index}.ts`), text]));
  const valid = Object.entries(typeErrors(inputs)).flatMap(([file, errors]) => (errors.length === 0 ? [file] : []));

  const outputs: Record<string, string> = {};
  for (const file of valid) {
    const { output, rewritten } = migrateSource(inputs[file], file, { all: true });
    if (rewritten.length > 0) outputs[file] = output;
  }
  const broken = Object.entries(typeErrors(outputs)).filter(([, errors]) => errors.length > 0);
  if (process.env.PROGRAMS)
    console.log({ valid: valid.length, rewritten: Object.keys(outputs).length, broken: broken.length });
  expect(broken.map(([file, errors]) => `${errors[0]}\n${inputs[file].replace(TYPES, "")}`)).toEqual([]);
  expect(Object.keys(outputs).length).toBeGreaterThan(valid.length / 4);
});
