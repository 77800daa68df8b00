import { getSystemErrorMap } from "node:util";

/** What shows only once a file is read. */
export type ReasonInText = "generated" | "minified" | "Flow";

/** An input that could not be handled. Any problem makes the exit code 2. */
export interface Problem {
  /** An absolute path. */
  readonly file: string;
  readonly cause: string;
  readonly line?: number;
  readonly column?: number;
  /** A search passes such a file over, for this reason. */
  readonly passOver?: ReasonInText;
}

/** A fault of the file at hand, and not of this program. The message is shown after the file's name. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly position: { readonly line: number; readonly column: number } | undefined;

  constructor(message: string, position?: { readonly line: number; readonly column: number }) {
    super(message);
    this.position = position && { line: position.line, column: position.column };
  }
}

/** A file that a search passes over. */
export class NotForUs extends InputError {
  override readonly name = "NotForUs";
  readonly reason: ReasonInText;

  constructor(reason: ReasonInText, message: string, position?: InputError["position"]) {
    super(message, position);
    this.reason = reason;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's words for a failed call, such as "permission denied", without the code and the path. */
export function systemCause(error: unknown): string {
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? messageOf(error);
}

export function isStackOverflow(message: string): boolean {
  return message.includes("Maximum call stack size exceeded") || message.includes("Not enough stack space");
}

export function problemFrom(file: string, error: unknown): Problem {
  const message = messageOf(error);
  if (isStackOverflow(message)) return { file, cause: "is nested too deeply to analyse" };
  if (error instanceof NotForUs) return { file, cause: message, ...error.position, passOver: error.reason };
  if (error instanceof InputError) return { file, cause: message, ...error.position };
  return { file, cause: `internal error: ${message.replace(/\s*\n\s*/g, "; ")}` };
}
