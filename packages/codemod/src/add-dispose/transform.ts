import type { Analysis } from "@scopewise/analysis";
import type { ClassNode, Node, Source } from "@scopewise/analysis/syntax";
import type { TextEdit } from "../edits/text-edit.ts";
import type { Obstacle, Outcome, Transform } from "../transform.ts";
import { familiesOf, hasOwnDisposer, type Family } from "./family.ts";
import { findObstacle } from "./obstacles.ts";
import { insertDisposer } from "./print.ts";
import { readReleaseMethod, releaseMembersOf, type ReleaseMethod } from "./release-method.ts";

function isAmbient(source: Source, node: ClassNode): boolean {
  for (let up: Node | undefined = node; up; up = up.parent) if ("declare" in up && up.declare) return true;
  return /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i.test(source.filename);
}

/** A class whose ancestor has a release method inherits the disposer that is written there. */
function lacksDisposer(source: Source, node: ClassNode, { ancestors }: Family): boolean {
  return (
    releaseMembersOf(node).length > 0 &&
    !isAmbient(source, node) &&
    ![node, ...ancestors].some((other) => hasOwnDisposer(source, other)) &&
    !ancestors.some((ancestor) => releaseMembersOf(ancestor).length > 0)
  );
}

function planClass(analysis: Analysis, node: ClassNode, family: Family): ReleaseMethod | Obstacle {
  const method = readReleaseMethod(analysis.source, node);
  return "reason" in method ? method : (findObstacle(analysis, node, method, family) ?? method);
}

function run(analysis: Analysis): Outcome {
  const { source } = analysis;
  const edits: TextEdit[] = [];
  const rewritten: Node[] = [];
  const skipped: (Obstacle & { node: Node })[] = [];
  for (const [node, family] of familiesOf(source)) {
    if (!lacksDisposer(source, node, family)) continue;
    const plan = planClass(analysis, node, family);
    if ("reason" in plan) {
      skipped.push({ ...plan, node });
    } else {
      rewritten.push(node);
      edits.push(...insertDisposer(source, node, plan));
    }
  }
  return { edits, rewritten, skipped };
}

export const addDispose: Transform = {
  mightMatch: (text) => /\bclass\b/.test(text) && /(?<![\w$.#])(?:close|dispose)\b/.test(text),
  run,
};
