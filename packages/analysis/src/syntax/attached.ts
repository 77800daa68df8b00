/*
 * V8's quick collections treat a `WeakMap`'s values as alive. A long-lived map from nodes to what is known of them
 * therefore drags every linted tree into the old heap, which costs more than the analysis. A private field on the
 * node dies with it, and is just as invisible to other rules.
 */

/** A base class whose "instance" is the given object, so that a subclass adds its private fields to that. */
const Host = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

export type Attached<Key extends object, Value> = Pick<WeakMap<Key, Value>, "get" | "has"> & {
  set(key: Key, value: Value): void;
};

/** A weak map that keeps each value on its key. */
export function attached<Key extends object, Value>(): Attached<Key, Value> {
  let forFrozen: WeakMap<Key, Value> | undefined;
  class Slot extends Host {
    #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static has(key: Key): boolean {
      return #value in key || forFrozen?.has(key) === true;
    }

    static get(key: Key): Value | undefined {
      return #value in key ? key.#value : forFrozen?.get(key);
    }

    static set(key: Key, value: Value): void {
      if (#value in key) key.#value = value;
      else if (Object.isExtensible(key)) new Slot(key, value);
      else (forFrozen ??= new WeakMap()).set(key, value);
    }
  }
  return Slot;
}
