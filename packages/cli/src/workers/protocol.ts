import type { CheckOutcome, CheckTask } from "../check/check-file.ts";
import type { MigrateOutcome, MigrateTask } from "../migrate/migrate-file.ts";
import type { Problem } from "../problem.ts";

/** What each command sends to a worker for one file, and what it gets back. */
export interface Jobs {
  check: { task: CheckTask; outcome: CheckOutcome };
  migrate: { task: MigrateTask; outcome: MigrateOutcome };
}

export type Command = keyof Jobs;
export type Task<C extends Command> = Jobs[C]["task"];
export type Reply<C extends Command> = { readonly outcome: Jobs[C]["outcome"] } | { readonly problem: Problem };
