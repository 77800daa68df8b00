import { messageOf, systemCause } from "./problem.ts";
import { warn } from "./terminal/status.ts";
import { dismissSpare, startSpare } from "./workers/processes.ts";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, which is no failure.
  if (error.code === "EPIPE") return;
  warn(`cannot write the output: ${systemCause(error)}`);
  process.exit(2);
});
process.stderr.on("error", () => undefined);

try {
  const args = process.argv.slice(2);
  if (args[0] === "check" || args[0] === "migrate") startSpare(args[0]);
  const { run } = await import("./program.ts");
  process.exitCode = await run(args);
  dismissSpare();
} catch (error) {
  // Node's own exit code for an uncaught error is 1, which would read as "findings".
  warn(`internal error: ${messageOf(error)}`);
  process.exit(2);
}
