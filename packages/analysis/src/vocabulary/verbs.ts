/* What the name of a call says about it, for values that the catalogue does not know. */

const STRONG =
  /^(\[Symbol\.(asyncD|d)ispose\]|close(Sync|Async)?|dispose(Async)?|release(Lock)?|unsubscribe|unlock(Sync)?|endSession)$/;
const WEAK =
  /^(end|stop|destroy|disconnect|terminate|kill|quit|free|shutdown|clean[uU]p|tear[dD]own|unregister|unwatch|unlisten|unmount)$/;
const SETTLING =
  /^(commit|rollback|abort|cancel|finish|finalize|done|restore|remove|exit|leave|detach|drop|revert|delete|return)/;

/**
 * `strong` verbs mean nothing but a release. `weak` ones often mean "stop early", as `destroy` on a stream does,
 * so one on a side path is no sign that the other paths need it.
 */
export function releaseStrength(name: string | undefined): "strong" | "weak" | undefined {
  if (name === undefined) return undefined;
  return STRONG.test(name) ? "strong" : WEAK.test(name) ? "weak" : undefined;
}

export function isReleaseName(name: string | undefined): boolean {
  return releaseStrength(name) !== undefined;
}

/** `closeFile`, `releaseConnection`, `dispose`: a function that releases what it is given. */
export function releasesArgument(name: string | undefined): boolean {
  return /^#?_?(close|dispose|release|unsubscribe|unlock|destroy|free)(?!(To|At|Of|From|Enough)([A-Z]|$))([A-Z_].*)?$/.test(
    name ?? "",
  );
}

/** Any name that could end a resource's life. It keeps a rule quiet, and is never evidence against the code. */
export function couldRelease(name: string | undefined): boolean {
  return isReleaseName(name) || releasesArgument(name) || SETTLING.test(name ?? "");
}

/** A call that stores its argument. */
export function keepsArgument(name: string | undefined): boolean {
  return /^#?_?(add|push|unshift|set|put|use|adopt|defer|register|track|own|manage|enqueue|attach|store|keep|resolve|enter|closing)([A-Z_].*)?$/.test(
    name ?? "",
  );
}

const LOOKUP =
  /^#?_?(get|find|lookup|peek|at|pop|shift|first|last|current|query|select|resolve|use|ensure|require|inject|deref|remove|delete|take|dequeue|next|value|read|load|fetch|retrieve)([A-Z_].*)?$/;

const EXISTING =
  /[cC]ached|[sS]hared|[sS]ingleton|Instance$|OrCreate|[cC]urrent|[aA]ctive|^#?_?(get)?([cC]urr?|[pP]arent|[eE]xisting)([A-Z_]|$)/;

/** Whether a call finds something that already exists and has an owner. `getClient` could be either. */
export function looksUp(name: string | undefined): "always" | "maybe" | "never" {
  if (EXISTING.test(name ?? "")) return "always";
  const [, verb, rest] = LOOKUP.exec(name ?? "") ?? [];
  if (verb === undefined || /^(Connection|Reader|Writer|Lock)$/.test(rest ?? "")) return "never";
  return rest === undefined || /^(find|lookup|query|select)$/.test(verb) ? "always" : "maybe";
}

/** A method without which the object holds nothing, so that nothing is left to release when it fails. */
export function opens(name: string | undefined): boolean {
  return /^(connect|open|start|listen|acquire|lock|init|initialize|launch|mount)$/.test(name ?? "");
}

/** A call that hands out something new. */
export function makes(name: string | undefined): boolean {
  return /^#?_?(create|make|new|open|acquire|connect|start|begin|borrow|lock|lease|checkout|reserve|allocate|enter|spawn|launch)([A-Z_].*)?$/.test(
    name ?? "",
  );
}

/** A call that makes work final. It is meant to be skipped when the work fails. */
export function commits(name: string | undefined): boolean {
  return /^#?_?(commit|complete|save|flush|publish|persist|confirm|ack|rename|apply|send|write|succe|mark)/i.test(
    name ?? "",
  );
}
