import type { Analysis } from "../facts/analysis.ts";
import { fileFact } from "../facts/fact.ts";
import { isTestCode } from "../flow/tests.ts";
import { contains, isFunction, isInvocation, memberName, unwrap, type Invocation, type Node } from "../syntax/ast.ts";
import { homeOf, readsOf, soleValueOf, variableAt } from "../syntax/bindings.ts";
import { allIn, unitOf } from "../syntax/outline.ts";
import {
  calleeName,
  callTaking,
  memberOn,
  methodCallOn,
  pathOf,
  receiverOf,
  rootOf,
  someNode,
  withoutAwait,
} from "../syntax/shapes.ts";
import { LISTENS } from "../vocabulary/callbacks.ts";
import {
  COMPLETION_EVENT,
  DESTROYS_STREAM,
  LEAVES_STREAM_OPEN,
  OPENS_SOURCE,
  RESPONSE_NAME,
} from "../vocabulary/streams.ts";
import { couldRelease } from "../vocabulary/verbs.ts";
import { brokenPipeAt } from "./broken-pipes.ts";
import { doubtsWhere, type Doubt } from "./doubts.ts";
import { allLeaksIn } from "./leaks.ts";
import { unmetDutiesIn } from "./unmet-duties.ts";

/** `pipe` passes no failure on, so its source stays open when a later stream fails. */
export interface PipedSource {
  readonly pipe: Invocation;
  /** The stream that stays open. */
  readonly open: Node;
  /** The stream that fails, or that its client closes. */
  readonly failing: Node;
  readonly doubts: readonly Doubt[];
}

/** One stream of a chain, with the listeners that the chain adds to it. */
interface Stage {
  readonly stream: Node;
  readonly listens: Invocation[];
}

function isPipe(call: Invocation | undefined): call is Invocation {
  return call !== undefined && calleeName(call) === "pipe" && call.arguments.length === 1;
}

function eventOf(call: Invocation | undefined): string | undefined {
  const event = call && LISTENS.test(calleeName(call) ?? "") ? call.arguments[0] : undefined;
  return event?.type === "Literal" ? String(event.value) : undefined;
}

/** The streams of `source.on(…).pipe(middle).pipe(destination).on(…)`, in that order. */
function stagesOf(expression: Node): Stage[] {
  const node = unwrap(expression);
  const receiver = isInvocation(node) ? receiverOf(node) : undefined;
  if (!receiver || !isInvocation(node)) return [{ stream: node, listens: [] }];
  if (eventOf(node) === undefined)
    return calleeName(node) === "pipe" && node.arguments[0]
      ? [...stagesOf(receiver), ...stagesOf(node.arguments[0])]
      : [{ stream: node, listens: [] }];
  const stages = stagesOf(receiver);
  stages.at(-1)?.listens.push(node);
  return stages;
}

/** The last of the calls that add a listener to what the node gives. */
function withListeners(node: Node): Node {
  const next = methodCallOn(node);
  return next && eventOf(next) !== undefined ? withListeners(next) : node;
}

/** A failure that nothing listens for ends the process, and leaves nothing open. */
function failureIsSurvived({ stream, listens }: Stage): boolean {
  const path = pathOf(stream);
  const variable = variableAt(rootOf(stream));
  const value = soleValueOf(variableAt(stream));
  const isOnStream = (call: Invocation): boolean => {
    const target = stagesOf(call).at(-1)?.stream;
    return target !== undefined && pathOf(target) === path && variableAt(rootOf(target)) === variable;
  };
  const elsewhere = variable && path ? allIn(homeOf(variable), "calls") : [];
  const handlers = [
    ...[...listens, ...((value && stagesOf(value).at(-1)?.listens) ?? [])].filter((call) => eventOf(call) === "error"),
    ...elsewhere.filter((call) => eventOf(call) === "error" && isOnStream(call)),
  ];
  const endsProcess = (node: Node): boolean =>
    node.type === "ThrowStatement" || (isInvocation(node) && pathOf(node.callee) === "process.exit");
  // A handler that destroys something else, such as the request, may reach the other end that way.
  const tearsDown = (node: Node): boolean => isInvocation(node) && DESTROYS_STREAM.test(calleeName(node) ?? "");
  const goesOn = ({ arguments: [, handler] }: Invocation): boolean =>
    handler !== undefined && !someNode(handler, (node) => endsProcess(node) || tearsDown(node));
  return handlers.length > 0 && handlers.every(goesOn);
}

/** Whether the read leaves the stream to the pipe, unless all the data has gone through. */
function leavesOpen(read: Node): boolean {
  const member = memberOn(read);
  const name = member && memberName(member);
  if (!member) return isPipe(callTaking(read));
  if (LEAVES_STREAM_OPEN.test(name ?? "")) return true;
  return couldRelease(name) && COMPLETION_EVENT.test(eventOf(callTaking(unitOf(read))) ?? "");
}

/** The call that opens the stream, if a function makes it for this pipe and nothing else can end it. */
function makerOf({ stream }: Stage): Invocation | undefined {
  const variable = variableAt(stream);
  const [made, ...others] = stagesOf(withoutAwait(soleValueOf(variable) ?? stream));
  const call = others.length === 0 ? made?.stream : undefined;
  if (!isInvocation(call) || !isFunction(unitOf(call))) return undefined;
  const isOpening = (node: Node): boolean => isInvocation(node) && OPENS_SOURCE.test(calleeName(node) ?? "");
  // `connection.query(new QueryStream(sql))` gives its argument back.
  const wrapsNew = call.arguments.some((argument) => argument.type === "NewExpression" && isOpening(argument));
  return (isOpening(call) || wrapsNew) && (!variable || readsOf(variable).every(leavesOpen)) ? call : undefined;
}

function isResponse({ stream }: Stage): boolean {
  const variable = variableAt(stream);
  return variable?.defs[0]?.type === "Parameter" && RESPONSE_NAME.test(variable.name);
}

function sourceAt(analysis: Analysis, pipe: Invocation): PipedSource | undefined {
  const chain = withListeners(pipe);
  const next = methodCallOn(chain);
  if (next && calleeName(next) === "pipe") return undefined;
  const [source, ...later] = stagesOf(chain);
  const maker = source && makerOf(source);
  const failing = maker && later.find((stage) => isResponse(stage) || failureIsSurvived(stage));
  // One `pipeline` mends both ends, so one finding is enough.
  if (!failing || brokenPipeAt(analysis, pipe)) return undefined;
  const reported = [
    ...allLeaksIn(analysis).map(({ holding }) => holding.call),
    ...unmetDutiesIn(analysis).flatMap(({ kind, node }) => (kind === "handle" ? [node] : [])),
  ];
  if (reported.some((call) => contains(call, maker))) return undefined;
  const doubts = doubtsWhere({ harmlessLeaks: true, failedTests: isTestCode(analysis, pipe) });
  return { pipe, open: source.stream, failing: failing.stream, doubts };
}

export const pipedSourcesIn = fileFact<readonly PipedSource[]>([], (analysis) =>
  allIn(analysis.source.program, "calls")
    .filter(isPipe)
    .flatMap((pipe) => sourceAt(analysis, pipe) ?? []),
);
