import type { Rule } from "../create-rule.ts";
import preferUsing from "./prefer-using.ts";

export const allRules: readonly Rule[] = [preferUsing];
