import { undisposedMembersIn } from "@scopewise/analysis";
import { remediesForUndisposedMember } from "@scopewise/codemod";
import { analysisOf, createRule } from "../create-rule.ts";
import { suggestionsOf } from "../suggestions.ts";

export default createRule({
  name: "require-member-disposal",
  meta: {
    type: "problem",
    docs: { description: "Require a class to release the resources that it makes and keeps", preset: "strict" },
    hasSuggestions: true,
    schema: [],
    messages: {
      noDisposer:
        "The class keeps the {{label}} that it made in `{{field}}`, and has no disposer. Add one that releases it.",
      missed:
        "The class keeps the {{label}} that it made in `{{field}}`, but `{{disposer}}` does not release it. Release it there.",
      addDisposer: "Add a disposer that releases what the class made.",
      releaseInDisposer: "Release `{{field}}` in `{{disposer}}`.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      const members = undisposedMembersIn(analysis);
      for (const member of members) {
        const { node, field, resource, disposer } = member;
        context.report({
          node,
          messageId: disposer ? "missed" : "noDisposer",
          data: { field, label: resource.label, disposer: disposer?.name },
          suggest: suggestionsOf(context, () => remediesForUndisposedMember(analysis, member, members)),
        });
      }
    },
  }),
});
