// Keeps what a checker said, under a digest of its code and of the question.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { writeWhole } from "./trees.ts";

export interface AnswerOptions {
  readonly cache: string;
  readonly fresh: boolean;
}

/** Without a fingerprint, nothing tells when an answer is stale, so none is kept. */
export async function keptAnswer<Answer>(
  { cache, fresh }: AnswerOptions,
  fingerprint: string | undefined,
  question: readonly unknown[],
  ask: () => Answer | Promise<Answer>,
): Promise<Answer> {
  const digest = createHash("sha256").update(JSON.stringify(question)).digest("hex");
  const kept = fingerprint && path.join(cache, "answers", fingerprint, `${digest}.json`);
  if (kept && !fresh && fs.existsSync(kept)) return JSON.parse(fs.readFileSync(kept, "utf8")) as Answer;
  const answer = await ask();
  if (kept) writeWhole(kept, JSON.stringify(answer));
  return answer;
}
