import jsTokens from "js-tokens";
import { scanMarkup, valueOf, type Framework, type Markup, type Span, type Tag } from "./markup.ts";

/** The code of one `<script>`, or Astro's front matter. */
export interface ScriptBlock {
  /** Set-up code runs for each instance, and a module once. A script in an Astro page is a program of its own. */
  readonly role: "set-up" | "module" | "browser";
  /** `js`, `jsx`, `ts`, `tsx`, or the name of a language that we cannot read. */
  readonly language: string;
  readonly range: Span;
}

/** Where a Vue, Svelte or Astro file has its code. */
export interface Component {
  readonly framework: Framework;
  /** In source order. */
  readonly blocks: readonly ScriptBlock[];
  readonly markup: Markup;
}

export function frameworkOf(filename: string): Framework | undefined {
  return /\.(vue|svelte|astro)$/i.exec(filename)?.[1]?.toLowerCase() as Framework | undefined;
}

/** A fence inside a string or a comment does not end it. */
function frontMatterOf(text: string): Span | undefined {
  const start = /^(?:\s|<!--(?:(?!-->)[^])*-->)*---/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  let offset = start;
  for (const { value } of jsTokens(text.slice(start))) {
    if (value === "--" && text[offset + 2] === "-") return [start, offset];
    offset += value.length;
  }
  // The tokens went astray, as they may at a regular expression after `)`.
  const fence = text.indexOf("\n---", start);
  return [start, fence < 0 ? text.length : fence + 1];
}

const LANGUAGES = new Map([
  ["javascript", "js"],
  ["babel", "js"],
  ["typescript", "ts"],
]);

const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script)?$/i;

function blockOf(text: string, framework: Framework, { name, attributes, depth, raw }: Tag): ScriptBlock | undefined {
  if (name !== "script" || !raw) return undefined;
  const attribute = (key: string): string | undefined => valueOf(text, attributes, key);
  if (framework === "astro") {
    // Astro compiles a script without attributes, and sends any other as it is.
    const language = attributes.length === 0 ? "ts" : "js";
    return SCRIPT_TYPE.test(attribute("type") ?? "") ? { role: "browser", language, range: raw } : undefined;
  }
  if (depth > 0) return undefined;
  const written = attribute("lang")?.toLowerCase() || "js";
  const isSetUp =
    framework === "vue"
      ? attribute("setup") !== undefined
      : attribute("module") === undefined && attribute("context") !== "module";
  return { role: isSetUp ? "set-up" : "module", language: LANGUAGES.get(written) ?? written, range: raw };
}

/** There is none for a file that is all code. */
export function readComponent(text: string, filename: string): Component | undefined {
  const framework = frameworkOf(filename);
  if (!framework) return undefined;
  const frontMatter = framework === "astro" ? frontMatterOf(text) : undefined;
  const markup = scanMarkup(text, framework, frontMatter?.[1] ?? 0);
  const blocks = markup.tags.flatMap((tag) => blockOf(text, framework, tag) ?? []);
  if (frontMatter) blocks.unshift({ role: "set-up", language: "ts", range: frontMatter });
  return { framework, blocks, markup };
}
