import { moduleKey, type Api } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { asType } from "./annotations.ts";
import { resultOf } from "./calls.ts";
import { callable } from "./imports.ts";
import { memberOf } from "./members.ts";
import { awaited, library, promiseOf, UNKNOWN, type Route, type Value } from "./value.ts";

/* Where a package's code does not show what a value is, its declaration files may. Failing that, it has a name. */

const CALL = "()";

/** Longer routes are chains of calls on data, which no declaration is worth opening for. */
const MAX_STEPS = 8;

function declaredValue(analysis: Analysis, { importer, specifier, steps }: Route): Value {
  const file = analysis.modules.resolve(importer, specifier, "types");
  let value: Value = file === undefined ? UNKNOWN : { kind: "module", file };
  for (const step of steps) {
    const owner: Value = step === CALL ? callable(analysis, awaited(value)) : awaited(value);
    if (step !== CALL) value = memberOf(analysis, owner, step);
    else value = owner.kind === "class" ? asType(owner) : resultOf(analysis, owner);
  }
  return value;
}

function nameOf({ catalog }: Analysis, { specifier, steps }: Route): Api {
  return steps.reduce(
    (api, step) => (step === CALL ? api + CALL : catalog.member(api, step)),
    `${moduleKey(specifier)}#`,
  );
}

/** `found` is what the code shows for a member of `from`, or with `()` for the result of calling it. */
export function alongRoute(analysis: Analysis, from: Value, step: string, found: Value): Value {
  if (!from.route || from.route.steps.length >= MAX_STEPS) return found;
  const route = { ...from.route, steps: [...from.route.steps, step] };
  const inner = awaited(found);
  if (inner.kind === "library" && analysis.catalog.lists(inner.api)) return found;
  if (inner.kind !== "unknown" && inner.kind !== "library")
    return found.kind === "promise" ? promiseOf({ ...inner, route }) : { ...found, route };
  const declared = declaredValue(analysis, route);
  const known = [awaited(declared), inner].find(({ kind }) => kind !== "unknown") ?? library(nameOf(analysis, route));
  return found.kind === "promise" || declared.kind === "promise" ? promiseOf(known) : known;
}
