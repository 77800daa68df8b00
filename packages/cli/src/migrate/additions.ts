import { parseSource } from "@scopewise/analysis/syntax";

/** What a rewrite brought into a file. The project's tools have to cope with each. */
export interface Additions {
  readonly using: boolean;
  /** Code that needs `Symbol.dispose` to exist. `defer` does not: it defines the symbol where it is missing. */
  readonly symbols: boolean;
  /** The names of new `using` bindings that nothing reads. */
  readonly unread: readonly string[];
}

interface Binding {
  readonly name: string;
  readonly isRead: boolean;
  readonly isDeferred: boolean;
}

const SYMBOL = /\bSymbol\.(?:dispose|asyncDispose)\b/g;

function usingBindings(text: string, file: string): Binding[] {
  if (!/\busing[ \t]+[^\s=]+\s*[=:]/.test(text)) return [];
  const variables = parseSource(text, file).scopeManager.scopes.flatMap((scope) => scope.variables);
  return variables.flatMap(({ name, defs: [definition], references }) => {
    if (definition?.type !== "Variable" || !definition.parent.kind.endsWith("using")) return [];
    const value = text.slice(...(definition.node.init?.range ?? [0, 0]));
    return [{ name, isRead: references.some((use) => use.isRead()), isDeferred: /^[\w.]*defer\w*\(/i.test(value) }];
  });
}

export function additionsTo(before: string, after: string, file: string): Additions {
  const added = usingBindings(after, file);
  for (const { name } of usingBindings(before, file)) {
    const index = added.findIndex((binding) => binding.name === name);
    if (index >= 0) added.splice(index, 1);
  }
  const symbolsIn = (text: string): number => text.match(SYMBOL)?.length ?? 0;
  return {
    using: added.length > 0,
    symbols: symbolsIn(after) > symbolsIn(before) || added.some(({ isDeferred }) => !isDeferred),
    unread: added.filter(({ isRead }) => !isRead).map(({ name }) => name),
  };
}
