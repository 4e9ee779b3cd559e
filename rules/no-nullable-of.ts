import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { inferredShapeOf } from "../analysis/recognition/inferred-shape.js";
import { argumentOf, nameNodeOf, operationIn } from "../analysis/recognition/operations.js";
import { hasNullTypes, shapeOf, trustedAbsenceOf } from "../analysis/recognition/shapes.js";
import { wordFor } from "../analysis/spelling/references.js";
import { describe, rename } from "../analysis/spelling/steps.js";
import { constantInitializerOf } from "../analysis/syntax/bindings.js";
import { mentionsAround, pathSpelledBy } from "../analysis/syntax/mentions.js";
import { descendantsOf } from "../analysis/syntax/walk.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";

/** Without the checker, any earlier mention of a nullable name may be the test that narrows it. */
function mayBeNarrowed(file: LintedFile, value: TSESTree.Node): boolean {
  return [...descendantsOf(value)].some((part) => {
    const path = pathSpelledBy(file, part);
    const isOptionalLink = part.parent?.type === "MemberExpression" && part.parent.optional;
    if (
      !path ||
      !(
        isOptionalLink ||
        part.parent?.type === "ChainExpression" ||
        inferredShapeOf(file, part).absence === "maybe"
      )
    )
      return false;
    const initializer = constantInitializerOf(file, part);
    if (initializer && inferredShapeOf(file, initializer).absence === "never") return true;
    return mentionsAround(file, file.ast, path).some(
      (mention) =>
        mention.range[0] < part.range[0] &&
        !path.variable?.identifiers.some((declared) => declared === mention) &&
        !operationIn(file, mention.parent, "of", "ofNullable"),
    );
  });
}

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
      const absence = trustedAbsenceOf(file, value);
      if (absence !== "always" && absence !== "maybe") return;
      const isChecked = hasNullTypes(file) && shapeOf(file, value).type !== undefined;
      if (!isChecked && mayBeNarrowed(file, value)) return;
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
