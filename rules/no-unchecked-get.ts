import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nounFor } from "../analysis/libraries/library.js";
import { type Cast, castsAwayNull, sideCastOf, variantCastOf } from "../analysis/presence/casts.js";
import { placeOrSignalOf } from "../analysis/presence/places.js";
import { certainPresenceOf, isProven } from "../analysis/presence/presence.js";
import { absentValueGivenBy, isTestedByTwin } from "../analysis/recognition/idioms.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation, operationIn } from "../analysis/recognition/operations.js";
import type { TextEdit } from "../analysis/source.js";
import { callOf } from "../analysis/syntax/expressions.js";
import { descendantsOf } from "../analysis/syntax/walk.js";
import { step } from "../rewriting/chains/print.js";
import { replaceSteps } from "../rewriting/chains/steps.js";
import { describe, roleIn, wordFor, wordsFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { type Applied, isApplied, onOperation } from "./framework/listeners.js";
import { yielding } from "./framework/overlaps.js";

const DELIBERATE = ["getOrThrow", "orElseThrow", "expect"] as const;
const MATCHES = ["fold", "foldPresentFirst", "match"] as const;

type Wanted = "present" | "empty";

/** The error of a Result can be read only where it is "empty". */
function wantedBy({ role }: Operation): Wanted {
  return role === "getError" ? "empty" : "present";
}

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
    lazy: "{{option}} is computed again each time it is read, so no check covers `{{get}}()`. Use {{alternatives}}.",
    asserted:
      "{{option}} may be {{empty}} here, and `!` hides that from the compiler. Check `{{test}}` first, or use {{alternatives}}.",
    cast: "{{option}} may be {{empty}} here, and the cast hides that from the compiler. Check `{{test}}` first, or use {{alternatives}}.",
    banned: "`{{get}}()` is banned in this project. Use {{alternatives}}.",
    throwOnPurpose: "Throw on purpose with `{{deliberate}}`.",
  },
  create({ file, options, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);

    function dataOf(
      library: Library,
      subject: TSESTree.Node,
      wanted: Wanted,
      name?: string,
    ): Record<string, string | undefined> {
      const wantsError = wanted === "empty";
      const deliberate = wordFor(library, ...DELIBERATE);
      const withMessage = name && deliberate === name ? " with a message" : "";
      const waysOut = library.holdsError ? MATCHES : (["map"] as const);
      return {
        option: describe(file, subject, `This ${nounFor(library)}`),
        empty: library.holdsError ? (wantsError ? "a success" : "an error") : "empty",
        get: name,
        test: wordFor(library, wantsError ? "isEmpty" : "isPresent"),
        alternatives: wantsError
          ? wordsFor(library, MATCHES)
          : wordsFor(library, ["orElse", "orElseGet"], waysOut, DELIBERATE) + withMessage,
        deliberate,
      };
    }

    function faultOf(get: Applied): "unchecked" | "empty" | "twoCalls" | "lazy" | undefined {
      const { subject, library } = get;
      const wanted = wantedBy(get);
      if (isProven(file, subject, wanted)) return undefined;
      if (library.isLazy) return "lazy";
      const certain = certainPresenceOf(file, subject);
      if (certain === (wanted === "present" ? "empty" : "present")) return "empty";
      const isCalled = !placeOrSignalOf(file, subject) && [...descendantsOf(subject)].some(callOf);
      return isCalled && isTestedByTwin(file, subject) ? "twoCalls" : "unchecked";
    }

    /** `o.orElse(null)!` and `o.extract() as User`. `removal` takes the `!` or the cast away. */
    function checkAssertion(
      node: TSESTree.TSNonNullExpression | Cast,
      removal: TextEdit | undefined,
    ): void {
      const read = operationIn(file, node.expression);
      if (!isApplied(read) || !absentValueGivenBy(file, read)) return;
      // In `o.orElse(null)! as User`, the `!` has the report.
      if (node.expression.type === "TSNonNullExpression") return;
      const isCast = node.type !== "TSNonNullExpression";
      if ((isCast && !castsAwayNull(file, node)) || !faultOf(read)) return;
      const rewritten = throwOnPurpose(file, read);
      const edits = rewritten && [...rewritten, ...(removal ? [removal] : [])];
      report({
        node: nameNodeOf(read),
        messageId: isCast ? "cast" : "asserted",
        data: dataOf(read.library, read.subject, "present"),
        remedy: { messageId: "throwOnPurpose", edits },
      });
    }

    function checkCast(node: Cast): void {
      const cast = sideCastOf(file, node) ?? variantCastOf(file, node);
      // The cast stays, since it may also narrow the type of the value.
      if (!cast) return checkAssertion(node, undefined);
      const { library, subject, variant } = cast;
      // Nothing can be read from an Option that is cast to its empty variant.
      if (variant === "empty" && !library.holdsError) return;
      if (isProven(file, subject, variant)) return;
      report({ node, messageId: "cast", data: dataOf(library, subject, variant) });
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
        data: dataOf(get.library, get.subject, wantedBy(get), get.name),
        remedy,
      });
    }

    return {
      ...listeners,
      ...onOperation(file, ["get", "getError"], checkGet, { companions: true }),
      TSAsExpression: checkCast,
      TSTypeAssertion: checkCast,
      TSNonNullExpression(node) {
        checkAssertion(node, { range: [node.range[1] - 1, node.range[1]], text: "" });
      },
    };
  },
});
