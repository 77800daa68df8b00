import jsTokens from "js-tokens";

/* Just enough of the markup of Vue, Svelte and Astro to tell where the code is. It accepts any text. */

export type Framework = "vue" | "svelte" | "astro";
export type Span = readonly [start: number, end: number];

export interface Attribute {
  /** Empty for `{name}` and `{...spread}`. */
  readonly name: string;
  readonly start: number;
  /** Without its quotes. */
  readonly value: Span | undefined;
}

export interface Tag {
  readonly name: string;
  readonly start: number;
  readonly attributes: readonly Attribute[];
  /** How many elements and blocks are open around it. */
  readonly depth: number;
  /** What a script, a style or one of Vue's other blocks holds, which is not markup. */
  readonly raw: Span | undefined;
}

export interface Markup {
  readonly tags: Tag[];
  /** What stands between braces, in text and in attributes. */
  readonly expressions: Span[];
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** The offset of the `}` that closes the code which starts at `start`. */
function endOfCode(text: string, start: number, jsx: boolean): number {
  let [offset, depth] = [start, 0];
  const code = text.slice(start);
  for (const { type, value } of jsx ? jsTokens(code, { jsx }) : jsTokens(code)) {
    const sign = type === "Punctuator" || type === "JSXPunctuator" ? value : undefined;
    if (sign === "{") depth += 1;
    else if (sign === "}" && (depth -= 1) < 0) return offset;
    offset += value.length;
  }
  return text.length;
}

class Scanner implements Markup {
  readonly tags: Tag[] = [];
  readonly expressions: Span[] = [];
  readonly #open: string[] = [];
  readonly #text: string;
  readonly #framework: Framework;
  #offset: number;

  constructor(text: string, framework: Framework, offset: number) {
    this.#text = text;
    this.#framework = framework;
    this.#offset = offset;
  }

  scan(): void {
    // Where the braces in Astro's text began. They hold markup again, so it is read on inside them.
    const braces: number[] = [];
    while (this.#match(/[^<{}]*/y) !== undefined && this.#offset < this.#text.length) {
      const start = this.#offset;
      if (this.#match(/<!--/y)) this.#skipPast(/-->/g);
      else if (this.#match(/<\/[^\s<>]*/y)) this.#close(this.#text.slice(start + 2, this.#offset));
      else if (this.#match(/<[A-Za-z][^\s/>]*/y)) this.#tag(start);
      else if (this.#framework === "vue") this.#inVueText();
      else if (this.#framework === "svelte") this.#inSvelteText();
      else if (this.#match(/\{(?=\s*(?:["'`]|\/\*))/y)) this.#code(true);
      else if (this.#match(/\{/y)) braces.push(this.#offset);
      else if (this.#match(/[<}]/y) === "}" && braces.length > 0) {
        const opening = braces.pop() as number;
        if (braces.length === 0) this.expressions.push([opening, start]);
      }
    }
    if (braces[0] !== undefined) this.expressions.push([braces[0], this.#text.length]);
  }

  #match(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.#offset;
    const found = sticky.exec(this.#text)?.[0];
    this.#offset += found?.length ?? 0;
    return found;
  }

  /** Gives what it skipped before the match. */
  #skipPast(end: RegExp): Span {
    const start = (end.lastIndex = this.#offset);
    const found = end.exec(this.#text);
    this.#offset = found ? end.lastIndex : this.#text.length;
    return [start, found?.index ?? this.#text.length];
  }

  #code(jsx: boolean): void {
    const end = endOfCode(this.#text, this.#offset, jsx);
    this.expressions.push([this.#offset, end]);
    this.#offset = Math.min(end + 1, this.#text.length);
  }

  #inVueText(): void {
    // Under `v-pre`, the braces need no end.
    const code = this.#open.length > 0 ? this.#match(/\{\{(?:(?!\{\{|<\/template)[^])*?\}\}/y) : undefined;
    if (code) this.expressions.push([this.#offset - code.length + 2, this.#offset - 2]);
    else this.#offset += 1;
  }

  #inSvelteText(): void {
    const opening = this.#match(/\{\s*(?:[#:@]\w*|\/\w+\s*\})?/y);
    if (!opening) this.#offset += 1;
    else if (opening.endsWith("}")) this.#close("#");
    else this.#code(false);
    if (opening?.includes("#")) this.#open.push("#");
  }

  /** The end tags of `<li>` and `<p>` may be left out, so this ends all that was opened since. */
  #close(name: string): void {
    const index = this.#open.lastIndexOf(name);
    if (index >= 0) this.#open.length = index;
  }

  #value(): Span {
    const quote = this.#match(this.#framework === "astro" ? /["'`]/y : /["']/y);
    const hasCode = this.#framework === "svelte" || (this.#framework === "astro" && !quote);
    const start = this.#offset;
    const plain = new RegExp(`(?:${quote ? `[^${quote}` : "(?!/>)[^\\s>"}${hasCode ? "{" : ""}])*`, "y");
    for (this.#match(plain); hasCode && this.#match(/\{/y); this.#match(plain)) this.#code(this.#framework === "astro");
    const value: Span = [start, this.#offset];
    if (quote === "`") this.expressions.push(value);
    if (quote) this.#match(/[^]/y);
    return value;
  }

  #attributes(): Attribute[] {
    const attributes: Attribute[] = [];
    const gap = this.#framework === "svelte" ? /(?:\s|\/\/.*|\/\*[^]*?\*\/|\/(?!>))*/y : /(?:\s|\/(?!>))*/y;
    for (this.#match(gap); /^[^/>]/.test(this.#text.charAt(this.#offset)); this.#match(gap)) {
      const start = this.#offset;
      const name = this.#match(this.#framework === "vue" ? /[^][^\s/>=]*/y : /[^{][^\s/>={]*/y) ?? "";
      attributes.push({ name, start, value: name === "" || this.#match(/\s*=\s*/y) ? this.#value() : undefined });
    }
    return attributes;
  }

  #isRaw(name: string, attributes: readonly Attribute[]): boolean {
    if (name === "script" || name === "style" || attributes.some((each) => each.name === "is:raw")) return true;
    if (this.#framework !== "vue" || this.#open.length > 0) return false;
    return name !== "template" || (valueOf(this.#text, attributes, "lang") || "html") !== "html";
  }

  #tag(start: number): void {
    const name = this.#text.slice(start + 1, this.#offset);
    const attributes = this.#attributes();
    const isEmpty = this.#match(/\/?>/y) !== ">" || VOID_ELEMENT.test(name);
    const isRaw = !isEmpty && this.#isRaw(name, attributes);
    const raw = isRaw ? this.#skipPast(new RegExp(`</${name.replace(/\W/g, "\\$&")}\\s*>`, "g")) : undefined;
    this.tags.push({ name, start, attributes, depth: this.#open.length, raw });
    if (!isEmpty && !isRaw) this.#open.push(name);
  }
}

/** An attribute's value, which is empty when it has none. */
export function valueOf(text: string, attributes: readonly Attribute[], name: string): string | undefined {
  const attribute = attributes.find((each) => each.name === name);
  return attribute && (attribute.value ? text.slice(...attribute.value) : "");
}

export function scanMarkup(text: string, framework: Framework, start: number): Markup {
  const scanner = new Scanner(text, framework, start);
  scanner.scan();
  return scanner;
}
