import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { analyze, checkSyntax, ParseError, parseSource } from "@scopewise/analysis";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { node24 } from "../../../test/support/node24.ts";
import { applyEdits, migrateSource } from "../src/index.ts";
import { planSite, type Plan } from "../src/try-finally/plan.ts";
import { findSites } from "../src/try-finally/site.ts";
import { editsFor } from "../src/try-finally/transform.ts";
import type { Comparison } from "./differential/executor.ts";
import { programs } from "./differential/programs.ts";
import { commentsOf } from "./support/examples.ts";
import { rewriteDespite } from "./support/reckless.ts";

const FILE = "program.cjs";
const numRuns = Number(process.env.PROGRAMS ?? 300);
const seed = Number(process.env.SEED ?? 1);

let executor: ChildProcess;
beforeAll(() => {
  executor = fork(new URL("differential/executor.ts", import.meta.url), { execPath: node24, execArgv: [] });
});
afterAll(() => {
  executor.kill();
});

async function compare(original: string, migrated: string) {
  const done = new AbortController();
  const crashed = once(executor, "exit", done).then(() => {
    throw new Error(`The executor crashed on:\n${original}\n${migrated}`);
  });
  executor.send([original, migrated]);
  const [comparison] = await Promise.race([once(executor, "message"), crashed]);
  done.abort();
  return comparison as Comparison;
}

function parses(text: string) {
  try {
    checkSyntax(text, FILE);
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

test("generated programs behave the same after migration, whichever step fails", { timeout: 0 }, async () => {
  const totals = { programs: 0, sites: 0, plainUsing: 0, executions: 0 };
  const property = fc.asyncProperty(programs, async ({ text, ...options }) => {
    fc.pre(parses(text));
    const { output, rewritten } = migrateSource(text, FILE, options);
    fc.pre(rewritten.length > 0);
    const { difference, executions } = await compare(text, output);
    expect(difference, `${text}\n${output}`).toBeUndefined();
    expect(commentsOf(output, FILE)).toEqual(commentsOf(text, FILE));
    expect(migrateSource(output, FILE, options).output).toBe(output);
    if (text.includes("\n")) expect(/(?<!\r)\n/.test(output)).toBe(/(?<!\r)\n/.test(text));

    const deferred = output.match(/= defer(?:Async)?\(|[dD]ispose\]: /g)?.length ?? 0;
    totals.programs += 1;
    totals.sites += rewritten.length;
    totals.plainUsing += rewritten.length - deferred;
    totals.executions += executions;
  });
  await fc.assert(property, { numRuns, seed, includeErrorInReport: true });
  expect(totals.plainUsing).toBeGreaterThan(numRuns / 20);
  if (process.env.PROGRAMS) console.log(totals);
});

const faults: Record<string, (plan: Plan) => Plan> = {
  "never opens a block": (plan) => ({ ...plan, ownBlock: false }),
  "ignores shadowing": (plan) => ({ ...plan, keepsBraces: false }),
  "drops the await": (plan) => ({ ...plan, isAsync: false }),
  "awaits every cleanup": (plan) => ({ ...plan, isAsync: true }),
  "takes any method for the disposer": (plan) =>
    plan.resource.kind === "assigned" ? { ...plan, resource: { ...plan.resource, isDisposable: true } } : plan,
};

function rewriteWith(breakPlan: (plan: Plan) => Plan, text: string) {
  const source = parseSource(text, FILE);
  const analysis = analyze(source);
  const plans = findSites(source).map((site) => planSite(analysis, site, true, new Map()));
  const plan = plans.findLast(
    (candidate): candidate is Plan => "site" in candidate && breakPlan(candidate) !== candidate,
  );
  return plan ? applyEdits(text, editsFor(source, [breakPlan(plan)]).edits) : text;
}

const brokenPlanners: [string, (text: string) => string][] = [
  ...Object.entries(faults).map(([name, fault]): [string, (text: string) => string] => [
    name,
    (text) => rewriteWith(fault, text),
  ]),
  ["ignores contexts", (text) => rewriteDespite("context-in-finally", text, FILE)],
  ["ignores waiters", (text) => rewriteDespite("wakes-waiter", text, FILE)],
];

test.for(brokenPlanners)("the comparison catches a planner that %s", async ([, rewrite]) => {
  const property = fc.asyncProperty(programs, async ({ text }) => {
    fc.pre(parses(text));
    const output = rewrite(text);
    // Only a difference in behaviour counts here, and not output that fails to parse.
    return output === text || !parses(output) || (await compare(text, output)).difference === undefined;
  });
  const { failed, errorInstance } = await fc.check(property, { numRuns: 2000, seed, endOnFailure: true });
  expect(failed).toBe(true);
  expect(String(errorInstance)).toContain("returning false");
});
