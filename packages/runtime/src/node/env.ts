import { describeValue } from "../language/values.ts";
import type { ContextManager } from "../managers/protocol.ts";
import { reversible } from "../managers/reversible.ts";

type Variable = readonly [name: string, value: string | undefined];

function assign(variables: readonly Variable[]): void {
  for (const [name, value] of variables) {
    if (value === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = value;
  }
}

function currentValue(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/**
 * Sets environment variables for the block; `undefined` removes one. Afterwards each named variable has its old
 * value, or is absent again. This changes the whole process.
 */
export function env(values: Readonly<Record<string, string | undefined>>): ContextManager<undefined, void> {
  if (typeof values !== "object" || values === null) {
    throw new TypeError(`env() needs an object of variables, but got ${describeValue(values)}.`);
  }
  // Converted before anything is set, so that a bad value cannot leave the change half made.
  const wanted = Object.entries(values).map(([name, value]): Variable => [
    name,
    value === undefined ? value : `${value}`,
  ]);
  return reversible(undefined, () => {
    const previous = wanted.map(([name]): Variable => [name, currentValue(name)]);
    assign(wanted);
    return () => assign(previous);
  });
}
