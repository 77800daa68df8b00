import type { Api } from "./api.ts";
import type { ResourceEntry, ResourceKind } from "./schema.ts";

/** A kind of value that must be released, and how. `ResourceEntry` explains the fields. */
export interface Resource {
  /**
   * Why it is taken for a resource: the catalogue lists it, it has a disposer, a doc tag says so,
   * the function that made it releases it on some path, or it comes with a function that cleans it up.
   */
  readonly evidence: "catalog" | "disposer" | "tag" | "pattern" | "cleanup";
  readonly entry?: ResourceEntry;
  readonly kind: ResourceKind;
  readonly label: string;
  /** What a leak leads to, where the catalogue says. */
  readonly harm?: string;
  readonly harmless?: ResourceEntry["harmless"];
  readonly release: ReadonlySet<string>;
  readonly releasedBy: ReadonlySet<Api>;
  readonly ownerRelease: ReadonlySet<Api>;
  /** Method names and APIs. */
  readonly asyncRelease: ReadonlySet<string>;
  /** Method names and APIs. */
  readonly takenOverBy: ReadonlySet<string>;
  readonly disposer: "sync" | "async" | undefined;
}

/** The method name that stands for calling the resource itself. */
export const CALLED = "()";

const none: ReadonlySet<never> = new Set();

/** A resource that the catalogue does not know. Any method with a releasing name releases it. */
export function inferredResource(evidence: Resource["evidence"], known: Partial<Resource> = {}): Resource {
  return {
    evidence,
    kind: "other",
    label: "resource",
    release: none,
    releasedBy: none,
    ownerRelease: none,
    asyncRelease: none,
    takenOverBy: none,
    disposer: undefined,
    ...known,
  };
}

export const PATTERN: Resource = inferredResource("pattern");
export const TAGGED: Resource = inferredResource("tag");
