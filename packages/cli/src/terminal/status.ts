import type { Problem } from "../problem.ts";
import { place, printable } from "./text.ts";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;

export function warn(message: string): void {
  process.stderr.write(`scopewise: ${printable(message)}\n`);
}

export function reportProblems(problems: readonly Problem[]): void {
  for (const problem of problems) warn(`${place(problem.file, problem)}: ${problem.cause}`);
}

interface Screen {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A count of finished files on standard error. It shows only on a terminal, and only once a run has taken a while. */
export class Progress implements Disposable {
  #done = 0;
  #shown = false;
  readonly #screen: Screen;
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(activity: string, total: number, screen: Screen = process.stderr) {
    this.#screen = screen;
    if (!screen.isTTY || process.env.TERM === "dumb") return;
    const start = performance.now();
    this.#timer = setInterval(() => {
      if (performance.now() - start < QUIET_MILLISECONDS) return;
      screen.write(`\r${activity} ${this.#done}/${total} files`);
      this.#shown = true;
    }, REDRAW_MILLISECONDS);
  }

  advance(): void {
    this.#done += 1;
  }

  /** Makes room for other output. */
  erase(): void {
    if (this.#shown) this.#screen.write("\r\u001b[K");
    this.#shown = false;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    this.erase();
  }
}
