import type { Scope } from "@scopewise/analysis";
import { scopeAt, type Node, type Source } from "@scopewise/analysis/syntax";
import { releasedThings } from "@scopewise/analysis/vocabulary";
import { boundsRegion, commentsAbove, governsNextLine, pastTrailingComments } from "../edits/comments.ts";
import { linesOf, type Lines } from "../edits/lines.ts";
import { indexFrom, startingIn } from "../edits/ranges.ts";
import { shifted, type Shift } from "../edits/reindent.ts";
import { replaceWith, type Copy, type Replacement } from "../edits/rewriter.ts";
import { indentStep, styleOf, widthOf } from "../edits/style.ts";
import { continuesLineAbove, trimRange, type Range } from "../edits/text-edit.ts";
import { siblingsOf } from "../edits/using-position.ts";
import { conciseCall } from "./concise.ts";
import { blockScopedNames } from "./placement.ts";
import type { Plan } from "./plan.ts";
import { needsRuntime, type Declared } from "./resource.ts";
import { statementsOf, type TryFinally } from "./site.ts";

function keywordOf({ isAsync }: Plan): string {
  return isAsync ? "await using" : "using";
}

function inside({ range }: Node): Range {
  return [range[0] + 1, range[1] - 1];
}

/** How code at the site names the global `Symbol`, which a file may hide with its own. */
function symbolAt(source: Source, site: TryFinally): string {
  let isHidden = site.block.body.flatMap(blockScopedNames).includes("Symbol");
  for (let scope: Scope | null = scopeAt(source, site); scope; scope = scope.upper) {
    isHidden ||= (scope.set.get("Symbol")?.defs.length ?? 0) > 0;
  }
  return isHidden ? "globalThis.Symbol" : "Symbol";
}

/** The declaration that moves into the new block, if there is one. */
function movedDeclaration({ resource, ownBlock }: Plan): Declared | undefined {
  return resource.kind === "declared" && ownBlock ? resource : undefined;
}

/** Where the `try` begins. When it stays for its `catch`, that includes a directive to a tool on the line above. */
function startOfTry(source: Source, { site }: Plan): number {
  const above = site.handler ? commentsAbove(source, site).at(-1) : undefined;
  return (above && governsNextLine(above) ? above : site).range[0];
}

/** The end of `if (…)` or the like on the line above, when the site is its lone body and its brace belongs up there. */
function joinedStart(source: Source, site: TryFinally): number | undefined {
  const lines = linesOf(source);
  const [start] = site.range;
  if (siblingsOf(site) || !lines.isFirstOnLine(start) || lines.isFirstOnLine(site.block.range[0])) return undefined;
  const [, end] = trimRange(source.text, [site.parent.range[0], start]);
  const comment = source.comments[indexFrom(source.comments, start) - 1];
  return comment && comment.range[1] >= end ? undefined : end;
}

/** The comments above the `try` that introduce its body, and so belong below the new declaration. */
function introductionOf(source: Source, { site, resource, ownBlock }: Plan): Range | undefined {
  if (ownBlock || resource.kind !== "deferred" || site.parent.type === "Program") return undefined;
  const comments = commentsAbove(source, site);
  const [first] = comments;
  const stays = comments.some(
    (comment) => governsNextLine(comment) || boundsRegion(comment) || releasedThings.ABOUT_CLEANUP.test(comment.value),
  );
  return first && !stays && linesOf(source).isFirstOnLine(site.range[0]) ? [first.range[0], site.range[0]] : undefined;
}

function replacedRange(source: Source, plan: Plan): Range {
  const [start, end] = [introductionOf(source, plan)?.[0] ?? startOfTry(source, plan), plan.site.range[1]];
  const moved = movedDeclaration(plan)?.declaration;
  if (!moved)
    return [joinedStart(source, plan.site) ?? start, !plan.ownBlock && source.text[end] === ";" ? end + 1 : end];
  // Comments above the first statement of a file may be its header.
  const isFirst = source.program.body.find((node) => !("directive" in node && node.directive)) === moved;
  return [((isFirst ? undefined : commentsAbove(source, moved)[0]) ?? moved).range[0], end];
}

/** Writes the new text of one site: the `using` declaration, then what was the body of the `try`. */
class SitePrinter {
  readonly #source: Source;
  readonly #plan: Plan;
  readonly #range: Range;
  readonly #copy: Copy;
  readonly #lines: Lines;
  /** The site shares one line with other code, and stays on it. */
  readonly #isInline: boolean;
  readonly #step: string;
  readonly #outerIndent: string;
  /** The indentation of the `using` declaration. */
  readonly #indent: string;

  constructor(source: Source, plan: Plan, range: Range, copy: Copy, shift: Shift) {
    this.#source = source;
    this.#plan = plan;
    this.#range = range;
    this.#copy = copy;
    this.#lines = linesOf(source);
    const startsLine = this.#lines.isFirstOnLine(range[0]);
    this.#isInline = !startsLine && this.#lines.breaksBetween(...range) === 0;
    this.#step = indentStep(source, plan.site, plan.site.block.body[0]);
    // A condition can take several lines, so a block that joins it lines up with its start.
    const anchor = joinedStart(source, plan.site) === undefined ? range[0] : plan.site.parent.range[0];
    this.#outerIndent = shifted(this.#lines.indentAt(anchor), shift);
    const followsBrace = !startsLine && this.#lines.breaksBetween(plan.site.parent.range[0], range[0]) === 0;
    const isDeeper = plan.ownBlock || (followsBrace && plan.site.parent.type !== "Program");
    this.#indent = this.#outerIndent + (isDeeper ? this.#step : "");
  }

  #break(indent = this.#indent): string {
    return this.#isInline ? " " : this.#lines.lineEndAt(this.#range[0]) + indent;
  }

  /** Copies a run of statements and comments so that its lines stand at `indent`. */
  #run(range: Range, indent = this.#indent): string {
    const trimmed = trimRange(this.#source.text, range);
    const [start] = trimmed;
    const from = this.#lines.indentAt(start) + (this.#lines.isFirstOnLine(start) ? "" : this.#step);
    return this.#copy(trimmed, { from, to: indent });
  }

  /** Copies the statements of a block, measuring their indentation at the first that begins a line. */
  #contents(block: Node, range: Range, indent = this.#indent): string {
    const first = statementsOf(block).find((node) => this.#lines.isFirstOnLine(node.range[0]));
    if (!first) return this.#run(range, indent);
    const from = this.#lines.indentAt(first.range[0]);
    return this.#copy(trimRange(this.#source.text, range), { from, to: indent });
  }

  /** Copies code that begins with the `try` keyword or a brace that belongs to it. */
  #atKeywordLevel(range: Range): string {
    return this.#copy(range, { from: this.#lines.indentAt(this.#plan.site.range[0]), to: this.#indent });
  }

  /** The first statement that follows the declaration. */
  #firstOfBody(): Node | undefined {
    const { site, resource, keepsBraces } = this.#plan;
    return site.handler || keepsBraces ? undefined : site.block.body[resource.kind === "assigned" ? 1 : 0];
  }

  #mustTerminate(): boolean {
    const next = this.#firstOfBody();
    return this.#isInline || (next !== undefined && continuesLineAbove(this.#source.text, next.range[0]));
  }

  /** Comments that have lost their place: around the keywords, and in a `finally` that is gone. */
  #strandedComments(): string[] {
    const { site, resource } = this.#plan;
    const keptEnd = (site.handler ?? site.block).range[1];
    const gaps: Range[] = [[keptEnd, site.finalizer.range[needsRuntime(resource) ? 0 : 1]]];
    if (!site.handler) gaps.unshift([site.range[0], site.block.range[0]]);
    return gaps.flatMap((gap) => startingIn(this.#source.comments, gap)).map(({ range }) => this.#run(range));
  }

  /** The declaration on one line, if the cleanup is a single call that fits between `opening` and `closing`. */
  #oneLine(opening: string, closing: string): string | undefined {
    const call = conciseCall(this.#source, this.#plan.site);
    const line = call && `${opening}() => ${this.#run(call).replace(/\s*;$/, "")}${closing}`;
    return line && widthOf(this.#indent + line) < styleOf(this.#source).width ? line : undefined;
  }

  /** The cleanup as an arrow function with a block, on a line that stands at `indent`. */
  #arrow(indent: string): string {
    const { site, isAsync } = this.#plan;
    const [start, end] = inside(site.finalizer);
    const afterBrace = pastTrailingComments(this.#source, start);
    const firstLineEnd = this.#lines.isLastOnLine(afterBrace) ? afterBrace : start;
    const deeper = indent + this.#step;
    const statements = this.#contents(site.finalizer, [firstLineEnd, end], deeper);
    const head = `${isAsync ? "async " : ""}() => {${this.#source.text.slice(start, firstLineEnd)}`;
    return `${head}${this.#break(deeper)}${statements}${this.#break(indent)}}`;
  }

  #deferred(deferrer: string): string {
    const opening = `${keywordOf(this.#plan)} ${this.#plan.name} = ${deferrer}(`;
    return this.#oneLine(opening, ")") ?? `${opening}${this.#arrow(this.#indent)})`;
  }

  /** An arrow, and not a method, keeps the cleanup's `this` and `arguments`. */
  #disposableObject(): string {
    const { site, name, isAsync } = this.#plan;
    const opening = `${keywordOf(this.#plan)} ${name} = {`;
    const key = `[${symbolAt(this.#source, site)}.${isAsync ? "asyncDispose" : "dispose"}]: `;
    const padding = styleOf(this.#source).bracePadding;
    // An async disposer has to give a promise of nothing, whatever the call gives.
    const oneLine = isAsync ? undefined : this.#oneLine(opening + padding + key, `${padding}}`);
    const deeper = this.#indent + this.#step;
    const comma = this.#isInline ? "" : ",";
    return oneLine ?? `${opening}${this.#break(deeper)}${key}${this.#arrow(deeper)}${comma}${this.#break()}}`;
  }

  /** `const x = …` or `using x = …` in place of the assignment that opened the body, and the offset past it. */
  #declarationFromAssignment({ id }: Declared, assignment: Node): [text: string, end: number] {
    const { site, resource, name } = this.#plan;
    const { text } = this.#source;
    const binding = needsRuntime(resource) ? `const ${id.name}` : `${keywordOf(this.#plan)} ${name}`;
    const annotation = id.typeAnnotation ? text.slice(...id.typeAnnotation.range) : "";
    const end = pastTrailingComments(this.#source, assignment.range[1]);
    const comments = this.#contents(site.block, [inside(site.block)[0], assignment.range[0]]);
    const value = this.#contents(site.block, [assignment.range[0] + id.name.length, end]);
    return [`${comments && comments + this.#break()}${binding}${annotation} ${value}`, end];
  }

  /** The parts that go above the new block and at its top, when the resource's declaration moves into it. */
  #moved({ declaration, between }: Declared): [above: string, inBlock: string] {
    const [start] = this.#range;
    const siteStart = startOfTry(this.#source, this.#plan);
    const from = this.#lines.indentAt(start);
    const copy = (range: Range, to: string): string => this.#copy(trimRange(this.#source.text, range), { from, to });
    if (between.length === 0) return ["", copy([start, siteStart], this.#indent)];
    const end = pastTrailingComments(this.#source, declaration.range[1]);
    return [
      copy([end, siteStart], this.#outerIndent) + this.#break(this.#outerIndent),
      copy([start, end], this.#indent),
    ];
  }

  /** Without a declaration of its own in front, the body must not join onto the statement above. */
  #leadingSemicolon(): string {
    const { resource } = this.#plan;
    if (resource.kind !== "declared" || !this.#mustTerminate()) return "";
    const above = (this.#plan.ownBlock ? undefined : resource.between.at(-1)) ?? resource.declaration;
    return this.#source.text[above.range[1] - 1] === ";" ? "" : ";";
  }

  /** Keeps the end of a body that lost its closing brace apart from what follows on the line. */
  #trailer(): string {
    const [, end] = this.#range;
    if (this.#lines.isLastOnLine(end)) return "";
    if (!this.#isInline) return this.#break(this.#outerIndent.slice(0, -1));
    return /^\s*\}/.test(this.#source.text.slice(end, end + 20)) ? "" : ";";
  }

  print(deferrer: string | undefined): string {
    const { site, resource, name, ownBlock, keepsBraces } = this.#plan;
    const semicolon = this.#mustTerminate() ? ";" : styleOf(this.#source).semicolon;
    const moved = movedDeclaration(this.#plan);
    const [above, declaration] = moved ? this.#moved(moved) : ["", ""];
    const parts = [declaration, ...this.#strandedComments()];
    let [bodyStart] = inside(site.block);

    if (resource.kind === "assigned") {
      const [text, end] = this.#declarationFromAssignment(resource, resource.assignment);
      parts.push(text);
      bodyStart = end;
    }
    if (resource.kind === "alias")
      parts.push(`${keywordOf(this.#plan)} ${name} = ${resource.variable.name}${semicolon}`);
    if (needsRuntime(resource))
      parts.push((deferrer === undefined ? this.#disposableObject() : this.#deferred(deferrer)) + semicolon);
    const introduction = introductionOf(this.#source, this.#plan);
    if (introduction) parts.push(this.#run(introduction));

    if (site.handler) parts.push(this.#atKeywordLevel([startOfTry(this.#source, this.#plan), site.handler.range[1]]));
    else if (keepsBraces) parts.push(this.#atKeywordLevel(site.block.range));
    else parts.push(this.#leadingSemicolon() + this.#contents(site.block, [bodyStart, inside(site.block)[1]]));

    const statements = parts.filter((part) => part !== "").join(this.#break());
    const space = joinedStart(this.#source, site) === undefined ? "" : " ";
    if (ownBlock) return `${above}${space}{${this.#break()}${statements}${this.#break(this.#outerIndent)}}`;
    const opensLine = this.#isInline || this.#lines.isFirstOnLine(this.#range[0]);
    return (opensLine ? "" : this.#break()) + statements + this.#trailer();
  }
}

/** The changes that carry out a plan. `deferrer` is how the file refers to `defer` or `deferAsync`, if it imports them. */
export function replacementsFor(source: Source, plan: Plan, deferrer: string | undefined): Replacement[] {
  const { site, resource, name } = plan;
  const range = replacedRange(source, plan);
  const moved = movedDeclaration(plan);
  const replacements: Replacement[] = [
    {
      range,
      copiesFrom: moved ? [moved.declaration, ...moved.between, site] : [site],
      print: (copy, shift) => new SitePrinter(source, plan, range, copy, shift).print(deferrer),
    },
  ];
  if (resource.kind === "declared") {
    const { declaration, id } = resource;
    const [start] = declaration.range;
    replacements.push(replaceWith([start, start + declaration.kind.length], keywordOf(plan)));
    if (name !== id.name) replacements.push(replaceWith([id.range[0], id.range[0] + id.name.length], name));
  } else if (resource.kind === "assigned") {
    const [start, end] = resource.declaration.range;
    replacements.push(replaceWith([start, trimRange(source.text, [end, site.range[1]])[0]], ""));
  }
  return replacements;
}
