import { analyze, lateUsesIn, leaksIn, outlivingsIn, type Analysis, type Leak } from "@scopewise/analysis";
import { allIn, calleeName, parseSource, type Node } from "@scopewise/analysis/syntax";
import { MENTIONS_DEFER } from "@scopewise/analysis/vocabulary";
import { applyEdits, type Range } from "../edits/text-edit.ts";
import type { MigrateOptions } from "../migration.ts";
import { startOf } from "../remedies/leak/binding.ts";
import { planLeak } from "../remedies/leak/plan.ts";
import { editsOf, usualStyleOf, type Rewrite } from "../remedies/leak/rewrite.ts";
import { withFinally } from "../remedies/leak/with-finally.ts";
import { withUsing } from "../remedies/leak/with-using.ts";
import { obstacle } from "../remedies/obstacles.ts";
import { spellingOf } from "../remedies/shapes.ts";
import type { Obstacle, Outcome, Transform } from "../transform.ts";
import { doubtAbout, isDisabledAt } from "./doubts.ts";

/** Each leak of a function can take a round of its own, and each round analyses the file again. */
const MOST_LEAKS_PER_FUNCTION = 40;

/** A file after some rounds of rewriting. */
interface Draft {
  readonly analysis: Analysis;
  /** In source order, under a key that outlasts a rewrite. */
  readonly leaks: ReadonlyMap<string, Leak>;
  readonly leaksPerUnit: ReadonlyMap<Node, number>;
  readonly runtime?: string;
}

interface Step {
  readonly key: string;
  readonly rewrite: Rewrite;
  /** The block that it changes. */
  readonly range: Range;
}

/** A leak's key is the name of its call, and how many calls of that name come before it. */
function draftOf(analysis: Analysis, runtime?: string): Draft {
  const found = new Map<Node, Leak>(leaksIn(analysis).map((leak) => [leak.holding.call, leak]));
  const leaks = new Map<string, Leak>();
  const counts = new Map<string | undefined, number>();
  const calls = found.size > 0 ? allIn(analysis.source.program, "calls") : [];
  for (const call of calls.sort((first, second) => first.callee.range[1] - second.callee.range[1])) {
    // Rewrites add calls of `defer`, so one that leaks is known by its text.
    const name = MENTIONS_DEFER.test(calleeName(call) ?? "") ? spellingOf(call) : calleeName(call);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const leak = found.get(call);
    if (leak) leaks.set(`${name} ${count}`, leak);
  }
  const leaksPerUnit = new Map<Node, number>();
  for (const {
    holding: { unit },
  } of found.values())
    leaksPerUnit.set(unit, (leaksPerUnit.get(unit) ?? 0) + 1);
  return { analysis, leaks, leaksPerUnit, runtime };
}

function stepFor({ analysis, leaksPerUnit }: Draft, key: string, leak: Leak, options: MigrateOptions): Step | Obstacle {
  const { call } = leak.holding;
  if (isDisabledAt(analysis.source, call)) return obstacle("disabled", call);
  if ((leaksPerUnit.get(leak.holding.unit) ?? 0) > MOST_LEAKS_PER_FUNCTION) return obstacle("too-many-leaks", call);
  const plan = planLeak(analysis, leak);
  if ("reason" in plan) return plan;
  const rewrite =
    doubtAbout(analysis, leak, plan) ??
    (options.style === "using" ? withUsing(analysis, plan, options.runtime) : undefined) ??
    withFinally(analysis, plan);
  const block = startOf(plan.binding).parent as Node;
  return "reason" in rewrite ? rewrite : { key, rewrite, range: block.range };
}

function lateUseCount({ analysis }: Draft): number {
  return outlivingsIn(analysis).length + lateUsesIn(analysis).length;
}

/** Applies the steps, unless the rules would find the result no better. */
function apply(draft: Draft, steps: readonly Step[], options: MigrateOptions): Draft | undefined {
  const { source } = draft.analysis;
  const { edits, runtime = draft.runtime } = editsOf(
    source,
    steps.map(({ rewrite }) => rewrite),
    options.runtime,
  );
  const next = draftOf(analyze(parseSource(applyEdits(source.text, edits), source.filename), options), runtime);
  const isBetter = next.leaks.size <= draft.leaks.size - steps.length && lateUseCount(next) <= lateUseCount(draft);
  return isBetter ? next : undefined;
}

/** Steps whose blocks do not overlap. The others wait for a later round, and are planned again on the new text. */
function nextSteps(draft: Draft, refused: ReadonlySet<string>, options: MigrateOptions): Step[] {
  const steps: Step[] = [];
  for (const [key, leak] of draft.leaks) {
    const end = steps.at(-1)?.range[1] ?? 0;
    const step = refused.has(key) || leak.holding.call.range[0] < end ? undefined : stepFor(draft, key, leak, options);
    if (step && !("reason" in step) && step.range[0] >= end) steps.push(step);
  }
  return steps;
}

function run(analysis: Analysis, given: MigrateOptions): Outcome {
  const original = draftOf(analysis);
  if (original.leaks.size === 0) return { edits: [], rewritten: [], skipped: [] };
  const options = { ...given, style: given.style ?? (given.force ? "using" : usualStyleOf(analysis.source)) };
  const refused = new Set<string>();
  let draft = original;
  for (let steps = nextSteps(draft, refused, options); steps.length > 0; steps = nextSteps(draft, refused, options)) {
    let next = apply(draft, steps, options);
    while (!next && steps.length > 1) {
      steps = steps.slice(0, steps.length >> 1);
      next = apply(draft, steps, options);
    }
    if (next) refused.clear();
    else refused.add((steps[0] as Step).key);
    draft = next ?? draft;
  }

  const rewritten: Node[] = [];
  const skipped: (Obstacle & { node: Node })[] = [];
  for (const [key, leak] of original.leaks) {
    const node = leak.holding.call;
    // The reason is worked out on the original text, whose lines it names.
    const step = draft.leaks.has(key) ? stepFor(original, key, leak, options) : undefined;
    if (step) skipped.push({ ...("reason" in step ? step : obstacle("still-reported", node)), node });
    else rewritten.push(node);
  }
  const { text } = analysis.source;
  const edits = draft === original ? [] : [{ range: [0, text.length] as const, text: draft.analysis.source.text }];
  return { edits, rewritten, skipped, runtime: draft.runtime };
}

export const fixLeaks: Transform = {
  // Any call can give a resource that an imported file makes.
  mightMatch: (text) => text.includes("("),
  run,
};
