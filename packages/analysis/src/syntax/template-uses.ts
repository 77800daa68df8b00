import type { Reference, ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { valueOf, type Span, type Tag } from "./markup.ts";
import type { Component } from "./script-blocks.ts";

/* What a template does with the script's variables. This goes by words, since one use too many only keeps a rule quiet. */

interface Mention {
  readonly name: string;
  readonly range: Span;
  readonly isWrite: boolean;
}

/** A name that is no member. */
const NAME = /(?<![\p{ID_Continue}$]|(?<!\.\.)\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const CHANGE_AFTER = /\s*(?:(?:[-+*/%&|^?]{1,2})?=(?![=>])|\+\+|--)/y;
const CHANGE_BEFORE = /(?:\+\+|--)$/;
/** In Vue, an attribute whose value is code. */
const VUE_DIRECTIVE = /^(?:v-|[:@#.]|ref$)/;
/** An attribute through which the framework sets a variable. */
const BINDING = /^(?:v-model|bind:|ref$)/;

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function* mentionsAt(text: string, [start, end]: Span, isBound = false): Generator<Mention> {
  const code = text.slice(start, end);
  for (const { 0: name, index } of code.matchAll(NAME)) {
    CHANGE_AFTER.lastIndex = index + name.length;
    const isChanged = CHANGE_AFTER.test(code) || CHANGE_BEFORE.test(code.slice(Math.max(0, index - 2), index));
    const isWrite = isChanged || (isBound && code.slice(index + name.length).search(/^\s*[.[]/) < 0);
    yield { name, range: [start + index, start + index + name.length], isWrite };
  }
}

function* mentionsIn(text: string, { framework }: Component, tag: Tag): Generator<Mention> {
  const named = (name: string, start: number, isWrite = false): Mention => ({
    name: camelCase(name),
    range: [start, start + name.length],
    isWrite,
  });
  const [element = ""] = tag.name.split(".");
  if (/^[A-Z]|-/.test(element)) yield named(element.charAt(0).toUpperCase() + element.slice(1), tag.start + 1);
  else if (element !== tag.name) yield named(element, tag.start + 1);
  for (const { name, start, value } of tag.attributes) {
    const isBound = BINDING.test(name);
    if (value && (isBound || (framework === "vue" && VUE_DIRECTIVE.test(name))))
      yield* mentionsAt(text, value, isBound);
    // `v-focus`, `use:tooltip`, `:[key]`, and the short forms `:title` and `bind:value`.
    const [, prefix, word] = /^((?=v-[\w-]+(?:$|\.))|[\w-]*[:@#]\[|\w+:|[\w-]*:(?=.))([\w$-]+)/.exec(name) ?? [];
    const namesVariable = !value || /^$|\[$|^(?:use|transition|in|out|animate):$/.test(prefix ?? "");
    if (word && namesVariable) yield named(word, start + (prefix?.length ?? 0), isBound && !value);
  }
  if (framework !== "vue" || !tag.raw) return;
  if (tag.name === "template" && valueOf(text, tag.attributes, "lang")) yield* mentionsAt(text, tag.raw);
  if (tag.name !== "style") return;
  for (const { 0: bound, index } of text.slice(...tag.raw).matchAll(/(?<=v-bind\()[^)]*/g))
    yield* mentionsAt(text, [tag.raw[0] + index, tag.raw[0] + index + bound.length]);
}

/** What a component's parent may set, and the stores that its script reads as `$name`. */
function* svelteMentions(program: TSESTree.Program, { globalScope }: ScopeManager): Generator<Mention> {
  for (const statement of program.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    if (declaration?.type !== "VariableDeclaration") continue;
    for (const { id } of declaration.declarations)
      if (id.type === "Identifier") yield { name: id.name, range: id.range, isWrite: true };
  }
  for (const { identifier } of globalScope?.through ?? [])
    if (identifier.name.startsWith("$")) yield { name: identifier.name, range: identifier.range, isWrite: false };
}

const [READ, READ_AND_WRITE] = [1, 3];

/**
 * Gives the variables of the top level a reference for each use in the template. Each looks like `{name}` in JSX, which
 * is a value that goes to code we cannot see. No walk of the tree comes by them.
 */
export function addTemplateUses(
  { text, program, component }: { text: string; program: TSESTree.Program; component: Component },
  scopeManager: ScopeManager,
  ReferenceClass: typeof Reference,
): void {
  const { framework, blocks, markup } = component;
  const scope = scopeManager.acquire(program, true);
  // Without `<script setup>`, a Vue template sees only what the component's options give it.
  if (!scope || (framework === "vue" && blocks.every(({ role }) => role !== "set-up"))) return;
  const mentions = [
    ...markup.expressions.flatMap((span) => [...mentionsAt(text, span)]),
    ...markup.tags.flatMap((tag) => [...mentionsIn(text, component, tag)]),
    ...(framework === "svelte" ? svelteMentions(program, scopeManager) : []),
  ];
  for (const { name, range, isWrite } of mentions) {
    const own = scope.set.get(name);
    const variable = own ?? (framework === "svelte" ? scope.set.get(name.replace(/^\$/, "")) : undefined);
    if (!variable) continue;
    const declaration = variable.defs[0]?.parent;
    const canChange = declaration?.type === "VariableDeclaration" && /^(?:let|var)$/.test(declaration.kind);
    const container = { type: "JSXExpressionContainer", range, parent: program };
    const expression = { type: "Identifier", name: variable.name, range, parent: container };
    Object.assign(container, { expression });
    const flag = isWrite && own && canChange ? READ_AND_WRITE : READ;
    const reference = new ReferenceClass(expression as unknown as TSESTree.Identifier, scope, flag);
    reference.resolved = variable;
    variable.references.push(reference);
  }
}
