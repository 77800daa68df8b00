/** A context was read or written where none of its scopes is active. */
export class NoScopeError extends Error {
  override readonly name = "NoScopeError";
  readonly key: PropertyKey;

  constructor(action: "get" | "set", key: PropertyKey) {
    super(`Cannot ${action} \`${String(key)}\` outside any scope: no scope is active. Open one with run() or enter().`);
    this.key = key;
  }
}

/** A scope is active, but has no value under the key. */
export class MissingKeyError extends Error {
  override readonly name = "MissingKeyError";
  readonly key: PropertyKey;

  constructor(key: PropertyKey) {
    super(`The key \`${String(key)}\` is missing: it is not set in this scope. Set it first, or read it with find().`);
    this.key = key;
  }
}
