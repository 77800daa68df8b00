import { undisposedMembersIn } from "@scopewise/analysis";
import { analysisOf, createRule } from "../create-rule.ts";

export default createRule({
  name: "require-member-disposal",
  meta: {
    type: "problem",
    docs: { description: "Require a class to release the resources that it makes and keeps", preset: "strict" },
    schema: [],
    messages: {
      noDisposer:
        "The class keeps the {{label}} that it made in `{{field}}`, and has no disposer. Add one that releases it.",
      missed:
        "The class keeps the {{label}} that it made in `{{field}}`, but `{{disposer}}` does not release it. Release it there.",
    },
  },
  create: (context) => ({
    Program(): void {
      const analysis = analysisOf(context);
      for (const { node, field, resource, disposer } of undisposedMembersIn(analysis)) {
        context.report({
          node,
          messageId: disposer ? "missed" : "noDisposer",
          data: { field, label: resource.label, disposer: disposer?.name },
        });
      }
    },
  }),
});
