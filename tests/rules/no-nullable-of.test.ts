import { testRule } from "../support/test-rule.js";

testRule("no-nullable-of", {
  valid: ["(name: string) => Option.of(name);", { code: "(a) => Option.of(a);", modes: ["js"] }],
  invalid: [
    {
      code: "Option.of(«null»);",
      modes: ["typed", "loose", "untyped", "js"],
      errors: [{ messageId: "nullable", suggest: ["useOfNullable", "Option.ofNullable(null);"] }],
    },
  ],
});
