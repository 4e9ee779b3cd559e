import { format, resolveConfig } from "prettier";

const PRESETS = { correctness: "🎯", recommended: "✅", strict: "🔒", all: "🌐" };

/** @type {import("eslint-doc-generator").GenerateOptions} */
export default {
  configEmoji: Object.entries(PRESETS),
  ignoreConfig: Object.keys(PRESETS).map((preset) => `flat/${preset}`),
  ruleDocSectionInclude: ["Incorrect", "Correct", "With types", "When to switch it off"],
  postprocess: async (content, filepath) =>
    format(content, { ...(await resolveConfig(filepath)), filepath }),
};
