import { fileOf, type Node } from "@scopewise/analysis/syntax";
import { linesOf } from "../edits/lines.ts";
import type { Obstacle } from "../transform.ts";

const MESSAGES = {
  "ownership-moves": "The resource is handed on at LINE, so only some paths must release it. Release it on those.",
  "maybe-borrowed": "The value on LINE is not always one that this function made. Release it only where it is.",
  transaction: "Only you can say whether each path should commit or roll back. Settle it on every path.",
  "open-transaction": "The transaction that LINE begins can be left open. Roll it back on those paths, then release.",
  "changed-session":
    "What LINE sets on the connection could go back to the pool with it. Take that back in a `finally`, then release.",
  "keeps-files": "LINE suggests that the folder is needed after a failure. Remove it only where it is not.",
  unbound: "The resource on LINE has no variable of its own in a block. Declare one for it.",
  reassigned: "The variable gets another value on LINE. Give each resource a `const` of its own.",
  "used-later": "The resource is still in use on LINE, outside the block that would release it. Move that use inside.",
  "maybe-absent": "The test on LINE suggests that there is not always something to release. Release it where there is.",
  "opened-later": "The resource is only opened on LINE. Open it right after making it, or release it from there on.",
  "unknown-release": "It is not known which call releases this resource. Release it in a `finally`.",
  "not-async": "The release is asynchronous and this function is not. Make it `async`, or release it in `.finally()`.",
  "indirect-release": "The release on LINE is not a plain statement, or does other work too. Make it one of its own.",
  "releases-differ": "The release on LINE differs from another. Keep one, in a `finally`.",
  "conditional-release": "The release on LINE has a condition that may be meant. Move both into a `finally`.",
  "release-needs-local": "The release reads a name from LINE, which would not be in scope. Declare that name earlier.",
  "release-order": "The code on LINE runs after a release and may depend on it. Release the resource in a `finally`.",
  "needed-outside": "What LINE declares is needed outside the block that would release it. Declare it earlier.",
  "pending-work": "The work on LINE may still need the resource when the block ends. Wait for it first.",
  "unproven-release":
    "The release for LINE is not known to do nothing but release. If it is safe after a failure, put it in a `finally`.",
  outlived: "What LINE makes from the resource leaves the function, and would stop working. Hand on the release too.",
  "still-listening":
    "The listener from LINE may be meant to go on after the function returns. Give the resource an owner.",
  "maybe-kept": "The code on LINE may keep the resource, and the early `return` may be meant to leave it open.",
  "keeps-running":
    "What LINE starts may be meant to go on after the function returns. Give it an owner, or release it.",
  "deletes-files": "The folder made on LINE is never removed today, and its files may be wanted. Remove it if not.",
  "finishes-output": "The release on LINE may mark unfinished output as complete. Decide what a failure should do.",
  "component-top-level": "The code on LINE is outside the functions of a component. Release the resource by hand.",
  "too-many-leaks": "The function around LINE has too many leaks to plan together. Split it up.",
  disabled: "A comment turns `no-undisposed-resource` off for LINE.",
  "still-reported": "Releasing it at the end of its block would leave a finding. Release it by hand.",
} as const;

export function obstacle(reason: keyof typeof MESSAGES, node: Node): Obstacle {
  const { line } = linesOf(fileOf(node)).positionAt(node.range[0]);
  return { reason, message: MESSAGES[reason].replace("LINE", `line ${line}`) };
}
