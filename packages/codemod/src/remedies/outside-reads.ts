import { lazinessOf, type Analysis, type OutsideRead } from "@scopewise/analysis";
import {
  awaitOf,
  calleeName,
  callTaking,
  isFunction,
  isInvocation,
  isUnconditional,
  outlineOf,
  pathOf,
  receiverOf,
  statementOf,
  textOf,
  unitOf,
  variableAt,
  type Invocation,
  type Node,
} from "@scopewise/analysis/syntax";
import { LOADS_DATA, ONLY_LOOKS_UP } from "@scopewise/analysis/vocabulary";
import { freshName } from "../edits/names.ts";
import { replaceWith } from "../edits/rewriter.ts";
import { isConstant } from "../expressions.ts";
import { offer, type Remedy } from "./remedy.ts";
import { containsAny, isCaught, soleDeclarator } from "./shapes.ts";
import { copyOf } from "./statements/enclose.ts";
import { insertBefore } from "./statements/insertion.ts";
import { terminated } from "./statements/layout.ts";
import { localOf } from "./statements/region.ts";
import { removeStatements } from "./statements/removal.ts";

/** Whether the call only looks something up, by arguments that are the same at any time. */
function onlyLooksUp(analysis: Analysis, call: Invocation): boolean {
  const isFixed = (argument: Node): boolean => {
    const definition = variableAt(argument)?.defs[0];
    const isGlobal = argument.type === "Identifier" && !definition;
    return (
      isConstant(argument) ||
      isGlobal ||
      /^(?:ImportBinding|ClassName)$/.test(definition?.type ?? "") ||
      (definition?.type === "Variable" && definition.parent.kind === "const")
    );
  };
  const name = calleeName(call) ?? "";
  const isLookup = ONLY_LOOKS_UP.test(name) && !LOADS_DATA.test(name);
  return (
    isLookup &&
    !awaitOf(call) &&
    !lazinessOf(analysis, call) &&
    pathOf(call.callee) !== undefined &&
    call.arguments.every(isFixed)
  );
}

/** `theme` for `inject("theme")`, `session` for `inject(Session)`, `route` for `useRoute()`, `siteValue` for `site.use()`. */
function nameFor(call: Invocation): string {
  const [key] = call.arguments;
  const owner = pathOf(receiverOf(call))?.split(".").at(-1);
  const fromCall = calleeName(call)?.replace(ONLY_LOOKS_UP, "") || (owner && `${owner}Value`);
  const word = (key ? textOf(key).replace(/^["'`]|["'`]$/g, "") : fromCall) ?? "";
  const name = /^[A-Z\d_]+$/.test(word) ? word.toLowerCase() : word.charAt(0).toLowerCase() + word.slice(1);
  return freshName(call, /^[a-z][\w]*$/.test(name) && !RESERVED.test(name) ? name : "value");
}

const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** Reads the context while it is still there: before the first `await`, or before the callback is scheduled. */
export function remediesForOutsideRead(analysis: Analysis, { call, absence }: OutsideRead): Remedy<"readEarlier">[] {
  if ((absence.kind !== "awaited" && absence.kind !== "deferred") || !isInvocation(call)) return [];
  const fn = unitOf(absence.node);
  // Where the evidence is in a caller, the read cannot simply move there.
  const isInPlace = absence.kind === "awaited" ? unitOf(call) === fn : callTaking(unitOf(call)) === absence.node;
  if (!isInPlace || !isFunction(fn) || fn.body.type !== "BlockStatement" || !onlyLooksUp(analysis, call)) return [];
  // A read may throw, so it must not leave a condition or a `try` behind.
  const isSure = isUnconditional(call) && (absence.kind === "awaited" || isUnconditional(absence.node));
  const pauses = [absence.node, ...outlineOf(fn).awaits];
  const { body } = fn.body;
  const index = body.findIndex((statement) => containsAny(statement, pauses));
  const target = body[index];
  if (!isSure || isCaught(call) || !target || localOf(call, body.slice(index))) return [];

  const statement = statementOf(call);
  const isWhole = soleDeclarator(statement)?.init === call && statement.parent === fn.body;
  if (isWhole && !localOf(statement, body.slice(index))) {
    const { replacements } = removeStatements([statement]);
    return offer("readEarlier", call, insertBefore(target, copyOf([statement])), replacements);
  }
  const name = nameFor(call);
  const declared = insertBefore(target, () => [terminated(call, `const ${name} = ${textOf(call)}`)]);
  return offer("readEarlier", call, declared, replaceWith(call.range, name));
}
