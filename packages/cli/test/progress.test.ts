import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Progress } from "../src/terminal/status.ts";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function shownDuring(milliseconds: number, isTTY: boolean) {
  let shown = "";
  {
    using progress = new Progress("Migrating", 9, { isTTY, write: (text) => (shown += text) });
    progress.advance();
    vi.advanceTimersByTime(milliseconds);
  }
  vi.advanceTimersByTime(1000);
  return shown;
}

test("a long run shows its count on a terminal, and erases it at the end", () => {
  expect(shownDuring(550, true)).toBe("\rMigrating 1/9 files\r\u001b[K");
});

test("a short run, or one whose output is piped, shows nothing", () => {
  expect([shownDuring(300, true), shownDuring(5000, false)]).toEqual(["", ""]);
});
