import type { Invocation } from "../syntax/ast.ts";
import { calleeName, receiverOf } from "../syntax/shapes.ts";

/** Methods of arrays, promises, emitters and strings. What they are called on is seldom worth finding out. */
const BUILT_IN =
  /^(map|flatMap|forEach|filter|reduce|some|every|find(Last)?(Index)?|sort|from|then|catch|finally|on|once|off|(add|remove)\w*Listener|replace(All)?|push|has|get|set|delete|includes|indexOf|concat)$/;

export function callsBuiltIn(call: Invocation): boolean {
  return receiverOf(call) !== undefined && BUILT_IN.test(calleeName(call) ?? "");
}
