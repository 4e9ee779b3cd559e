import { typeArgumentsOf } from "../analysis/recognition/idioms.js";
import { argumentOf, nameNodeOf, type Operation } from "../analysis/recognition/operations.js";
import { hasNullTypes, trustedAbsenceOf } from "../analysis/recognition/shapes.js";
import { isInert } from "../analysis/safety/inert.js";
import { mayBeStale } from "../analysis/safety/stale-narrowing.js";
import { constructorText, rename, replaceNode } from "../rewriting/chains/steps.js";
import { describe, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { yielding } from "./framework/overlaps.js";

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
    const { unlessClaimed, listeners } = yielding(file, report);
    function check(creation: Operation): void {
      const { library, node, style } = creation;
      const value = argumentOf(creation, "value");
      const absence = value && trustedAbsenceOf(file, value);
      if (!value || (absence !== "always" && (absence !== "never" || library.ofNullableQuirk)))
        return;
      if (mayBeStale(file, value)) return;
      const better = absence === "never" ? "of" : "empty";
      const canDropValue = style !== "piped" && isInert(file, value);
      const empty = canDropValue ? constructorText(file, creation, "empty") : undefined;
      const edits =
        better === "of" ? rename(file, creation, better) : replaceNode(file, node, empty);
      const nextStep = node.parent?.type === "MemberExpression" ? node.parent.parent : undefined;
      unlessClaimed([node, nextStep], {
        node: nameNodeOf(creation),
        messageId: absence,
        data: { value: describe(file, value, "This value"), better: wordFor(library, better) },
        remedy: { messageId: "useBetter", edits: typeArgumentsOf(creation) ? undefined : edits },
      });
    }
    return { ...listeners, ...onOperation(file, ["ofNullable"], check) };
  },
});
