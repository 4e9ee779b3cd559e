import type { TSESTree } from "@typescript-eslint/utils";
import { assumedPresenceOf, certainPresenceOf } from "../analysis/presence/presence.js";
import { placeOf } from "../analysis/presence/places.js";
import { absentValueGivenBy, isTestedByTwin } from "../analysis/recognition/idioms.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation, operationIn } from "../analysis/recognition/operations.js";
import type { TextEdit } from "../analysis/source.js";
import { wordFor, wordsFor } from "../rewriting/chains/references.js";
import { describe, replaceSteps, roleIn, step } from "../rewriting/chains/steps.js";
import { callOf } from "../analysis/syntax/expressions.js";
import { descendantsOf } from "../analysis/syntax/walk.js";
import { createRule } from "./create-rule.js";
import { type Applied, isApplied, onOperation } from "./framework/listeners.js";
import { yielding } from "./framework/overlaps.js";

const DELIBERATE = ["getOrThrow", "orElseThrow", "expect"] as const;

function throwOnPurpose(file: LintedFile, get: Operation): TextEdit[] | undefined {
  const role = get.role === "getError" ? undefined : roleIn(get.library, ...DELIBERATE);
  const message = '"Expected a value"';
  const args = { getOrThrow: [], orElseThrow: [`() => new Error(${message})`], expect: [message] };
  return role && replaceSteps(file, get, get, [step(role, ...args[role])]);
}

export default createRule({
  name: "no-unchecked-get",
  description: "Disallow reading an Option's value where it is not proven present",
  preset: "correctness",
  remedy: "suggestion",
  options: {
    defaults: { ban: false },
    schema: { ban: { type: "boolean", description: "Report every `get`, checked or not." } },
  },
  messages: {
    unchecked:
      "{{option}} may be {{empty}} here, and `{{get}}()` would throw. Check `{{test}}` first, or use {{alternatives}}.",
    empty:
      "{{option}} is {{empty}} here, so `{{get}}()` always throws. Reverse the check, or use {{alternatives}}.",
    twoCalls:
      "{{option}} is a new value each time, so the earlier check does not cover this `{{get}}()`. Keep the result in a variable, and check that.",
    lazy: "{{option}} is computed anew at each ask, so no check covers `{{get}}()`. Use {{alternatives}}.",
    asserted:
      "{{option}} may be empty here, and `!` hides that from the compiler. Check `{{test}}` first, or use {{alternatives}}.",
    banned: "`{{get}}()` is banned in this project. Use {{alternatives}}.",
    throwOnPurpose: "Throw on purpose with `{{deliberate}}`.",
  },
  create({ file, options, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);

    function dataOf({ library, subject, name, role }: Applied): Record<string, string | undefined> {
      const wantsError = role === "getError";
      const test = wantsError ? "isEmpty" : "isPresent";
      const deliberate = wordFor(library, ...DELIBERATE);
      const withMessage = deliberate === name ? " with a message" : "";
      const isResult = library.holdsError;
      return {
        option: describe(file, subject, isResult ? "This Result" : "This Option"),
        empty: isResult ? (wantsError ? "a success" : "an error") : "empty",
        get: name,
        test: `${wordFor(library, test)}${library.methods?.[test] ? "()" : ""}`,
        alternatives: wantsError
          ? wordsFor(library, ["fold"])
          : wordsFor(library, ["orElse", "orElseGet"], ["map"], DELIBERATE) + withMessage,
        deliberate,
      };
    }

    function faultOf(get: Applied): "unchecked" | "empty" | "twoCalls" | "lazy" | undefined {
      const { subject, role, library } = get;
      const [wanted, fatal] = role === "getError" ? ["empty", "present"] : ["present", "empty"];
      if ([wanted, "unreachable"].includes(assumedPresenceOf(file, subject))) return undefined;
      if (library.isLazy) return "lazy";
      if (certainPresenceOf(file, subject) === fatal) return "empty";
      const isCalled = !placeOf(file, subject) && [...descendantsOf(subject)].some(callOf);
      return isCalled && isTestedByTwin(file, subject) ? "twoCalls" : "unchecked";
    }

    function checkGet(get: Operation): void {
      if (!isApplied(get)) return;
      const messageId = options.ban && get.role === "get" ? "banned" : faultOf(get);
      if (!messageId) return;
      const edits = messageId !== "empty" ? throwOnPurpose(file, get) : undefined;
      const remedy = { messageId: "throwOnPurpose", edits } as const;
      unlessClaimed([get.node], {
        node: nameNodeOf(get),
        messageId,
        data: dataOf(get),
        remedy,
      });
    }

    return {
      ...listeners,
      ...onOperation(file, ["get", "getError"], checkGet, { companions: true }),
      TSNonNullExpression(node: TSESTree.TSNonNullExpression) {
        const read = operationIn(file, node.expression);
        if (!isApplied(read) || !absentValueGivenBy(file, read) || !faultOf(read)) return;
        const rewritten = throwOnPurpose(file, read);
        const edits = rewritten && [
          ...rewritten,
          { range: [node.range[1] - 1, node.range[1]], text: "" } as const,
        ];
        const remedy = { messageId: "throwOnPurpose", edits } as const;
        report({ node: nameNodeOf(read), messageId: "asserted", data: dataOf(read), remedy });
      },
    };
  },
});
