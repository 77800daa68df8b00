import { GLOBALS, splitApi, type Api } from "../catalog/api.ts";
import type { Resource } from "../catalog/resource.ts";
import { listOf } from "../catalog/schema.ts";
import type { Analysis } from "../facts/analysis.ts";
import { summary, type Summary } from "../facts/fact.ts";
import { calleeOf } from "../origins/calls.ts";
import { parentOf } from "../origins/members.ts";
import type { ClassNode, Invocation, Node } from "../syntax/ast.ts";
import { membersOf } from "../syntax/classes.ts";
import { allIn, inside, outlineOf, unitOf } from "../syntax/outline.ts";
import { argumentIndex, calleeName, propertyOf, receiverOf, rootOf } from "../syntax/shapes.ts";
import { textOf } from "../syntax/source.ts";
import { READING_APIS } from "../vocabulary/platform.ts";
import { SHELL_REMOVAL } from "../vocabulary/releases.ts";
import { isReleaseName, keepsArgument, releasesArgument } from "../vocabulary/verbs.ts";
import type { Effect } from "./uses.ts";

/**
 * What a value is to a resource: the resource itself, an object that has it under a key (`.client`), an instance that
 * `wraps` it and cannot release it, its `descriptor`, or anything else that has it `inside`, such as a path in a folder.
 */
export type Form = "itself" | `.${string}` | "wraps" | "descriptor" | "inside";

/** A folder or an address is a string, so any text made from it can stand for it. */
export function isText({ evidence, kind, disposer }: Resource): boolean {
  return kind === "object-url" || (evidence === "catalog" && kind === "temporary-path" && !disposer);
}

/** `createReadStream({ autoClose: false })` leaves the release to the caller. */
export function leavesOpen(call: Invocation | undefined): boolean {
  const option = propertyOf(call?.arguments.at(-1), "autoClose")?.value;
  return option?.type === "Literal" && option.value === false;
}

const releasesNothing: Summary<ClassNode, [], boolean> = summary(
  "releases nothing",
  false,
  (analysis, node: ClassNode): boolean => {
    const isRelease = (name: string | undefined): boolean => isReleaseName(name) || releasesArgument(name);
    if ([...membersOf(node).keys()].some(isRelease)) return false;
    const calls = inside(outlineOf(unitOf(node)).functions, node.body).flatMap((method) => allIn(method, "calls"));
    const isOnOwnPart = (call: Invocation): boolean =>
      !receiverOf(call) || call.arguments.length > 0 || rootOf(call).type === "ThisExpression";
    if (calls.some((call) => isRelease(calleeName(call)) && isOnOwnPart(call))) return false;
    const parent = node.superClass && parentOf(analysis, { kind: "class", node });
    return !parent || (parent.kind === "class" && releasesNothing(analysis, parent.node));
  },
);

/** Whether the call makes an object of a class that has no way to release what it is given. */
export function onlyWraps(analysis: Analysis, call: Invocation): boolean {
  const made = calleeOf(analysis, call);
  return made.kind === "class" && releasesNothing(analysis, made.node);
}

export interface Passing {
  readonly call: Invocation;
  readonly api: Api;
  readonly argument: Node;
  readonly form: Form;
}

/** Whether the catalogue says that the call releases its argument or takes it over. */
export function listedEffect(resource: Resource, { call, api, argument, form }: Passing): Effect | undefined {
  if (form !== "itself" && isText(resource)) return undefined;
  if (resource.releasedBy.has(api) && argumentIndex(call, argument) === 0) return "releases";
  return resource.takenOverBy.has(api) && !leavesOpen(call) ? "moves" : undefined;
}

/** What the platform's functions, and those of the resource's own library, do with it. */
export function libraryEffect(
  analysis: Analysis,
  resource: Resource,
  { call, api, form }: Passing,
): Effect | undefined {
  if (api.startsWith("child_process#")) {
    // Node's own example of a detached child leaves the descriptors of its `stdio` open.
    if (resource.kind === "file-descriptor" || (isText(resource) && SHELL_REMOVAL.test(textOf(call)))) return "lends";
  }
  if (READING_APIS.test(api) && !(form !== "itself" && api.includes("close"))) return "borrows";
  if (analysis.catalog.scopes.has(api) && form !== "itself") return "borrows";
  // A library's own functions use its resources, and the catalogue lists those that take one over.
  const isOwnLibrary = listOf(resource.entry?.module).includes(splitApi(api)[0]) && !keepsArgument(calleeName(call));
  return isOwnLibrary && !api.startsWith(GLOBALS) && !api.includes("scopewise/") ? "borrows" : undefined;
}
