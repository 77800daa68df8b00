export * from "./syntax/ast.ts";
export { scopeAt, variableOf, type Scope, type Variable } from "./syntax/bindings.ts";
export { checkSyntax, ParseError, parseSource } from "./syntax/parse.ts";
export { positionAt, type Source } from "./syntax/source.ts";
