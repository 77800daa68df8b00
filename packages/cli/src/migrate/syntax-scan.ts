import { checkSyntax, frameworkOf, ParseError, positionAt } from "@scopewise/analysis/syntax";

/** Statements that can continue nothing before them, then a brace that closes nothing. */
const TRIPWIRE = "\nconst _ = 0; var _; }";

/** A parser that stops at an error exports no tree, and exporting is three quarters of its work. */
function reachesTripwire(text: string, file: string): boolean {
  const probe = text + TRIPWIRE;
  try {
    // As a module, the text is parsed once. Otherwise the error makes each kind of script get its turn.
    checkSyntax(probe, file.replace(/(?<!\.d)\.([jt])s$/i, ".m$1s"));
    return false;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column } = positionAt(probe, probe.length - 1);
    return error.line === line && error.column === column;
  }
}

/** Throws a `ParseError` for a syntax error. It is quick, and may let early errors through, such as a name declared twice. */
export function scanSyntax(text: string, file: string): void {
  if (frameworkOf(file) || !reachesTripwire(text, file)) checkSyntax(text, file);
}
