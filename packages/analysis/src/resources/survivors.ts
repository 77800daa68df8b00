import type { TSESTree } from "@typescript-eslint/types";
import type { Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { apiOf, calleeOf, functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { fieldAssignments } from "../origins/members.ts";
import { isLogLine } from "../scopes/pairing.ts";
import {
  isFunction,
  memberName,
  walk,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  type Node,
} from "../syntax/ast.ts";
import { assignedTo, homeOf, parameterAt, readsOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { selvesOf } from "../syntax/classes.ts";
import { returnedBy, unitOf, type Unit } from "../syntax/outline.ts";
import { argumentIndex, calleeName, callOn, carrierOf, isReturned, pathOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { FILE_APIS, PASSING_APIS } from "../vocabulary/platform.ts";
import {
  ADDS_LISTENER,
  CONFIGURES,
  HOLDS_FOR_SESSION,
  LISTENER_PROPERTY,
  PART_OR_ADDRESS,
  READS_ON,
  RUNS_ITS_ARGUMENT,
} from "../vocabulary/releases.ts";
import type { Holding } from "./holdings.ts";
import { resourceAt } from "./releases.ts";
import { isHeldByClosure, isReleaseMethod } from "./uses.ts";

/** Something that needs a resource, and is still there when the function that holds the resource has ended. */
export interface Survivor {
  /** A value made from it is returned or kept, or a listener is added to it or to such a value. */
  readonly how: "returned" | "kept" | "listening";
  readonly node: Node;
}

/** What a value is to the resource. `kind` is the nearest resource on the way there, whose entry says what is data. */
interface Trail {
  readonly kind: Resource | undefined;
  readonly isItself: boolean;
}

/** Past this many steps, a value is taken to be kept. It keeps the call stack safe. */
const DEEPEST_STEP = 200;

function isPlainValue({ type }: Node): boolean {
  return /^(?:Literal|TemplateLiteral|(?:Binary|Unary)Expression)$/.test(type);
}

/** A call that takes a lock for the session, hands a part to a callback, or starts work that nothing waits for. */
function goesOnUnseen(call: Invocation, { kind, isItself }: Trail): boolean {
  const name = calleeName(call) ?? "";
  const [first] = call.arguments;
  if (first && isPlainValue(first) && HOLDS_FOR_SESSION.test(textOf(first))) return true;
  if (isItself) return false;
  if (first && RUNS_ITS_ARGUMENT.test(name)) return !isFunction(first) && pathOf(first) !== "Boolean";
  const isDropped = /^(?:ExpressionStatement|UnaryExpression)$/.test(call.parent.type);
  return isDropped && kind?.entry?.async === true && !CONFIGURES.test(name);
}

const holdsPlainValues = summary("plain field", false, (_analysis, owner: ClassNode, field: string): boolean => {
  const values = fieldAssignments(owner, field);
  return values.length > 0 && values.every(isPlainValue);
});

/** Follows a resource, and all that is not known to be plain data among what is made from it, through one function. */
class SurvivorFinder {
  readonly found: Survivor[] = [];
  /** The expressions whose value needs the resource. */
  readonly dependents = new Set<Node>();
  readonly #followed = new Set<Variable | Node>();
  readonly #analysis: Analysis;
  readonly #home: Unit;
  #depth = 0;

  constructor(analysis: Analysis, home: Unit) {
    this.#analysis = analysis;
    this.#home = home;
  }

  #add(how: Survivor["how"], node: Node): void {
    this.found.push({ how, node });
  }

  variable(variable: Variable | undefined, trail: Trail): this {
    if (!variable || this.#followed.has(variable)) return this;
    this.#followed.add(variable);
    for (const read of readsOf(variable)) {
      if (!trail.isItself && isHeldByClosure(read, this.#home)) this.#add("kept", read);
      else this.expression(read, trail);
    }
    return this;
  }

  expression(node: Node, trail: Trail): this {
    if (this.#followed.has(node)) return this;
    this.#followed.add(node);
    if (!trail.isItself) this.dependents.add(node);
    this.#depth += 1;
    if (this.#depth > DEEPEST_STEP) this.#add("kept", node);
    else this.#step(carrierOf(node), trail);
    this.#depth -= 1;
    return this;
  }

  #step(value: Node, trail: Trail): unknown {
    const parent = value.parent as Node;
    const made = { ...trail, isItself: false };
    if (isReturned(value)) {
      const unit = unitOf(value);
      return unit === this.#home ? this.#add("returned", value) : this.expression(unit, made);
    }
    switch (parent.type) {
      case "AwaitExpression":
        return this.expression(parent, trail);
      case "MemberExpression":
        return parent.object === value && this.#member(parent, trail);
      case "CallExpression":
      case "NewExpression":
        return parent.callee === value
          ? !trail.isItself && this.expression(parent, made)
          : this.#argument(parent, value, trail);
      case "VariableDeclarator":
        return this.#bind(parent.id, trail);
      case "AssignmentExpression":
        return parent.right === value && this.#bind(parent.left, trail);
      case "AssignmentPattern":
        return this.#bind(parent.left, trail);
      case "ForOfStatement":
        return this.#bind(
          parent.left.type === "VariableDeclaration" ? parent.left.declarations[0].id : parent.left,
          made,
        );
      case "Property":
        return parent.value === value && this.expression(parent.parent, trail);
      case "ArrayExpression":
      case "ObjectExpression":
      case "SpreadElement":
      case "TemplateLiteral":
        return this.expression(parent, trail);
      case "BinaryExpression":
        return parent.operator === "+" && this.expression(parent, made);
      default:
        return /^(?:Yield|TaggedTemplate|JSX)/.test(parent.type) && !trail.isItself && this.#add("kept", value);
    }
  }

  #bind(target: Node, trail: Trail): void {
    const part = target.type === "Identifier" ? trail : { ...trail, isItself: false };
    walk(target, (node) => {
      const isKey = node.parent?.type === "Property" && node.parent.value !== node;
      if (isKey || (node.type !== "Identifier" && node.type !== "MemberExpression")) return !/^TS/.test(node.type);
      const variable = variableAt(node);
      const home = variable && homeOf(variable);
      if (home === this.#home || home === unitOf(node)) this.variable(variable, part);
      else this.#add("kept", node);
      return false;
    });
  }

  /** Whether the result of a method, or a property, is known to need nothing more of the resource. */
  #isData(member: TSESTree.MemberExpression, call: Invocation | undefined, { kind, isItself }: Trail): boolean {
    const name = memberName(member) ?? "";
    const entry = kind?.entry;
    if (name === "length" || (isItself && kind && entry && isReleaseMethod(kind, name))) return true;
    if (entry?.dataMembers) return listOf(entry.dataMembers).includes(name);
    if (PART_OR_ADDRESS.test(name)) return false;
    // `client.query(new Cursor(text))` gives the cursor back.
    if (entry && call)
      return listOf(entry.asyncMethods).includes(name) && !call.arguments.some(({ type }) => type === "NewExpression");
    if (entry) return isItself;
    const owner = valueOf(this.#analysis, member.object);
    return !call && owner.kind === "instance" && holdsPlainValues(this.#analysis, owner.node, name);
  }

  #member(member: TSESTree.MemberExpression, trail: Trail): void {
    const analysis = this.#analysis;
    const name = memberName(member) ?? "";
    if (assignedTo(member)) return LISTENER_PROPERTY.test(name) ? this.#add("listening", member) : undefined;
    const call = callOn(member);
    const [first] = call?.arguments ?? [];
    // A listener for errors is only there for as long as the resource is.
    if (call && ADDS_LISTENER.test(name) && !(first?.type === "Literal" && first.value === "error"))
      return this.#add("listening", call);
    if (call && goesOnUnseen(call, trail)) return this.#add("kept", call);
    const kind = resourceAt(analysis, call?.parent.type === "AwaitExpression" ? call.parent : (call ?? member));
    const made = { kind: kind ?? trail.kind, isItself: false };
    const fn = call && functionCalled(analysis, call);
    if (call && fn) return this.#apply(survivorsOfThis(analysis, fn), call, made, PART_OR_ADDRESS.test(name));
    if (!kind && this.#isData(member, call, trail)) return;
    for (const callback of call?.arguments ?? [])
      if (isFunction(callback)) this.variable(parameterAt(callback, 0), made);
    this.expression(call ?? member, made);
  }

  #apply(summary: Summary, call: Invocation, made: Trail, isAddress = false): void {
    for (const how of summary) if (how !== "returned") this.#add(how, call);
    if (isAddress || summary.includes("returned")) this.expression(call, made);
  }

  #argument(call: Invocation, value: Node, trail: Trail): unknown {
    const analysis = this.#analysis;
    const made = { ...trail, isItself: false };
    const callee = calleeOf(analysis, call);
    const api = apiOf(analysis, call) ?? (callee.kind === "library" ? callee.api : "");
    if (FILE_APIS.test(api)) return READS_ON.test(calleeName(call) ?? "") && this.expression(call, made);
    if (analysis.catalog.scopes.has(api) || (trail.isItself && isLogLine(call))) return undefined;
    const fn = call.type === "CallExpression" ? functionCalled(analysis, call) : undefined;
    const inner = fn && !isFunction(value) && survivorsOfParameter(analysis, fn, argumentIndex(call, value), trail);
    if (inner) return this.#apply(inner, call, made);
    // Whether other code takes the resource itself over is a question of ownership, which is settled before this one.
    const onlyPasses = trail.isItself || PASSING_APIS.test(api) || isFunction(value);
    return onlyPasses ? this.expression(call, made) : this.#add("kept", call);
  }

  get summary(): Summary {
    return [...new Set(this.found.map(({ how }) => how))];
  }
}

/** The summary of a function for `this` or an argument. */
type Summary = readonly Survivor["how"][];

/** What a method keeps in its own object goes when that does. */
const survivorsOfThis = summary("survivors of this", ["returned"], (analysis, fn: FunctionNode): Summary => {
  const finder = new SurvivorFinder(analysis, fn);
  for (const self of selvesOf(fn)) finder.expression(self, { kind: undefined, isItself: true });
  return fn.generator ? ["returned"] : finder.summary.filter((how) => how !== "kept");
});

const survivorsOfParameter = summary(
  "survivors",
  ["kept"],
  (analysis, fn: FunctionNode, index: number, trail: Trail): Summary | undefined => {
    const parameter = parameterAt(fn, index);
    return parameter && new SurvivorFinder(analysis, fn).variable(parameter, trail).summary;
  },
);

/** Whether a constructor or a factory adds a listener to what it gives. */
const givesListening = summary("gives listening", false, (analysis, fn: FunctionNode): boolean => {
  const finder = new SurvivorFinder(analysis, fn);
  const trail = { kind: undefined, isItself: true };
  for (const value of returnedBy(fn)) finder.variable(variableAt(value), trail);
  const isConstructor = fn.parent.type === "MethodDefinition" && fn.parent.kind === "constructor";
  return (isConstructor ? survivorsOfThis(analysis, fn) : finder.summary).includes("listening");
});

/** What needs a resource, among the nodes of the function that holds it. */
export interface Reliance {
  /** The expressions whose value is made from it, and is not known to be plain data. */
  readonly dependents: ReadonlySet<Node>;
  readonly survivors: readonly Survivor[];
}

export function relianceOn(analysis: Analysis, { call, unit, variable, resource }: Holding): Reliance {
  const { found, dependents } = new SurvivorFinder(analysis, unit).variable(variable, {
    kind: resource,
    isItself: true,
  });
  const maker = functionCalled(analysis, call);
  const isListening = maker !== undefined && givesListening(analysis, maker);
  return { dependents, survivors: isListening ? [{ how: "listening", node: call }, ...found] : found };
}
