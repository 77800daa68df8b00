import { attached, ParseError, SettingsError } from "@scopewise/analysis";
import type { TSESLint } from "@typescript-eslint/utils";

/* ESLint ends its whole run when a rule throws. A file that trips the analysis gets one report instead. */

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The causes that each file has been told of, so that one failure is not reported by every rule. */
const reported = attached<object, Set<string>>();

function causeOf(error: unknown): string {
  if (error instanceof ParseError) return error.reason;
  const message = error instanceof Error ? error.message : String(error);
  return message.includes("Maximum call stack size exceeded")
    ? "it is nested too deeply."
    : `internal error: ${message.replace(/\s*\n\s*/g, "; ")}`;
}

function report(context: Context, error: unknown): void {
  const { ast, parserServices = {} } = context.sourceCode;
  // Wrong settings are no fault of the file, and the command has its own way to name a file that failed.
  if (error instanceof SettingsError || "scopewiseAnalysis" in parserServices) throw error;
  const cause = causeOf(error);
  const causes = reported.get(ast) ?? new Set();
  if (causes.has(cause)) return;
  reported.set(ast, causes.add(cause));
  const loc = error instanceof ParseError ? { line: error.line, column: error.column - 1 } : { line: 1, column: 0 };
  // The text is data, so that braces in it are not taken for a placeholder.
  const problem = { loc, message: "Scopewise could not finish checking this file: {{cause}}", data: { cause } };
  context.report(problem as unknown as TSESLint.ReportDescriptor<string>);
}

export function guarded<Given extends Context>(
  create: (context: Given) => TSESLint.RuleListener,
): (context: Given) => TSESLint.RuleListener {
  return (context) => {
    const attempt = <Result>(work: () => Result): Result | undefined => {
      try {
        return work();
      } catch (error) {
        report(context, error);
        return undefined;
      }
    };
    const listeners = Object.entries(attempt(() => create(context)) ?? {}) as [string, (node: unknown) => void][];
    return Object.fromEntries(listeners.map(([name, listen]) => [name, (node) => attempt(() => listen(node))]));
  };
}
