import { messageOf, systemCause } from "./problem.ts";
import { run } from "./program.ts";
import { warn } from "./terminal/status.ts";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, which is no failure.
  if (error.code === "EPIPE") return;
  warn(`cannot write the output: ${systemCause(error)}`);
  process.exit(2);
});
process.stderr.on("error", () => undefined);

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  // Node's own exit code for an uncaught error is 1, which would read as "findings".
  warn(`internal error: ${messageOf(error)}`);
  process.exit(2);
}
