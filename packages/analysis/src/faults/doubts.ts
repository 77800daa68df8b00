/**
 * Why a finding may be true and still not worth a fix. A search gives such findings with their doubts, and the rule
 * reports them only where an option of that name is on, as it is in `strict`.
 */
export type Doubt =
  | "failedTests"
  | "unlikelyFailures"
  | "harmlessLeaks"
  | "renderedGetters"
  | "presumedCallers"
  | "longLivedOwners"
  | "pendingTimers"
  | "unreleasedMembers"
  | "harmlessExits";

/** The doubts whose condition holds. */
export function doubtsWhere(conditions: Partial<Record<Doubt, boolean>>): Doubt[] {
  return (Object.keys(conditions) as Doubt[]).filter((doubt) => conditions[doubt]);
}
