import { provenAbsenceOf } from "../analysis/recognition/nullable-values.js";
import { argumentOf, nameNodeOf } from "../analysis/recognition/operations.js";
import { wordFor } from "../rewriting/chains/references.js";
import { describe, rename } from "../rewriting/chains/steps.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

export default createRule({
  name: "no-nullable-of",
  description: "Disallow passing a value that may be null or undefined to the strict constructor",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    nullable:
      "{{value}} {{isAbsent}} null or undefined, and then `{{of}}` throws. Use `{{ofNullable}}`.",
    useOfNullable: "Use `{{ofNullable}}`.",
  },
  create: ({ file, report }) =>
    onOperation(file, ["of"], (of) => {
      const value = argumentOf(of, "value");
      if (!value || of.library.ofNull !== "throws") return;
      const absence = provenAbsenceOf(file, value);
      if (!absence) return;
      claim(file, of.node);
      report({
        node: of.style === "piped" ? nameNodeOf(of) : value,
        messageId: "nullable",
        data: {
          value: describe(file, value, "This value"),
          isAbsent: absence === "always" ? "is" : "may be",
          of: of.name,
          ofNullable: wordFor(of.library, "ofNullable", "empty"),
        },
        remedy: { messageId: "useOfNullable", edits: rename(file, of, "ofNullable") },
      });
    }),
});
