import { format, resolveConfig } from "prettier";

/** The `docs` script writes the headers of the rule pages and the table of rules from the build. */
export default {
  pathRuleDoc: "../../docs/rules/{name}.md",
  pathRuleList: "../../docs/rules.md",
  configEmoji: [["strict", "🔒"]],
  ruleDocSectionInclude: ["Wrong", "Right", "Options", "Known misses", "When to turn it off"],
  // Every page has an Options section, also to say that there are none.
  ruleDocSectionOptions: false,
  postprocess: async (content, filepath) => format(content, { ...(await resolveConfig(filepath)), filepath }),
};
