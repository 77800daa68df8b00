import { types } from "node:util";
import type { TSESTree } from "@typescript-eslint/types";
import { GLOBALS } from "../catalog/api.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { functionCalled } from "../origins/calls.ts";
import { valueOf } from "../origins/evaluate.ts";
import { declaredLaziness } from "../origins/laziness.ts";
import { memberName, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { parameterAt, soleValueOf, variableAt, type Variable } from "../syntax/bindings.ts";
import { statementsOf } from "../syntax/placement.ts";
import { calleeName, receiverOf } from "../syntax/shapes.ts";
import { PROMISE_LIBRARY } from "../vocabulary/values.ts";
import {
  isSampleFunction,
  KNOWN_GLOBALS,
  nameOfSample,
  sampleFunction,
  sampleNamed,
  type Known,
  type SampleName,
} from "./samples.ts";

/*
 * Wrappers ask what they were given in countless ways: `instanceof Promise`, `typeof x?.then`, `constructor.name`,
 * `Symbol.iterator in x`, a helper of their own. Rather than list them, the test is worked out against a real
 * function or result of the right kind. None of the user's code runs: only the operators below are understood.
 */

/** Gives the sample that an expression stands for, if it does. */
export type Samples = (node: Node) => Known;

const PURE_FUNCTIONS: Record<string, (value: never) => unknown> = {
  isPromise: types.isPromise,
  isPromiseLike: types.isPromise,
  isThenable: types.isPromise,
  isAsyncFunction: types.isAsyncFunction,
  isGeneratorFunction: types.isGeneratorFunction,
  isGeneratorObject: types.isGeneratorObject,
  isFunction: (value) => typeof value === "function",
  isObservable: () => false,
  isArray: Array.isArray,
  getPrototypeOf: (value) => Object.getPrototypeOf(value ?? {}),
  Boolean,
  Object,
};

const MAX_DEPTH = 40;

class Probe {
  readonly #analysis: Analysis;
  readonly #samples: Samples;
  readonly #arguments = new Map<Variable, Known>();
  #depth = 0;

  constructor(analysis: Analysis, samples: Samples) {
    this.#analysis = analysis;
    this.#samples = samples;
  }

  evaluate(expression: Node): Known {
    if (this.#depth > MAX_DEPTH) return undefined;
    this.#depth += 1;
    const node = unwrap(expression);
    const known = this.#samples(node) ?? this.#compute(node);
    this.#depth -= 1;
    return known;
  }

  #compute(node: Node): Known {
    switch (node.type) {
      case "Literal":
        return { value: node.value };
      case "Identifier":
        return this.#identifier(node);
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return { value: sampleFunction(declaredLaziness(node)) };
      case "MemberExpression": {
        const object = this.evaluate(node.object);
        const key = node.computed ? this.evaluate(node.property) : { value: memberName(node) };
        // The sample's name and length are not the target's.
        if (!object || !key || (isSampleFunction(object.value) && /^(name|length)$/.test(String(key.value))))
          return undefined;
        if (key.value === "caller" || key.value === "arguments") return undefined;
        return { value: (object.value as Record<PropertyKey, unknown> | undefined)?.[key.value as PropertyKey] };
      }
      case "UnaryExpression": {
        const operand = node.operator === "void" ? { value: undefined } : this.evaluate(node.argument);
        if (!operand || node.operator === "void") return operand;
        return node.operator === "!"
          ? { value: !operand.value }
          : node.operator === "typeof"
            ? { value: typeof operand.value }
            : undefined;
      }
      case "LogicalExpression":
        return this.#logical(node);
      case "BinaryExpression":
        return this.#binary(node);
      case "CallExpression":
        return this.#call(node);
      default:
        return undefined;
    }
  }

  #identifier(node: TSESTree.Identifier): Known {
    const variable = variableAt(node);
    if (!variable)
      return node.name === "undefined" || Object.hasOwn(KNOWN_GLOBALS, node.name)
        ? { value: KNOWN_GLOBALS[node.name] }
        : undefined;
    const value = soleValueOf(variable);
    return this.#arguments.get(variable) ?? (value && this.evaluate(value));
  }

  #logical({ operator, left, right }: TSESTree.LogicalExpression): Known {
    const first = this.evaluate(left);
    if (operator === "??") return first && (first.value == null ? this.evaluate(right) : first);
    const decides = (known: Known): boolean => known !== undefined && Boolean(known.value) === (operator === "||");
    if (decides(first)) return first;
    const second = this.evaluate(right);
    return first || decides(second) ? second : undefined;
  }

  #binary({ operator, left, right }: TSESTree.BinaryExpression): Known {
    const [first, second] = [this.evaluate(left), this.evaluate(right)];
    if (first && !second && operator === "instanceof") {
      // A promise or a generator is no instance of the project's classes, or of a library's observable.
      const type = valueOf(this.#analysis, right);
      const isOther =
        type.kind === "class" ||
        (type.kind === "library" && !type.api.startsWith(GLOBALS) && !PROMISE_LIBRARY.test(type.api));
      return isOther ? { value: false } : undefined;
    }
    if (!first || !second) return undefined;
    const [a, b] = [first.value, second.value];
    const isObject = Object(b) === b;
    if (operator === "in") return isObject ? { value: (a as PropertyKey) in (b as object) } : undefined;
    if (operator === "instanceof")
      return typeof b === "function" && b.prototype ? { value: a instanceof b } : undefined;
    if (!/^[!=]==?$/.test(operator)) return undefined;
    const isEqual = a === b || (operator.length === 2 && a == null && b == null);
    return { value: isEqual === operator.startsWith("=") };
  }

  #call(call: Invocation): Known {
    const values = call.arguments.map((argument) => this.evaluate(argument));
    const [first] = values;
    const name = calleeName(call) ?? "";
    const fn = first && functionCalled(this.#analysis, call);
    if (fn) return fn.async ? undefined : sampleNamed(resultForSamples(this.#analysis, fn, values.map(nameOfSample)));
    const receiver = receiverOf(call);
    const owner = first && receiver && this.evaluate(receiver)?.value;
    if (first && name === "call" && owner === Object.prototype.toString)
      return { value: Object.prototype.toString.call(first.value) };
    if (first && typeof owner === "string" && (name === "includes" || name === "startsWith" || name === "endsWith")) {
      return typeof first.value === "string" ? { value: owner[name](first.value) } : undefined;
    }
    return first && Object.hasOwn(PURE_FUNCTIONS, name)
      ? { value: PURE_FUNCTIONS[name]?.(first.value as never) }
      : undefined;
  }

  run(fn: FunctionNode, values: readonly Known[]): Known {
    for (const [index, value] of values.entries()) {
      const parameter = parameterAt(fn, index);
      if (parameter) this.#arguments.set(parameter, value);
    }
    return this.#result(fn.body);
  }

  /** The result of a body made of declarations, `if (…) return …` and a last `return`. */
  #result(body: Node): Known {
    if (body.type !== "BlockStatement") return this.evaluate(body);
    const pending = [...statementsOf(body)];
    for (let statement = pending.shift(); statement; statement = pending.shift()) {
      if (statement.type === "ReturnStatement")
        return statement.argument ? this.evaluate(statement.argument) : { value: undefined };
      if (statement.type === "VariableDeclaration") continue;
      const test = statement.type === "IfStatement" ? this.evaluate(statement.test) : undefined;
      if (!test || statement.type !== "IfStatement") return undefined;
      const branch = test.value ? statement.consequent : statement.alternate;
      if (branch) pending.unshift(...statementsOf(branch));
    }
    return undefined;
  }
}

/** What a helper such as `isPromise` gives for these arguments. */
const resultForSamples = summary(
  "result for",
  undefined,
  (analysis, fn: FunctionNode, names: readonly (SampleName | undefined)[]): SampleName | undefined =>
    nameOfSample(new Probe(analysis, () => undefined).run(fn, names.map(sampleNamed))),
);

/** The outcome of a test that is about one of the samples. `asked` says whether it is about one at all. */
export function probe(
  analysis: Analysis,
  test: Node,
  samples: Samples,
): { asked: boolean; outcome: boolean | undefined } {
  let asked = false;
  const known = new Probe(analysis, (node) => {
    const sample = samples(node);
    asked ||= sample !== undefined;
    return sample;
  }).evaluate(test);
  return { asked, outcome: asked && known ? Boolean(known.value) : undefined };
}
