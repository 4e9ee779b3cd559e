import { signatureOf } from "../analysis/libraries/roles.js";
import { isFresh } from "../analysis/presence/fresh.js";
import { isPresentByConstruction } from "../analysis/presence/origins.js";
import { originOf } from "../analysis/recognition/idioms.js";
import { nameNodeOf, type Operation, operationIn } from "../analysis/recognition/operations.js";
import { nullComparisonOf } from "../analysis/syntax/null-tests.js";
import { testWordFor } from "../rewriting/chains/comparisons.js";
import { ownFallback } from "../rewriting/chains/fallbacks.js";
import { testEdits } from "../rewriting/chains/steps.js";
import { describe, wordFor } from "../rewriting/chains/words.js";
import {
  FALLBACKS,
  neverAbsentReadIn,
  settledPresenceOf,
  TESTS,
  withOutcome,
  withoutFallback,
} from "../rewriting/idioms/known-outcomes.js";
import { createRule } from "./create-rule.js";
import { isApplied, onOperation } from "./framework/listeners.js";
import { claim, yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-constant-presence",
  description: "Disallow a presence test or a fallback whose outcome is already known",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    test: "{{option}} is always {{presence}} here, so this test is always {{outcome}}. Remove it, or test the Option that you meant.",
    neverUsed:
      "{{option}} is always present here, so the fallback of `{{name}}` is never used. Remove it{{hint}}.",
    alwaysUsed:
      "{{option}} is always empty here, so `{{name}}` always gives its fallback. Use the fallback itself.",
    value:
      "`{{name}}` never gives null or undefined: it throws for an empty Option. Use `{{better}}`.",
    useOutcome: "Replace the test with `{{outcome}}`.",
    removeFallback: "Remove the fallback.",
    useBetter: "Use `{{better}}`.",
  },
  create({ file, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);

    function check(operation: Operation): void {
      const presence = settledPresenceOf(file, operation);
      if (!presence || !isApplied(operation)) return;
      const { subject, role, name, library } = operation;
      // A default after the author's own check is harmless, and the alternative is a `get` that throws.
      const isDefault = presence === "present" && signatureOf(role).gives === "value";
      if (isDefault && !isPresentByConstruction(file, subject)) return;
      const node = nameNodeOf(operation);
      const origin = [originOf(file, subject)];
      const option = operation.style === "piped" ? "This Option" : describe(file, subject);
      claim(file, operation.node);
      if (TESTS.includes(role)) {
        const outcome = String((role === "isPresent") === (presence === "present"));
        const data = { option, presence, outcome };
        const edits = withOutcome(file, operation, outcome);
        const remedy = { messageId: "useOutcome", edits } as const;
        unlessClaimed(origin, { node, messageId: "test", data, remedy });
      } else if (presence === "present") {
        const ofNullable = operationIn(file, subject, "of") && wordFor(library, "ofNullable");
        const hint = ofNullable ? `, or use \`${ofNullable}\` if the value may be absent` : "";
        const edits = withoutFallback(file, operation);
        const remedy = { messageId: "removeFallback", edits } as const;
        unlessClaimed(origin, {
          node,
          messageId: "neverUsed",
          data: { option, name, hint },
          remedy,
        });
      } else {
        unlessClaimed(origin, { node, messageId: "alwaysUsed", data: { option, name } });
      }
    }

    return {
      ...listeners,
      ...onOperation(file, [...TESTS, ...FALLBACKS], check, {
        ignoresTagOf: (it) => isFresh(file, it),
      }),
      BinaryExpression(node) {
        const comparison = nullComparisonOf(file, node);
        const read = comparison && neverAbsentReadIn(file, comparison.value);
        if (!comparison || !isApplied(read)) return;
        const { library, name, subject } = read;
        claim(file, read.node);
        const data = { name, better: testWordFor(library, !comparison.isEqual) };
        const edits = testEdits(file, { library, node }, node, subject, !comparison.isEqual);
        report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
      },
      LogicalExpression(node) {
        const read = node.operator === "??" ? neverAbsentReadIn(file, node.left) : undefined;
        if (!isApplied(read)) return;
        claim(file, read.node);
        const { role, edits } = ownFallback(file, read.library, node, read.subject);
        const data = { name: read.name, better: wordFor(read.library, role ?? "orElse") };
        report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
      },
    };
  },
});
