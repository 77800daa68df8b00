import { GLOBALS, splitApi } from "../catalog/api.ts";
import { listOf, type ScopeEntry } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { fact } from "../facts/fact.ts";
import { apiOf, calleeOf } from "../origins/calls.ts";
import { declaredMajor, dependenciesOf, packageOf } from "../origins/dependencies.ts";
import { isMentionedInPackage } from "../origins/manifests.ts";
import { isFunction, unwrap, type Invocation } from "../syntax/ast.ts";
import { variableAt } from "../syntax/bindings.ts";
import { calleeName, receiverOf } from "../syntax/shapes.ts";
import type { Slot } from "../syntax/slots.ts";
import { sourceOf } from "../syntax/source.ts";

/* Which entry of the catalogue speaks for a call. */

function packagesOf(entry: ScopeEntry): string[] {
  return listOf(entry.module).map(packageOf);
}

/** Whether nothing shows that the method is another than the entry's. */
function couldBe(analysis: Analysis, call: Invocation, entry: ScopeEntry): boolean {
  const callback = call.arguments.at(entry.callback ?? -1);
  const fn = callback && unwrap(callback);
  if (!isFunction(fn) || (entry.lends !== undefined && fn.params.length === 0)) return false;
  const callee = calleeOf(analysis, call);
  if (callee.kind !== "library") return callee.kind === "unknown";
  const [module] = splitApi(callee.api);
  const isInstallable = packageOf(module) in dependenciesOf(analysis);
  return module === GLOBALS || !isInstallable || packagesOf(entry).includes(packageOf(module));
}

/** Whether the receiver is imported from a file that names the entry's module, and none of its rivals. */
function comesFromUserOf({ modules }: Analysis, call: Invocation, entry: ScopeEntry): boolean {
  const declaration = variableAt(receiverOf(call) ?? call)?.defs[0]?.parent;
  if (declaration?.type !== "ImportDeclaration") return false;
  const file = modules.resolve(sourceOf(call).filename, declaration.source.value, "code");
  const text = (file === undefined ? undefined : modules.textOf(file)) ?? "";
  const names = (module: string): boolean => text.includes(`"${module}"`) || text.includes(`'${module}'`);
  return listOf(entry.module).some(names) && !listOf(entry.presumed?.without).some(names);
}

/** Which of the drivers that decide the presumption are imported by the package's sources. */
function driversImported(analysis: Analysis, { presumed }: ScopeEntry): { own: boolean; other: boolean } {
  // One module's name may begin with another's.
  const isImported = (module: string): boolean =>
    ['"', "'", "/"].some((end) => isMentionedInPackage(analysis, module + end));
  return { own: listOf(presumed?.importing).some(isImported), other: listOf(presumed?.notImporting).some(isImported) };
}

function presumedAt(analysis: Analysis, call: Invocation): ScopeEntry | undefined {
  const has = (name: string): boolean => name in dependenciesOf(analysis);
  const isDeclared = (entry: ScopeEntry): boolean =>
    (entry.presumed?.with === undefined || listOf(entry.presumed.with).some(has)) &&
    (!listOf(entry.presumed?.without).some(has) || comesFromUserOf(analysis, call, entry));
  const fits = (entry: ScopeEntry): boolean => {
    const isListed = isDeclared(entry);
    if (!(isListed || entry.presumed?.importing) || !couldBe(analysis, call, entry)) return false;
    const { own, other } = driversImported(analysis, entry);
    return isListed ? own || !other : own && !other;
  };
  return (receiverOf(call) && analysis.catalog.presumedScopes.get(calleeName(call) ?? ""))?.find(
    (entry) => packagesOf(entry).some(has) && fits(entry),
  );
}

/** The library scope that a call opens. */
export const scopeOpenedBy = fact(undefined, (analysis, call: Invocation): ScopeEntry | undefined => {
  return analysis.catalog.scopes.get(apiOf(analysis, call) ?? "") ?? presumedAt(analysis, call);
});

/** Whether the manifest allows a version of the entry's package before this one. */
export function isOlderThan(analysis: Analysis, entry: ScopeEntry, major: number | undefined): boolean {
  return major !== undefined && packagesOf(entry).some((name) => (declaredMajor(analysis, name) ?? major) < major);
}

/** Whether the entry runs the function that is given in this slot. */
export function runsSlot(entry: ScopeEntry, { index, option }: Omit<Slot, "call">): boolean {
  if ((entry.callback ?? index) !== index || entry.outside === index) return false;
  if (option === undefined) return entry.option === undefined;
  const keys = option.split(".");
  return listOf(entry.option)
    .map((pattern) => pattern.split("."))
    .some((steps) => steps.length === keys.length && steps.every((step, at) => step === "*" || step === keys[at]));
}
