import type { DisposerKind } from "@scopewise/analysis";
import {
  calleeName,
  functionOf,
  isNullish,
  memberKey,
  parametersOf,
  pathOf,
  receiverOf,
  returnedBy,
  unwrap,
  variableOf,
  type ClassNode,
  type FunctionNode,
  type Node,
  type Source,
} from "@scopewise/analysis/syntax";
import type { TSESTree } from "@typescript-eslint/types";
import { commentsAbove } from "../edits/comments.ts";
import { isConstant, lastName } from "../expressions.ts";
import type { Obstacle } from "../transform.ts";

export interface ReleaseMethod {
  readonly member: Node;
  readonly name: string;
  readonly kind: DisposerKind;
}

type Signature = FunctionNode | TSESTree.TSEmptyBodyFunctionExpression;

const PLAIN_TYPE = /^TS(?:(?:Void|Undefined|Null|Boolean|Number|String|Never)Keyword|ThisType|LiteralType)$/;

function signatureOf(member: Node): Signature | undefined {
  if (member.type !== "MethodDefinition" && member.type !== "TSAbstractMethodDefinition") return functionOf(member);
  return member.kind === "method" ? member.value : undefined;
}

/** The public instance methods named `close` or `dispose`, each overload on its own. */
export function releaseMembersOf(node: ClassNode): Node[] {
  return node.body.body.filter((member) => {
    const isHidden = "accessibility" in member && /^(?:private|protected)$/.test(member.accessibility ?? "");
    return /^(?:close|dispose)$/.test(memberKey(member) ?? "") && !isHidden && signatureOf(member) !== undefined;
  });
}

/** Awaiting a plain value does no harm, so one promise among the results settles it. */
function combine(kinds: readonly (DisposerKind | undefined)[]): DisposerKind | undefined {
  if (kinds.includes("async")) return "async";
  return kinds.includes(undefined) ? undefined : "sync";
}

function kindOfType(type: Node): DisposerKind | undefined {
  if (type.type === "TSUnionType") return combine(type.types.map(kindOfType));
  if (type.type === "TSTypeReference")
    return /^Promise(?:Like)?$/.test(pathOf(type.typeName) ?? "") ? "async" : undefined;
  return PLAIN_TYPE.test(type.type) ? "sync" : undefined;
}

function kindOfValue(source: Source, owner: ClassNode, node: Node, seen: ReadonlySet<Node>): DisposerKind | undefined {
  const value = unwrap(node);
  if (isConstant(value) || isNullish(value) || value.type === "ThisExpression") return "sync";
  if (value.type === "ConditionalExpression") {
    return combine([value.consequent, value.alternate].map((option) => kindOfValue(source, owner, option, seen)));
  }
  if (value.type === "NewExpression") return lastName(value.callee) === "Promise" ? "async" : undefined;
  if (value.type !== "CallExpression") return undefined;
  const [receiver, name] = [receiverOf(value), calleeName(value)];
  if (receiver?.type === "Identifier" && receiver.name === "Promise" && !variableOf(source, receiver)) return "async";
  if (receiver && /^(?:then|catch|finally)$/.test(name ?? "")) return "async";
  const isOwn = receiver?.type === "ThisExpression" && name !== undefined;
  const member = isOwn ? owner.body.body.findLast((other) => memberKey(other) === name) : undefined;
  return member && !seen.has(member) ? kindOfMember(source, owner, member, seen) : undefined;
}

function kindOfMember(
  source: Source,
  owner: ClassNode,
  member: Node,
  seen: ReadonlySet<Node>,
): DisposerKind | undefined {
  const signature = signatureOf(member);
  if (!signature || signature.generator) return undefined;
  if (signature.async) return "async";
  const written = signature.returnType && kindOfType(signature.returnType.typeAnnotation);
  const documented = /@returns?\s*\{([^}]*)\}/.exec(commentsAbove(source, member).at(-1)?.value ?? "")?.[1];
  if (written || /\bPromise\b/.test(documented ?? "")) return written ?? "async";
  if (signature.type === "TSEmptyBodyFunctionExpression") return undefined;
  const along = new Set([...seen, member]);
  const returned = combine(returnedBy(signature).map((value) => kindOfValue(source, owner, value, along)));
  return returned ?? (/^(?:void|undefined|boolean)$/.test(documented ?? "") ? "sync" : undefined);
}

function takesArguments(signature: Signature): boolean {
  return parametersOf(signature).some((parameter) => {
    const binding = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    const isOptional = binding !== parameter || ("optional" in parameter && parameter.optional);
    // A method that reports to a callback is not done when it returns.
    const isCallback =
      /^_?(?:cb|done|next|fn)$|callback/i.test(lastName(binding) ?? "") ||
      ("typeAnnotation" in binding && binding.typeAnnotation?.typeAnnotation.type === "TSFunctionType");
    return !isOptional || isCallback;
  });
}

/** The one method that a disposer would call, or why that is not clear. The class must have a release member. */
export function readReleaseMethod(source: Source, node: ClassNode): ReleaseMethod | Obstacle {
  const members = releaseMembersOf(node);
  const member = members.at(-1) as Node;
  const name = memberKey(member) as string;
  const signature = signatureOf(member) as Signature;
  if (members.some((other) => memberKey(other) !== name)) {
    return {
      reason: "two-release-methods",
      message: "The class has both `close` and `dispose`. Write a disposer that calls the one that releases it.",
    };
  }
  if (takesArguments(signature)) {
    return {
      reason: "takes-arguments",
      message: `\`${name}\` takes an argument or a callback. Write a disposer that passes the right one.`,
    };
  }
  const isDecorated = "decorators" in member && (member.decorators?.length ?? 0) > 0;
  if (members.length > 1 || isDecorated || signature.generator || ("optional" in member && member.optional)) {
    return {
      reason: "not-a-plain-method",
      message: `\`${name}\` is overloaded, decorated, optional or a generator. Write its disposer by hand.`,
    };
  }
  const kind = kindOfMember(source, node, member, new Set());
  if (kind) return { member, name, kind };
  return {
    reason: "unknown-result",
    message: `\`${name}\` may return a promise. Make it \`async\`, or declare that it returns \`void\` or a \`Promise\`.`,
  };
}

/** The kind of disposer that the class's own release method calls for, if it has one and that is clear. */
export function disposerKindOf(source: Source, node: ClassNode): DisposerKind | undefined {
  const method = releaseMembersOf(node).length > 0 ? readReleaseMethod(source, node) : undefined;
  return method && "kind" in method ? method.kind : undefined;
}
