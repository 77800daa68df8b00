import { isObject } from "../language/values.ts";

/** Decorates an `accessor` that can hold a `Value`: as a standard decorator, or under `experimentalDecorators`. */
export interface AttrDecorator<Value> {
  <This, Declared>(
    accessor: ClassAccessorDecoratorTarget<This, Declared> & ([Value] extends [Declared] ? unknown : never),
    context: ClassAccessorDecoratorContext<This, Declared>,
  ): ClassAccessorDecoratorResult<This, Declared>;
  (target: object, key: string | symbol, descriptor?: PropertyDescriptor): void;
}

/** Makes a decorator that sends a property's reads to `get` and its writes to `set`. */
export function attrDecorator<Value>(get: () => Value, set: (value: Value) => void): AttrDecorator<Value> {
  const decorator = (_target: unknown, contextOrKey: unknown): PropertyDescriptor => {
    if (!isObject(contextOrKey)) return { get, set, configurable: true, enumerable: false };
    if (contextOrKey.kind === "accessor") return { get, set };
    throw new TypeError(`attr() goes on an accessor. Write \`accessor ${String(contextOrKey.name)}\`.`);
  };
  return decorator as AttrDecorator<Value>;
}
