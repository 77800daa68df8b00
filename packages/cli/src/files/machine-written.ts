/** The comments before the first statement, with any `#!` line and `"use strict"`. */
const HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(["'])use \w+\1;?)*/;
const HEADER_LENGTH = 8192;

/** Ways to say that the file itself is generated. A header about generated ids or tokens says none of them. */
const GENERATED_NOTICES = [
  /^[\s/*!]*@generated\b|[ \t]@generated[\s*/]*$/m,
  /\bthis (?:\w+ )?(?:file|code|module) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i,
  /^[\s/*!]*(?:code |file )?(?:auto-?|automatically )?generated (?:automatically )?(?:by|file)\b/im,
  /generated\b[^]{0,200}\bdo not (?:\w+ )?(?:edit|modify)\b|\bdo not (?:edit|modify)\b[^]{0,200}generated\b/i,
];

/** The first code that Rollup's UMD format, esbuild and webpack write. */
const BUNDLE_OPENINGS = [
  /^\(function \(global, factory\) \{\s+typeof exports === 'object' && typeof module !== 'undefined' \? /,
  /^(?:(?:var \w+ = )?\(\(\) => \{\s+)?var __(?:create|defProp|getOwnPropNames) = Object\./,
  /^\(function webpackUniversalModuleDefinition\(|^.*\/\/ webpackBootstrap/,
];

/** Rollup and Rolldown tell apart the top-level names of the modules that they join by `$1`, `$2` and so on. */
const RENAMED_BY_BUNDLER = /^(?:const|let|var|class|(?:async )?function) [a-z_]\w+\$\d+\b/gim;
const RENAMED_TIMES = 3;

const SOURCE_MAP = /^[ \t]*\/[/*][#@] sourceMappingURL=[^\s"'`]+(?: ?\*\/)?$/;

const LONG_LINES = /^.{500,}/gm;
/** What only a minifier writes many times in one line. A long line of data has none of it. */
const SQUEEZED = /[;}](?:var|let|const|return|function|if|for|try|else|catch|finally)\b|\)\{/g;
const SQUEEZED_TIMES = 8;

/** A minifier can also wrap its lines. It then indents none, and still puts no space before a statement. */
const JOINED_STATEMENT = /[;}](?:var|let|const|return|function|if|for)\b/g;
const JOINED_TIMES = 100;
const INDENTED_LINE = /^[ \t]/gm;

function isWrapped(text: string): boolean {
  const joined = text.match(JOINED_STATEMENT)?.length ?? 0;
  return joined >= JOINED_TIMES && joined > (text.match(INDENTED_LINE)?.length ?? 0);
}

export function isMinified(text: string): boolean {
  if (isWrapped(text)) return true;
  const long = text.match(LONG_LINES) ?? [];
  const squeezed = long.join("\n");
  return squeezed.length > text.length / 2 && (squeezed.match(SQUEEZED)?.length ?? 0) >= SQUEEZED_TIMES;
}

function lastLinesOf(text: string): string[] {
  return text.slice(text.lastIndexOf("\n", text.lastIndexOf("\n") - 1) + 1).split("\n");
}

/** Whether the text says so at its start, reads as a bundle does, or ends with a source-map comment. */
export function isGenerated(text: string): boolean {
  const start = text.slice(0, HEADER_LENGTH);
  const header = HEADER.exec(start)?.[0] ?? "";
  const lastLines = lastLinesOf(text.trimEnd());
  return (
    GENERATED_NOTICES.some((notice) => notice.test(header)) ||
    BUNDLE_OPENINGS.some((opening) => opening.test(start.slice(header.length))) ||
    (text.includes("$1") && (text.match(RENAMED_BY_BUNDLER)?.length ?? 0) >= RENAMED_TIMES) ||
    // Another comment may follow, such as `//# debugId=`.
    (lastLines.some((line) => SOURCE_MAP.test(line.trimEnd())) && /^\s*\/[/*]/.test(lastLines.at(-1) ?? ""))
  );
}
