import type { TSESTree } from "@typescript-eslint/types";
import type { Analysis } from "../facts/analysis.ts";
import { summary } from "../facts/fact.ts";
import { valueOf } from "../origins/evaluate.ts";
import { contains, unwrap, type FunctionNode, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, parameterAt, parametersOf, readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { guardsOf, triesAround } from "../syntax/placement.ts";
import { awaitOf, callOn, pathOf } from "../syntax/shapes.ts";
import { sourceOf } from "../syntax/source.ts";
import { callsBuiltIn } from "../vocabulary/built-ins.ts";
import { functionBehind, implementationOf } from "./implementations.ts";

/* Wrappers that lend their callback an object which throws once the call is over. */

/** Whether the object's methods throw by a variable that a `finally` around the call sets. */
function expiresAfter(argument: Node, call: Node): boolean {
  const object = unwrap(soleValueOf(variableAt(argument)) ?? argument);
  const unit = unitOf(call);
  if (object.type !== "ObjectExpression") return false;
  const flags = triesAround(call, "block")
    .flatMap(({ finalizer }) => (finalizer ? inside(outlineOf(unit).assignments, finalizer) : []))
    .flatMap((assignment) => ("left" in assignment && variableAt(assignment.left)) || [])
    .filter((flag) => homeOf(flag) === unit);
  return inside(outlineOf(unit).functions, object)
    .flatMap((method) => allIn(method, "throws").flatMap(guardsOf))
    .some(({ test }) => flags.flatMap(readsOf).some((read) => contains(test, read)));
}

/** Which parameter of the callback at `index` stops working as soon as the callback returns. */
const expiringParameter = summary(
  "expires",
  undefined,
  (_analysis, fn: FunctionNode, index: number): number | undefined => {
    const callback = parameterAt(fn, index);
    const [call] = (callback ? readsOf(callback) : []).flatMap((read) => callOn(read) ?? []);
    if (!call || unitOf(call) !== fn || outlineOf(fn).awaits.length > 0 || awaitOf(call)) return undefined;
    const position = call.arguments.findIndex((argument) => expiresAfter(argument, call));
    return position < 0 ? undefined : position;
  },
);

/** The position of the parameter that a call lends to its argument at `index`, for the length of one call. */
export function shortLoanAt(analysis: Analysis, call: Invocation, index: number): number | undefined {
  const lender = callsBuiltIn(call) ? undefined : functionBehind(analysis, call);
  return lender && expiringParameter(analysis, lender, index);
}

function typeOf(parameter: Node | undefined): Node | undefined {
  return parameter?.type === "Identifier" ? parameter.typeAnnotation?.typeAnnotation : undefined;
}

export function typeNameOf(parameter: Node | undefined): string | undefined {
  const type = typeOf(parameter);
  return type?.type === "TSTypeReference" ? pathOf(type.typeName) : undefined;
}

/** Whether a method that is declared beside an interface lends objects of it for one call. */
const isLentBeside = summary("lent beside", false, (analysis, lent: TSESTree.TSInterfaceDeclaration): boolean => {
  const statements = sourceOf(lent).program.body.map((node) => ("declaration" in node ? node.declaration : node));
  const members = statements.flatMap((node) => (node?.type === "TSInterfaceDeclaration" ? node.body.body : []));
  return members.some(
    (member) =>
      member.type === "TSMethodSignature" &&
      parametersOf(member).some((parameter, index) => {
        const callback = typeOf(parameter);
        if (callback?.type !== "TSFunctionType" || typeNameOf(callback.params[0]) !== lent.id.name) return false;
        const lender = implementationOf(analysis, member);
        return lender !== undefined && expiringParameter(analysis, lender, index) === 0;
      }),
  );
});

/** Whether a parameter's type is one whose objects are only ever lent for one call. */
export function hasLentType(analysis: Analysis, parameter: Node): boolean {
  const value = valueOf(analysis, parameter);
  return value.kind === "shape" && value.node.type === "TSInterfaceDeclaration" && isLentBeside(analysis, value.node);
}
