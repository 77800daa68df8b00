// `@scopewise/analysis/syntax`: what one tree shows, with no facts and no other files.
export * from "./ast.ts";
export { attached } from "./attached.ts";
export * from "./bindings.ts";
export * from "./classes.ts";
export * from "./components.ts";
export * from "./locations.ts";
export * from "./outline.ts";
export { checkSyntax, parseComponent, ParseError, parseSource } from "./parse.ts";
export * from "./placement.ts";
export { frameworkOf, readComponent, type Component, type ScriptBlock } from "./script-blocks.ts";
export * from "./shapes.ts";
export { positionAt, registerSource, sourceOf as fileOf, textOf, type Source } from "./source.ts";
