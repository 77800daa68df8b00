import path from "node:path";
import type { ParseError } from "@scopewise/analysis";
import { InputError, NotForUs } from "../problem.ts";
import { findUp } from "./paths.ts";

const PRAGMA = /^[ \t]*(?:\/\/|\/?\*+).*@(?:no)?flow\b/m;
const TYPE_SYNTAX =
  /^[ \t]*(?:import type(?:of)? |(?:export )?(?:opaque )?type \w+.* =|declare )|\): *[\w?{].*(?:\{|=>)/m;

/** Flow's comment marks a file. In a project that has Flow check every file, a written type does. */
function isFlow(text: string, file: string): boolean {
  if (!/^\.(?:[cm]?js|jsx)$/i.test(path.extname(file))) return false;
  return PRAGMA.test(text) || (TYPE_SYNTAX.test(text) && findUp(file, ".flowconfig") !== undefined);
}

/** Why a file does not parse. */
export function syntaxErrorIn(text: string, error: ParseError): InputError {
  if (isFlow(text, error.filename))
    return new NotForUs("Flow", "is written in Flow, which Scopewise cannot read", error);
  return new InputError(`syntax error: ${error.reason}`, error);
}
