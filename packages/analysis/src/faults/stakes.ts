import { builtInEntries } from "../catalog/catalog.ts";
import { PATTERN } from "../catalog/resource.ts";
import type { Holding } from "../resources/holdings.ts";
import { readsOf } from "../syntax/bindings.ts";
import { awaitOf, calleeName, methodCallOn, pathOf, receiverOf } from "../syntax/shapes.ts";
import {
  FREES_FOR_OTHERS,
  NAMES_RUNNING_THING,
  NAMES_SCARCE_THING,
  OPENS_HANDLE,
  SHOWS_ITSELF,
} from "../vocabulary/releases.ts";

/**
 * What the loss of one resource costs.
 *
 * - `high`: one is enough to be noticed, or the project itself says that it must be released.
 * - `running`: a process, a thread or a codec goes on with nothing to do.
 * - `low`: it takes many to hurt, as with a connection or a temporary file.
 * - `unknown`: all that is known of the value is its release.
 */
export type Stake = "high" | "running" | "low" | "unknown";

const BUILT_IN = new Set(builtInEntries.flatMap(({ resources = [] }) => resources));

/** What the code calls the value. A bare `new` has seldom taken anything yet. */
function namesOf({ call, variable }: Holding): string[] {
  if (call.type === "NewExpression") return [];
  return [calleeName(call) ?? "", (awaitOf(call) && variable?.name) || ""];
}

/** Whether more is known of the value than that it has a release. */
function isScarce(holding: Holding): boolean {
  const { call, pattern, resource } = holding;
  if (!pattern || resource.label !== PATTERN.label) return true;
  const maker = (awaitOf(call) && pathOf(receiverOf(call))) ?? "";
  return (
    [...namesOf(holding), maker].some((name) => NAMES_SCARCE_THING.test(name) || NAMES_RUNNING_THING.test(name)) ||
    pattern.releases.some((release) => calleeName(release.call) === "disconnect")
  );
}

/** A lock, a transaction, or a client of a pool. */
function isWaitedFor({ resource, pattern }: Holding): boolean {
  const releases = pattern ? pattern.releases.map(({ call }) => calleeName(call) ?? "") : [...resource.release];
  return (
    resource.entry?.guard === true ||
    resource.kind === "transaction" ||
    releases.some((name) => FREES_FOR_OTHERS.test(name))
  );
}

function isHandle({ call, resource, pattern }: Holding): boolean {
  return pattern ? OPENS_HANDLE.test(calleeName(call) ?? "") : /^(file-|directory)/.test(resource.kind);
}

function isOnScreen({ variable }: Holding): boolean {
  const calls = (variable ? readsOf(variable) : []).flatMap((read) => methodCallOn(read) ?? []);
  return calls.some((call) => SHOWS_ITSELF.test(calleeName(call) ?? ""));
}

function isDeclared({ resource: { entry, evidence, kind } }: Holding): boolean {
  if (entry) return !BUILT_IN.has(entry) || /^(stack|deferred-cleanup|entered-manager)$/.test(kind);
  return evidence !== "pattern";
}

export function stakeOf(holding: Holding): Stake {
  const { resource, pattern } = holding;
  if (isWaitedFor(holding) || isHandle(holding) || isDeclared(holding) || resource.kind === "span") return "high";
  // A loop gets many.
  if (pattern?.element) return "high";
  if (namesOf(holding).some((name) => NAMES_RUNNING_THING.test(name))) return "running";
  if (!isScarce(holding)) return "unknown";
  return isOnScreen(holding) ? "high" : "low";
}
