import type { TSESTree } from "@typescript-eslint/utils";
import { type Role, UNWRAPPING } from "../analysis/libraries/roles.js";
import { placeOf } from "../analysis/presence/places.js";
import { certainPresenceOf } from "../analysis/presence/presence.js";
import { nullComparisonOf, originOf } from "../analysis/recognition/idioms.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation, operationIn } from "../analysis/recognition/operations.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { isInert } from "../analysis/safety/inert.js";
import type { TextEdit } from "../analysis/source.js";
import { ownFallback } from "../analysis/spelling/fallbacks.js";
import { wordFor } from "../analysis/spelling/references.js";
import {
  describe,
  replaceNode,
  replaceSteps,
  roleIn,
  step,
  testEdits,
} from "../analysis/spelling/steps.js";
import { constantInitializerOf } from "../analysis/syntax/bindings.js";
import { createRule } from "./create-rule.js";
import { type Applied, isApplied, onOperation } from "./framework/listeners.js";
import { claim, yielding } from "./framework/overlaps.js";

const TESTS: readonly Role[] = ["isPresent", "isEmpty"];
const ALTERNATIVES: readonly Role[] = ["or", "orEager"];
const DEFAULTS: readonly Role[] = ["orElse", "orElseGet", "mapOr", "mapOrDefault"];

/** Where the compiler guards the value, a test that it cannot see through is still needed. */
function isNeededByCompiler(
  file: LintedFile,
  { library, subject }: Applied,
  presence: string,
): boolean {
  const { type, narrowedTo } = shapeOf(file, subject);
  if (!type || !roleIn(library, "checkedGet") || narrowedTo === presence) return false;
  return !operationIn(file, constantInitializerOf(file, subject) ?? subject);
}

function hasNoEffect(file: LintedFile, subject: TSESTree.Node): boolean {
  const made = operationIn(file, subject, "of", "empty");
  return made ? made.args.every((it) => isInert(file, it)) : placeOf(file, subject) !== undefined;
}

function withoutFallback(file: LintedFile, fallback: Applied): TextEdit[] | undefined {
  if (ALTERNATIVES.includes(fallback.role)) return replaceSteps(file, fallback, fallback, []);
  const get = fallback.role.startsWith("orElse")
    ? roleIn(fallback.library, "get", "getOrThrow")
    : undefined;
  return get && replaceSteps(file, fallback, fallback, [step(get)]);
}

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
      if (!isApplied(operation)) return;
      const { subject, role, name, library } = operation;
      const presence = certainPresenceOf(file, subject);
      if (presence !== "present" && presence !== "empty") return;
      const node = nameNodeOf(operation);
      const origin = originOf(file, subject);
      const option = operation.style === "piped" ? "This Option" : describe(file, subject);
      if (TESTS.includes(role)) {
        if (isNeededByCompiler(file, operation, presence)) return;
        claim(file, operation.node);
        const outcome = String((role === "isPresent") === (presence === "present"));
        const canDrop = operation.style !== "piped" && hasNoEffect(file, subject);
        const edits = canDrop ? replaceNode(file, operation.node, outcome) : undefined;
        unlessClaimed([origin], {
          node,
          messageId: "test",
          data: { option, presence, outcome },
          remedy: { messageId: "useOutcome", edits },
        });
      } else if (presence === "present") {
        const ofNullable = operationIn(file, subject, "of") && wordFor(library, "ofNullable");
        const data = {
          option,
          name,
          hint: ofNullable ? `, or use \`${ofNullable}\` if the value may be absent` : "",
        };
        claim(file, operation.node);
        unlessClaimed([origin], {
          node,
          messageId: "neverUsed",
          data,
          remedy: { messageId: "removeFallback", edits: withoutFallback(file, operation) },
        });
      } else if (!ALTERNATIVES.includes(role) || !placeOf(file, subject)) {
        // A variable that starts empty and collects alternatives is a plain way to write a search.
        claim(file, operation.node);
        unlessClaimed([origin], { node, messageId: "alwaysUsed", data: { option, name } });
      }
    }

    /** The unwrapping of an Option that cannot hold an absent value. */
    function unwrappingIn(node: TSESTree.Node): Applied | undefined {
      const read =
        node.type === "CallExpression" ? operationIn(file, node, ...UNWRAPPING) : undefined;
      const holdsNoAbsent = read?.library.ofNull === "throws" && read.library.mapToNull !== "wraps";
      return isApplied(read) && holdsNoAbsent && read.library.kind === "option" ? read : undefined;
    }

    return {
      ...listeners,
      ...onOperation(file, [...TESTS, ...ALTERNATIVES, ...DEFAULTS], check),
      BinaryExpression(node) {
        const comparison = nullComparisonOf(file, node);
        const read = comparison && unwrappingIn(comparison.value);
        if (!read) return;
        const { library, name, subject } = read;
        claim(file, read.node);
        const data = {
          name,
          better: wordFor(library, comparison.isEqual ? "isEmpty" : "isPresent", "isPresent"),
        };
        const edits = testEdits(file, { library, node }, node, subject, !comparison.isEqual);
        report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
      },
      LogicalExpression(node) {
        const read = node.operator === "??" ? unwrappingIn(node.left) : undefined;
        if (!read) return;
        claim(file, read.node);
        const { role, edits } = ownFallback(file, read.library, node, read.subject);
        const data = { name: read.name, better: wordFor(read.library, role ?? "orElse") };
        report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
      },
    };
  },
});
