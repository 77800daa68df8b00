import {
  allIn,
  ASYNC_DISPOSE,
  calleeName,
  DISPOSE,
  isFunction,
  isNullish,
  keyName,
  membersOf,
  perNode,
  returnedBy,
  soleValueOf,
  unwrap,
  variableAt,
  walk,
  type Analysis,
  type Node,
  type Source,
} from "@scopewise/analysis";

const DEEPEST_CALL = 4;

interface Declarations {
  /** The names of the classes that have a disposer. */
  readonly disposable: ReadonlySet<string | undefined>;
  /** Functions, methods and their signatures, by name. */
  readonly functions: ReadonlyMap<string | undefined, readonly Node[]>;
}

function nameOfFunction(node: Node): string | undefined {
  const isNamed = "key" in node || ("id" in node && node.id && node.type !== "FunctionExpression");
  const holder = isNamed ? node : node.parent?.type === "TSTypeAnnotation" ? node.parent.parent : node.parent;
  if (holder && "key" in holder) return keyName(holder.key, false);
  return holder && keyName(("id" in holder && holder.id) || holder, false);
}

const declarationsIn = perNode(({ program }: Source): Declarations => {
  const classes = allIn(program, "classes");
  const disposable = classes.filter((node) => membersOf(node).has(DISPOSE) || membersOf(node).has(ASYNC_DISPOSE));
  const functions = new Map<string | undefined, Node[]>();
  walk(program, (node) => {
    if ("params" in node && "returnType" in node) {
      const name = nameOfFunction(node);
      if (!functions.get(name)?.push(node)) functions.set(name, [node]);
    }
    return true;
  });
  return { disposable: new Set(disposable.map(({ id }) => id?.name)), functions };
});

/** The files that the analysis opened to find the disposer are the ones that declare the value's type. */
function openDeclarations({ run }: Analysis): Declarations[] {
  return [...run.modules.values()].flatMap((source) => (source ? [declarationsIn(source)] : []));
}

/** Whether a written type, apart from a promise around it and `null`, is one with a disposer. */
export function isDisposableType(analysis: Analysis, type: Node): boolean {
  if (type.type === "TSTypeAnnotation") return isDisposableType(analysis, type.typeAnnotation);
  if (type.type === "TSUnionType") return type.types.every((member) => isDisposableType(analysis, member));
  if (type.type === "TSIntersectionType") return type.types.some((member) => isDisposableType(analysis, member));
  if (type.type !== "TSTypeReference") return /^TS(?:Null|Undefined|Any)Keyword$/.test(type.type);
  const name = keyName(type.typeName.type === "TSQualifiedName" ? type.typeName.right : type.typeName, false);
  const [argument] = type.typeArguments?.params ?? [];
  if (name === "Promise" && argument) return isDisposableType(analysis, argument);
  return (
    /^(?:Async)?Disposable$/.test(name ?? "") ||
    openDeclarations(analysis).some(({ disposable }) => disposable.has(name)) ||
    [...analysis.catalog.resourceTypes].some(([api, { disposer }]) => disposer && api.split(/[#.]/).at(-1) === name)
  );
}

/**
 * Whether the compiler sees the disposer that the value is known to have. An annotation or a cast on its way can
 * hide it, as in `function connect(): Closable`.
 */
export function showsDisposer(analysis: Analysis, node: Node, depth = 0): boolean {
  if (depth > DEEPEST_CALL) return false;
  if (node.type === "TSAsExpression" || node.type === "TSTypeAssertion") {
    return isDisposableType(analysis, node.typeAnnotation);
  }
  const shows = (inner: Node): boolean => showsDisposer(analysis, inner, depth + 1);
  if (unwrap(node) !== node && "expression" in node) return shows(node.expression as Node);
  if (isNullish(node)) return true;
  switch (node.type) {
    case "NewExpression":
    case "ObjectExpression":
      return true;
    case "AwaitExpression":
      return showsDisposer(analysis, node.argument, depth);
    case "ConditionalExpression":
      return shows(node.consequent) && shows(node.alternate);
    case "Identifier": {
      const variable = variableAt(node);
      const annotation = variable?.identifiers[0]?.typeAnnotation;
      const value = soleValueOf(variable);
      return annotation ? isDisposableType(analysis, annotation) : value !== undefined && shows(value);
    }
    case "CallExpression":
      // With no function of this name in the project, it is the catalogue that knows the call.
      return openDeclarations(analysis)
        .flatMap(({ functions }) => functions.get(calleeName(node) ?? "") ?? [])
        .every((fn) => {
          const written = "returnType" in fn ? fn.returnType : undefined;
          return written ? isDisposableType(analysis, written) : isFunction(fn) && returnedBy(fn).every(shows);
        });
    default:
      return false;
  }
}
