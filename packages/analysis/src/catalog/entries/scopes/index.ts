import type { Settings } from "../../schema.ts";
import { reactivity } from "./reactivity.ts";
import { tracing } from "./tracing.ts";
import { transactions } from "./transactions.ts";

/** The libraries that run a function inside a scope. */
export const scopes: readonly Settings[] = [transactions, reactivity, tracing];
