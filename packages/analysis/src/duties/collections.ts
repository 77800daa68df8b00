import { isInvocation, unwrap, type Node } from "../syntax/ast.ts";
import { calleeName, callTaking, carrierOf, memberOn, methodCallOn, receiverOf } from "../syntax/shapes.ts";
import { EMPTIES_COLLECTION, PLAIN_COLLECTION } from "../vocabulary/owners.ts";
import { ADDS_TO_COLLECTION } from "../vocabulary/values.ts";
import { isPassedOn, lastsWith, mentionsOf, type Deadline } from "./deadlines.ts";
import { placeOf } from "./places.ts";
import { isWithin, valuesOf } from "./reach.ts";

/* What an owner puts in an array, a map or a set of its own is still the owner's to end. */

/** The collection that a value is added to, alone or as a property of a record. */
export function collectionOf(value: Node): Node | undefined {
  const { parent } = carrierOf(value);
  const taker = callTaking(parent?.type === "Property" ? parent.parent : carrierOf(value));
  return taker && ADDS_TO_COLLECTION.test(calleeName(taker) ?? "") ? receiverOf(taker) : undefined;
}

function isEmptyCollection(value: Node): boolean {
  if (value.type === "ArrayExpression") return value.elements.length === 0;
  return isInvocation(value) && value.arguments.length === 0 && PLAIN_COLLECTION.test(calleeName(value) ?? "");
}

/** The owner's own collection that a value is added to, if the end at most empties that, and nobody else is given it. */
export function neglectedCollectionOf(value: Node, deadline: Deadline): Node | undefined {
  const list = collectionOf(value);
  const place = list && placeOf(list);
  const { owner, owners, functions, inheritedReads, reads } = deadline;
  if (!list || !place || !lastsWith(list, owners) || inheritedReads.has(place) || reads.has("this")) return undefined;
  const values = valuesOf(list, owner.members).map(unwrap);
  if (values.length === 0 || !values.every(isEmptyCollection)) return undefined;
  const isHarmless = (mention: Node): boolean => {
    if (!isWithin(mention, functions)) return memberOn(mention) !== undefined || !isPassedOn(mention, () => false);
    const call = methodCallOn(mention);
    return call !== undefined && EMPTIES_COLLECTION.test(calleeName(call) ?? "");
  };
  return mentionsOf([place], [list], owners.at(-1) ?? owner).every(isHarmless) ? list : undefined;
}
