import type { AnyFunction } from "../language/functions.ts";
import { isObject } from "../language/values.ts";
import type { AnyManager, ContextManager } from "../managers/protocol.ts";
import { type MustBeAsync, requireFactory, wrapInScope } from "./wrap.ts";

type Suitable<Member, NeedsAsync extends boolean> = NeedsAsync extends true ? MustBeAsync<Member> : unknown;

/** Works as a standard decorator, and under `experimentalDecorators`. */
export interface ScopedDecorator<NeedsAsync extends boolean> {
  <Fn extends AnyFunction>(
    method: Fn & Suitable<Fn, NeedsAsync>,
    context: { readonly kind: "method" | "getter" | "setter" },
  ): Fn;
  <This, Fn extends AnyFunction>(
    field: undefined,
    context: ClassFieldDecoratorContext<This, Fn> & Suitable<Fn, NeedsAsync>,
  ): (initial: Fn) => Fn;
  <Member>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> & Suitable<Member, NeedsAsync>,
  ): TypedPropertyDescriptor<Member>;
}

type Wrap = (fn: AnyFunction) => AnyFunction;

function decorateStandard(wrap: Wrap, member: unknown, kind: unknown): unknown {
  if (kind === "field") return wrap;
  if (kind === "method" || kind === "getter" || kind === "setter") return wrap(member as AnyFunction);
  throw new TypeError(`@scoped goes on a method, a getter, a setter or a field, and not on this ${String(kind)}.`);
}

function decorateLegacy(wrap: Wrap, descriptor: PropertyDescriptor | undefined): PropertyDescriptor {
  const parts = (["value", "get", "set"] as const).filter((part) => typeof descriptor?.[part] === "function");
  if (!descriptor || parts.length === 0) {
    throw new TypeError("As a legacy decorator, @scoped goes on a method, a getter or a setter. Use wrap() elsewhere.");
  }
  // In place, since NestJS's `applyDecorators` ignores what a decorator returns.
  for (const part of parts) descriptor[part] = wrap(descriptor[part]);
  return descriptor;
}

/**
 * `wrap` as a decorator: each call of the member runs inside a fresh manager from `factory`.
 *
 * ```ts
 * class Accounts {
 *   @scoped(() => transaction(db))
 *   async transfer(from: string, to: string, amount: number) { … }
 * }
 * ```
 */
export function scoped(factory: () => ContextManager): ScopedDecorator<false>;
export function scoped(factory: () => AnyManager): ScopedDecorator<true>;
export function scoped(factory: () => unknown): unknown {
  requireFactory(factory, "@scoped");
  const wrap: Wrap = (fn) => wrapInScope(factory, fn, "@scoped");
  return (target: unknown, contextOrKey: unknown, descriptor?: PropertyDescriptor) =>
    isObject(contextOrKey) ? decorateStandard(wrap, target, contextOrKey.kind) : decorateLegacy(wrap, descriptor);
}
