import type { TSESTree } from "@typescript-eslint/types";
import { CALLED, type Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { detailedFact, summary } from "../facts/fact.ts";
import { apiOf, calleeOf, functionCalledOrChecked } from "../origins/calls.ts";
import type { SignatureNode } from "../origins/value.ts";
import {
  ASYNC_DISPOSE,
  DISPOSE,
  isFunction,
  keyName,
  memberName,
  outermost,
  unwrap,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import {
  homeOf,
  isExported,
  parameterAt,
  parametersOf,
  readsOf,
  variableAt,
  type Variable,
} from "../syntax/bindings.ts";
import { parameterTag } from "../syntax/doc-tags.ts";
import { unitOf } from "../syntax/outline.ts";
import {
  argumentIndex,
  awaitOf,
  calleeName,
  callOn,
  callTaking,
  carrierOf,
  isUsing,
  memberOn,
  methodCallOn,
  receiverOf,
} from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { RUNS_CALLBACK } from "../vocabulary/callbacks.ts";
import { DERIVING_APIS } from "../vocabulary/platform.ts";
import { SHELL_REMOVAL } from "../vocabulary/releases.ts";
import { FLUENT_METHOD } from "../vocabulary/values.ts";
import { couldRelease, keepsArgument, releasesArgument } from "../vocabulary/verbs.ts";
import { isText, leavesOpen, libraryEffect, listedEffect, onlyWraps, type Form } from "./forms.ts";

/**
 * What a piece of code does with a resource. One that `moves` it gives the duty to release it away.
 * One that `lends` it stores it, or hands it to code that cannot be seen. That is a move, unless the
 * function goes on to release it itself.
 */
export type Effect = "releases" | "moves" | "lends" | "borrows";

export interface Use {
  readonly effect: Effect;
  /** Where the effect happens. */
  readonly node: Node;
}

export function isReleaseMethod(resource: Resource, name: string | undefined): boolean {
  if (name === DISPOSE || name === ASYNC_DISPOSE || resource.release.has(name ?? "")) return true;
  // `promisifyAll` gives each method a twin.
  if (name?.endsWith("Async") && resource.release.has(name.slice(0, -"Async".length))) return true;
  return resource.evidence !== "catalog" && (name === CALLED ? resource.evidence !== "disposer" : couldRelease(name));
}

/** The call in `insertOne(row, { session })`. */
export function callLentTo(reference: Node, resource: Resource | undefined): Invocation | undefined {
  const { parent } = reference;
  const option = resource?.entry?.lentAs;
  if (option === undefined || parent?.type !== "Property" || keyName(parent.key, parent.computed) !== option)
    return undefined;
  const call = callTaking(parent.parent);
  return call?.type === "CallExpression" && receiverOf(call) && !keepsArgument(calleeName(call)) ? call : undefined;
}

function isAssigned(member: Node): boolean {
  return member.parent?.type === "AssignmentExpression" && member.parent.left === member;
}

class UseFinder {
  readonly uses: Use[] = [];
  readonly #followed = new Set<Variable>();
  readonly #analysis: Analysis;
  readonly #resource: Resource;
  /** What is followed is the result of one of the resource's `lazyMethods`. */
  readonly #isPart: boolean;

  constructor(analysis: Analysis, resource: Resource, isPart = false) {
    this.#isPart = isPart;
    this.#analysis = analysis;
    this.#resource = resource;
  }

  #add(effect: Effect, node: Node): void {
    this.uses.push({ effect, node });
  }

  variable(variable: Variable, form: Form): void {
    if (this.#followed.has(variable)) return;
    this.#followed.add(variable);
    for (const read of readsOf(variable)) this.expression(read, form);
  }

  expression(node: Node, form: Form): void {
    const value = carrierOf(node);
    const parent = value.parent as Node;
    switch (parent.type) {
      case "MemberExpression":
        if (parent.object === value) return this.#member(parent, form);
        // `files[url] = file` keeps the text as a key.
        return this.#add(isText(this.#resource) && isAssigned(parent) ? "lends" : "borrows", parent);
      case "CallExpression":
      case "NewExpression":
        if (parent.callee !== value) return this.#argument(parent, value, form);
        return this.#add(isReleaseMethod(this.#resource, CALLED) ? "releases" : "borrows", parent);
      case "VariableDeclarator":
        return isUsing(parent.parent) ? this.#add("releases", parent) : this.bind(parent.id, parent, form);
      case "AssignmentExpression":
        if (parent.right !== value) return undefined;
        this.bind(parent.left, parent, form);
        return this.expression(parent, form);
      case "AwaitExpression":
        return this.expression(parent, form);
      case "Property":
        if (form === "itself" && callLentTo(value, this.#resource)) return this.#add("borrows", parent);
        return parent.value === value ? this.expression(parent.parent, this.#around(parent, form)) : undefined;
      case "ArrayExpression":
      case "SpreadElement":
        return this.expression(
          parent.parent?.type === "ObjectExpression" ? parent.parent : parent,
          this.#around(parent, form),
        );
      case "TemplateLiteral":
      case "BinaryExpression":
        if (!isText(this.#resource) || (parent.type === "BinaryExpression" && parent.operator !== "+"))
          return undefined;
        // A command that removes the path may be run in any way.
        return SHELL_REMOVAL.test(textOf(parent)) ? this.#add("lends", parent) : this.expression(parent, "inside");
      case "ForOfStatement":
        return this.#add(form !== "itself" || this.#resource.takenOverBy.has("for await") ? "moves" : "borrows", value);
      case "YieldExpression":
        return this.#add(parent.delegate && this.#resource.takenOverBy.has("for await") ? "moves" : "lends", value);
      case "TaggedTemplateExpression":
        return this.#add(parent.tag === value ? "borrows" : "lends", parent);
      case "ReturnStatement":
        return this.#add("moves", parent);
      default:
        if (
          /^(Unary|Logical|Conditional|Sequence)Expression$|^(Expression|If|While|DoWhile|For|ForIn|Switch)Statement$/.test(
            parent.type,
          )
        )
          return undefined;
        return this.#add("moves", node);
    }
  }

  /** The form of the object or the array that a value is put in. */
  #around(place: Node, form: Form): Form {
    const key = place.type === "Property" ? keyName(place.key, place.computed) : undefined;
    if (form === "itself" && key !== undefined && !isText(this.#resource)) return `.${key}`;
    return form === "descriptor" ? form : "inside";
  }

  bind(target: Node, binding: Node, form: Form): void {
    if (target.type === "ObjectPattern" && form.startsWith(".")) {
      for (const property of target.properties) {
        if (property.type !== "Property") this.bind(property.argument, binding, form);
        else if (`.${keyName(property.key, property.computed) ?? form.slice(1)}` === form)
          this.bind(property.value, binding, "itself");
      }
      return;
    }
    if (target.type === "ObjectPattern") {
      const takesRelease = target.properties.some(
        (property) =>
          property.type !== "Property" || isReleaseMethod(this.#resource, keyName(property.key, property.computed)),
      );
      return this.#add(takesRelease || form !== "itself" ? "moves" : "borrows", binding);
    }
    const variable = variableAt(target);
    // `url = { url }` keeps what the variable held.
    if (variable && form !== "itself" && this.#followed.has(variable)) return this.#add("lends", binding);
    if (variable && homeOf(variable) === unitOf(target) && !isExported(variable)) this.variable(variable, form);
    else this.#add(target.type === "ArrayPattern" ? "moves" : "lends", binding);
  }

  #member(member: TSESTree.MemberExpression, form: Form): void {
    const resource = this.#resource;
    const name = memberName(member);
    const call = callOn(member);
    if (form === `.${name}`) return this.expression(member, "itself");
    // A method of the object may reach the resource through `this`.
    if (form.startsWith(".") && name !== undefined && !call) return undefined;
    if (form === "wraps") return this.#ofWrapper(member);
    if (form !== "itself" && !isText(resource)) return this.#add("moves", call ?? member);
    // A property of an object with the path inside may be that path.
    if (form !== "itself") return call || name === "length" ? undefined : this.expression(member, "inside");
    if (
      name === undefined ||
      name === "bind" ||
      name === "pipe" ||
      (resource.takenOverBy.has(name) && !leavesOpen(call))
    )
      return this.#add("moves", call ?? member);
    if (isReleaseMethod(resource, name === "call" || name === "apply" ? CALLED : name)) {
      if (outermost(member).parent?.type === "ExpressionStatement") return undefined;
      return this.#add(call ? "releases" : "moves", call ?? member);
    }
    if (!call) return name === "fd" ? this.expression(member, "descriptor") : this.#add("borrows", member);
    this.#add("borrows", call);
    if (this.#endsChain(call)) return undefined;
    // `startSpan(name).setAttribute(key, value)` is the span again.
    const isFluent = FLUENT_METHOD.test(name) && unwrap(member.object).type !== "Identifier";
    // So is what `client.connect()` resolves to.
    if (isFluent || listOf(resource.entry?.openingMethods).includes(name)) return this.expression(call, "itself");
    const resolved = name === "then" && isFunction(call.arguments[0]) && parameterAt(call.arguments[0], 0);
    if (resolved) return this.variable(resolved, "itself");
    // A page, a statement or an iterator keeps the object that it came from at work.
    const made = this.#analysis.catalog.resources.get(apiOf(this.#analysis, call) ?? "");
    // So does what such a thing gives at once, as a database gives a collection, unless that is plain data.
    const isLazy = this.#isPart
      ? !awaitOf(call) && !listOf(resource.entry?.dataMembers).includes(name)
      : listOf(resource.entry?.lazyMethods).includes(name);
    if (isLazy && this.#isPart) this.expression(call, "itself");
    else if (isLazy || made?.entry?.closesWithOwner) this.#derived(call, isLazy);
  }

  /** Any property of a wrapper may be the resource. A method only uses it, unless its result goes on doing so. */
  #ofWrapper(member: TSESTree.MemberExpression): void {
    const call = callOn(member);
    if (!call) return this.expression(member, "itself");
    this.#add("borrows", call);
    if (!awaitOf(call)) this.expression(call, "inside");
  }

  /** `span.setStatus(…).end()` */
  #endsChain(first: Invocation): boolean {
    for (let call = methodCallOn(first); call; call = methodCallOn(call)) {
      if (!this.#resource.release.has(calleeName(call) ?? "")) continue;
      this.#add("releases", call);
      return true;
    }
    return false;
  }

  #derived(call: Invocation, isPart: boolean): void {
    const inner = new UseFinder(this.#analysis, this.#resource, isPart);
    inner.expression(call, "itself");
    for (const { effect, node } of inner.uses) {
      const isShared = effect === "moves" || (effect === "borrows" && unitOf(node) !== unitOf(call));
      if (isShared) this.#add(effect === "moves" ? "lends" : "borrows", node);
    }
  }

  #argument(call: Invocation, argument: Node, form: Form): void {
    const analysis = this.#analysis;
    const resource = this.#resource;
    const callee = calleeOf(analysis, call);
    const api = apiOf(analysis, call) ?? (callee.kind === "library" ? callee.api : "");
    const index = argumentIndex(call, argument);
    const passing = { call, api, argument, form };
    const listed = listedEffect(resource, passing);
    if (!listed && DERIVING_APIS.test(api)) return this.expression(call, "inside");
    const known = listed ?? libraryEffect(analysis, resource, passing);
    if (known) return this.#add(known, call);
    const fn = callee.kind === "library" ? undefined : functionCalledOrChecked(analysis, call);
    const declared = fn ?? (callee.kind === "signature" ? callee.node : undefined);
    const tag = declared && tagOfParameter(analysis, declared, index);
    if (tag) return this.#add(tag === "owns" ? "moves" : "borrows", call);
    const effect = fn && index >= 0 ? parameterEffect(analysis, fn, index, resource, form) : "lends";
    if (call.type === "NewExpression" && (effect === "moves" || effect === "lends")) {
      // A span travels in a context object to whatever ends it.
      const mayBeLost = resource.evidence === "catalog" && !isText(resource) && resource.kind !== "span";
      const isWrapped = mayBeLost && onlyWraps(analysis, call);
      return isWrapped ? this.expression(call, "wraps") : this.#keptBy(call);
    }
    const name = calleeName(call);
    const isPart = form !== "itself" && isText(resource);
    if (effect === "lends" && !isPart && releasesArgument(name)) return this.#add("releases", call);
    // `await encoder.add(frame)` is work, where `frames.add(frame)` is storage.
    if (effect === "lends" && keepsArgument(name) && !awaitOf(call)) return this.#add("moves", call);
    // Code that only has a descriptor, or a wrapper with no release, cannot end the resource's life.
    const cannotOwn = form === "descriptor" || (form === "wraps" && effect === "lends");
    this.#add(cannotOwn && effect !== "releases" && awaitOf(call) ? "borrows" : effect, call);
  }

  /** An object that was built around the resource takes it over, unless the function still releases it itself. */
  #keptBy(call: Invocation): void {
    const holder = carrierOf(call).parent;
    const wrapper = holder?.type === "VariableDeclarator" ? variableAt(holder.id) : undefined;
    const isReleased = (read: Node): boolean =>
      couldRelease(memberOn(read) && memberName(memberOn(read) as TSESTree.MemberExpression));
    const takesOver = isUsing(holder?.parent) || (wrapper && readsOf(wrapper).some(isReleased));
    this.#add(takesOver ? "moves" : "lends", call);
  }
}

const usesInForm = detailedFact(
  undefined,
  (analysis, variable: Variable, resource: Resource, form: Form): readonly Use[] | undefined => {
    const finder = new UseFinder(analysis, resource);
    finder.variable(variable, form);
    return finder.uses;
  },
);

/** What is done with the resource in a variable and its aliases, nested functions included. Unknown in recursion. */
export function usesOfVariable(analysis: Analysis, variable: Variable, resource: Resource): readonly Use[] | undefined {
  return usesInForm(analysis, variable, resource, "itself");
}

/** What is done with the resource that an expression gives. */
export function usesOfExpression(analysis: Analysis, node: Node, resource: Resource): readonly Use[] {
  const finder = new UseFinder(analysis, resource);
  finder.expression(node, "itself");
  return finder.uses;
}

/** The summary of a function for one argument: the strongest thing that it does with it on any path. */
const parameterEffect = summary(
  "effect",
  "lends",
  (analysis, fn: FunctionNode, index: number, resource: Resource, form: Form): Effect => {
    const parameter = parametersOf(fn)[index];
    if (parameter?.type === "TSParameterProperty") return "moves";
    const variable = parameterAt(fn, index);
    let uses = variable && usesInForm(analysis, variable, resource, form);
    if (parameter?.type === "ObjectPattern" && form.startsWith(".")) {
      const finder = new UseFinder(analysis, resource);
      finder.bind(parameter, parameter, form);
      ({ uses } = finder);
    }
    if (!uses) return "lends";
    const effects = uses.map(({ effect, node }) =>
      effect === "borrows" && isHeldByClosure(node, fn) ? "lends" : effect,
    );
    return (["releases", "moves", "lends"] as const).find((effect) => effects.includes(effect)) ?? "borrows";
  },
);

const tagOfParameter = summary(
  "parameter tag",
  undefined,
  (_analysis, fn: FunctionNode | SignatureNode, index: number) => parameterTag(fn, index),
);

/** Whether the node is in a function below `home` that may be kept and called at any later time. */
export function isHeldByClosure(node: Node, home: Node): boolean {
  for (let unit = unitOf(node); unit !== home && isFunction(unit); unit = unitOf(unit)) {
    const call = carrierOf(unit).parent;
    const isCall = call?.type === "CallExpression" || call?.type === "NewExpression";
    if (!isCall || (call.callee !== unit && !RUNS_CALLBACK.test(calleeName(call) ?? ""))) return true;
  }
  return false;
}
