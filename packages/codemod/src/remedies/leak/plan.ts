import {
  abortOf,
  effectOfCleanup,
  relianceOn,
  resourceAt,
  type Analysis,
  type Holding,
  type Leak,
  type ReleaseEffect,
  type Resource,
} from "@scopewise/analysis";
import {
  calleeName,
  callOn,
  isInvocation,
  isUnconditional,
  isUsing,
  outermost,
  receiverOf,
  unitOf,
  withoutAwait,
  type Node,
} from "@scopewise/analysis/syntax";
import { couldRelease, LOCK_NAME } from "@scopewise/analysis/vocabulary";
import type { Replacement } from "../../edits/rewriter.ts";
import { allowsAwait } from "../../edits/using-position.ts";
import { isRewritable } from "../../edits/components.ts";
import type { Obstacle } from "../../transform.ts";
import { obstacle } from "../obstacles.ts";
import { methodCallText, releaseCallFor, type ReleaseCall } from "../release-call.ts";
import { harmOfRelease } from "../release-harm.ts";
import { mayReplaceMethod } from "../../try-finally/provenance.ts";
import { isWithin, jumps, mayBeReleasedAt, readsIn } from "../shapes.ts";
import { waitsBefore } from "../statements/pending.ts";
import { regionFor } from "../statements/region.ts";
import { bindingOf, startOf, type Binding } from "./binding.ts";
import { cleanupsOf, manualReleases, type ManualRelease } from "./manual-release.ts";
import { cutOffBy } from "./survivors.ts";

/** How a leak is closed, whether that is then written with `using` or with `finally`. */
export interface LeakPlan {
  readonly holding: Holding;
  readonly binding: Binding;
  /** The statements that hold the resource. It is released when they end. */
  readonly region: readonly Node[];
  /** The releases that go. */
  readonly manual: readonly ManualRelease[];
  /** The one that takes their place. */
  readonly release: ManualRelease | ReleaseCall;
  readonly effect: ReleaseEffect;
  /** For a release that may complete the work: the call that a failure runs instead, and the statements that can fail. */
  readonly abort?: { readonly text: string; readonly statements: readonly Node[] };
  /** They add an `await` to returned values. */
  readonly waits: readonly Replacement[];
}

function isFile(resource: Resource | undefined): boolean {
  return resource?.kind === "file-handle" || resource?.kind === "file-descriptor" || resource?.kind === "directory";
}

/** Open files know nothing of each other, so the order in which two are closed is free. */
function closesFile(analysis: Analysis, statement: Node): boolean {
  if (isUsing(statement)) return statement.declarations.every(({ id }) => isFile(resourceAt(analysis, id)));
  const call = statement.type === "ExpressionStatement" ? withoutAwait(statement.expression) : undefined;
  if (!isInvocation(call) || !couldRelease(calleeName(call))) return false;
  const subject = call.arguments[0] ?? receiverOf(call);
  return subject !== undefined && isFile(resourceAt(analysis, subject));
}

function newRelease(analysis: Analysis, holding: Holding, binding: Binding): ReleaseCall | Obstacle {
  const { resource, call, variable } = holding;
  const { absence } = binding;
  const canAwait = allowsAwait(analysis.source, startOf(binding));
  const value = holding.value ?? variable?.identifiers[0] ?? call;
  const subject = { resource, call, value, text: variable?.name ?? "", mayBeAbsent: absence !== undefined, canAwait };
  const release = releaseCallFor(analysis, subject);
  if (!release) return absence ? obstacle("maybe-absent", absence) : obstacle("unknown-release", call);
  if (!variable && (!release.isDisposer || resource.entry?.element !== undefined)) return obstacle("unbound", call);
  return release.isAsync && !canAwait ? obstacle("not-async", call) : release;
}

/** A resource that is put in a field or an outer variable may be meant to stay there on the paths that skip its release. */
function storeOf(holding: Holding): Node | undefined {
  return readsIn(holding).find((read) => {
    const { parent } = outermost(read);
    return (
      parent?.type === "AssignmentExpression" ||
      (parent?.type === "VariableDeclarator" && parent.id.type === "Identifier")
    );
  });
}

/** A release in a listener or a timer would be a second one. */
function releaseInCallback(holding: Holding): Node | undefined {
  return readsIn(holding).find((read) => unitOf(read) !== holding.unit && (callOn(read) ?? mayBeReleasedAt(read)));
}

function keptRelease({ holding }: Leak, binding: Binding, manual: readonly ManualRelease[]): ManualRelease | Obstacle {
  const release = manual[0] as ManualRelease;
  if (binding.absence && !release.isGuarded) return obstacle("maybe-absent", binding.absence);
  // Closing a stack of managers by hand tells them that all went well.
  if (holding.resource.kind === "stack" && !holding.resource.entry?.disposerEquals)
    return obstacle("transaction", release.call);
  const isAlwaysMeant = !holding.pattern || manual.some(({ statement }) => isUnconditional(statement, holding.start));
  return isAlwaysMeant ? release : obstacle("conditional-release", release.call);
}

function effectOf(analysis: Analysis, holding: Holding, release: ManualRelease | ReleaseCall): ReleaseEffect {
  const { variable } = holding;
  const method = "statement" in release ? calleeName(release.call) : undefined;
  if (variable && mayReplaceMethod(variable, method ?? "")) return "unproven";
  return "statement" in release ? effectOfCleanup(analysis, release.call, holding) : release.effect;
}

/** An abort fits where nothing but a failure skips the one release. Whether a `return` should complete is not known. */
function withAbort(analysis: Analysis, plan: LeakPlan): LeakPlan | Obstacle {
  const { holding, binding, region, manual } = plan;
  const { call, resource, variable } = holding;
  const [release, second] = manual;
  const statements = region.slice(0, Math.max(0, region.indexOf(release?.statement as Node)));
  const isStraight = statements[0] && !second && !jumps(statements, "Return", "Break", "Continue", "Yield");
  const abort = isStraight ? abortOf(analysis, call, resource) : undefined;
  if (!abort || !variable || (abort.isAsync && !allowsAwait(analysis.source, region[0] as Node))) {
    const completes = release && (resource.entry?.committingRelease ?? calleeName(release.call) === "end");
    return obstacle(completes ? "finishes-output" : "unproven-release", release?.call ?? call);
  }
  const text = methodCallText({ text: variable.name, mayBeAbsent: binding.absence !== undefined }, abort.method);
  return { ...plan, abort: { text: (abort.isAsync ? "await " : "") + text, statements } };
}

export function planLeak(analysis: Analysis, leak: Leak): LeakPlan | Obstacle {
  const { holding, ownership } = leak;
  const { resource, variable, call } = holding;
  if (!isRewritable(analysis.source, call)) return obstacle("component-top-level", call);
  if (resource.kind === "transaction") return obstacle("transaction", call);
  const harm = harmOfRelease(analysis, holding, ownership.releases.length > 0);
  if (harm) return harm;
  const binding = bindingOf(analysis, holding);
  if ("reason" in binding) return binding;
  const move = ownership.moves[0] ?? storeOf(holding);
  if (move) return obstacle(ownership.releasedOnSuccess.length > 0 ? "indirect-release" : "ownership-moves", move);
  const second = releaseInCallback(holding);
  if (second) return obstacle("indirect-release", second);
  const manual = manualReleases(analysis, holding, ownership.releases);
  if ("reason" in manual) return manual;
  const release = manual.length > 0 ? keptRelease(leak, binding, manual) : newRelease(analysis, holding, binding);
  if ("reason" in release) return release;

  const cleanups = cleanupsOf(manual);
  const commutes = (statement: Node): boolean => isFile(resource) && closesFile(analysis, statement);
  const region = regionFor({ rest: binding.rest, cleanups, commutes });
  if ("reason" in region) return region;
  const held = [...binding.setup, ...region];
  const late = readsIn(holding).find((read) => !isWithin(read, held));
  if (late) return obstacle("used-later", late);
  const coversAll = resource.entry?.guard === true || resource.kind === "span" || LOCK_NAME.test(variable?.name ?? "");
  const reliance = relianceOn(analysis, holding);
  const { dependents } = reliance;
  const waits = waitsBefore(analysis, { statements: region, cleanups, variable, dependents, coversAll });
  if ("reason" in waits) return waits;
  const plan = { holding, binding, region, manual, release, waits, effect: effectOf(analysis, holding, release) };
  return plan.effect === "unproven" ? withAbort(analysis, plan) : (cutOffBy(plan, reliance) ?? plan);
}
