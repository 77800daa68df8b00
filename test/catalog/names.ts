import { builtInEntries } from "../../packages/analysis/src/catalog/catalog.ts";
import { listOf, type Names, type ResourceEntry } from "../../packages/analysis/src/catalog/schema.ts";

/** A name of the catalogue, as a path from a module. `member` is asked of what that path gives. */
export interface Claim {
  readonly module: string;
  readonly path: string;
  readonly member?: string;
  /** The member may be one of the module's functions instead. */
  readonly orFunction?: boolean;
}

function claims(module: string, ...lists: (Names | undefined)[]): Claim[] {
  return lists.flatMap(listOf).map((name) => {
    const at = name.indexOf("#", 1);
    return at < 0 ? { module, path: name } : { module: name.slice(0, at), path: name.slice(at + 1) };
  });
}

function claimsOfResource(module: string, entry: ResourceEntry): Claim[] {
  const { acquire, type, releasedBy, ownerRelease, release, takenOverBy, disposer } = entry;
  const named = claims(module, acquire, type, releasedBy, ownerRelease);
  const takers = listOf(takenOverBy).filter((name) => name !== "for await" && !name.startsWith("["));
  // Without methods, the resource is a number or a string, and functions take it over.
  if (!release && !disposer) return [...named, ...claims(module, takers)];
  if (entry.parameter !== undefined && !type) return named;

  const { openingMethods, asyncMethods, lazyMethods, throwingMethods, usableAfterRelease, drainedBy } = entry;
  const methods = [release, openingMethods, asyncMethods, lazyMethods, throwingMethods, usableAfterRelease, drainedBy]
    .flatMap(listOf)
    .concat(takers, disposer ? [disposer === "sync" ? "@dispose" : "@asyncDispose"] : [])
    .filter((name) => name !== "()");
  const owners = claims(module, type ?? listOf(acquire).map((name) => `${name}()`));
  return named.concat(
    methods.flatMap((member) =>
      member.includes("#")
        ? claims(module, member)
        : owners.map((it) => ({ ...it, member, orFunction: takers.includes(member) })),
    ),
  );
}

/** Every name in the built-in catalogue, once. */
export function catalogClaims(): Claim[] {
  const each = <Entry extends { module: Names }>(
    entries: Entry[] | undefined,
    claimsOf: (module: string, entry: Entry) => Claim[],
  ): Claim[] => (entries ?? []).flatMap((entry) => listOf(entry.module).flatMap((module) => claimsOf(module, entry)));
  const all = builtInEntries.flatMap(({ types, resources, releases, scopes, contexts, callbacks, managers }) => [
    ...each(types, (module, it) => claims(module, it.name, it.aliases, it.returnedBy, it.resolvedBy)),
    ...each(resources, claimsOfResource),
    ...each(releases, (module, it) => claims(module, it.call)),
    ...each(scopes, (module, it) => claims(module, it.open, it.lends)),
    ...each(contexts, (module, it) =>
      claims(
        module,
        it.read,
        it.tryRead,
        it.create,
        it.run,
        it.enter,
        it.hiddenIn,
        it.keptIn,
        it.install,
        it.restoredIn,
      ),
    ),
    ...each(callbacks, (module, it) => claims(module, it.call)),
    ...each(managers, (module, it) => claims(module, it.create)),
  ]);
  return [...new Map(all.map((claim) => [JSON.stringify(claim), claim])).values()];
}
