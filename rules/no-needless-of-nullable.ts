import { argumentOf, nameNodeOf } from "../analysis/recognition/operations.js";
import { hasNullTypes, trustedAbsenceOf } from "../analysis/recognition/shapes.js";
import { isInert } from "../analysis/safety/inert.js";
import { wordFor } from "../analysis/spelling/references.js";
import { constructorText, describe, rename, replaceNode } from "../analysis/spelling/steps.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";

export default createRule({
  name: "no-needless-of-nullable",
  description: "Disallow the nullable constructor for a value that is never, or always, absent",
  preset: "strict",
  remedy: "suggestion",
  messages: {
    never: "{{value}} is never null or undefined. Use `{{better}}`, which says so.",
    always: "{{value}} is always null or undefined. Use `{{better}}`, which says so.",
    useBetter: "Use `{{better}}`.",
  },
  create({ file, report }) {
    if (file.types && !hasNullTypes(file)) return {};
    return onOperation(file, ["ofNullable"], (creation) => {
      const { library, node, style } = creation;
      const value = argumentOf(creation, "value");
      const absence = value && trustedAbsenceOf(file, value);
      if (!value || (absence !== "always" && (absence !== "never" || library.ofNullableQuirk)))
        return;
      const better = absence === "never" ? "of" : "empty";
      const canDropValue = style !== "piped" && isInert(file, value);
      const empty = canDropValue ? constructorText(file, creation, "empty") : undefined;
      report({
        node: nameNodeOf(creation),
        messageId: absence,
        data: { value: describe(file, value, "This value"), better: wordFor(library, better) },
        remedy: {
          messageId: "useBetter",
          edits: better === "of" ? rename(file, creation, better) : replaceNode(file, node, empty),
        },
      });
    });
  },
});
