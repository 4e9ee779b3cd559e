import type { TSESTree } from "@typescript-eslint/utils";
import { type Role, UNWRAPPING } from "../../analysis/libraries/roles.js";
import { isFresh } from "../../analysis/presence/fresh.js";
import { placeOf } from "../../analysis/presence/places.js";
import { certainPresenceOf } from "../../analysis/presence/presence.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { type Operation, operationIn } from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { isInert } from "../../analysis/safety/inert.js";
import type { TextEdit } from "../../analysis/source.js";
import { constantInitializerOf } from "../../analysis/syntax/bindings.js";
import { step } from "../chains/print.js";
import { replaceNode, replaceSteps } from "../chains/steps.js";
import { roleIn } from "../chains/words.js";

export const TESTS: readonly Role[] = ["isPresent", "isEmpty"];
const ALTERNATIVES: readonly Role[] = ["or", "orEager"];
export const FALLBACKS: readonly Role[] = [
  ...ALTERNATIVES,
  "orElse",
  "orElseGet",
  "mapOr",
  "mapOrDefault",
];

/** Whether the compiler needs the test to allow `o.value`, although we know its outcome. */
function isNeededByCompiler(file: LintedFile, subject: TSESTree.Node, presence: string): boolean {
  const { library, type, narrowedTo } = shapeOf(file, subject);
  if (!type || !library || !roleIn(library, "checkedGet") || narrowedTo === presence) return false;
  return !operationIn(file, constantInitializerOf(file, subject) ?? subject);
}

/**
 * Whether the Option of a test or a fallback is known to be present or empty, which makes that
 * operation pointless.
 */
export function settledPresenceOf(
  file: LintedFile,
  { role, subject }: Operation,
): "present" | "empty" | undefined {
  const presence = subject && !isFresh(file, subject) && certainPresenceOf(file, subject);
  if (!subject || (presence !== "present" && presence !== "empty")) return undefined;
  if (TESTS.includes(role))
    return isNeededByCompiler(file, subject, presence) ? undefined : presence;
  // A variable that starts empty and collects alternatives is a plain way to write a search.
  const isSearch = presence === "empty" && ALTERNATIVES.includes(role) && placeOf(file, subject);
  return isSearch ? undefined : presence;
}

/** Puts its outcome in the place of a test, unless evaluating the Option may have an effect. */
export function withOutcome(
  file: LintedFile,
  { node, style, subject }: Operation,
  outcome: string,
): TextEdit[] | undefined {
  if (!subject || style === "piped") return undefined;
  const made = operationIn(file, subject, "of", "empty");
  const canDrop = made ? made.args.every((it) => isInert(file, it)) : placeOf(file, subject);
  return canDrop ? replaceNode(file, node, outcome) : undefined;
}

export function withoutFallback(file: LintedFile, fallback: Operation): TextEdit[] | undefined {
  const { library, role } = fallback;
  if (ALTERNATIVES.includes(role)) return replaceSteps(file, fallback, fallback, []);
  const get = role.startsWith("orElse") ? roleIn(library, "get", "getOrThrow") : undefined;
  return get && replaceSteps(file, fallback, fallback, [step(get)]);
}

/** The unwrapping of an Option that cannot hold an absent value. */
export function neverAbsentReadIn(file: LintedFile, node: TSESTree.Node): Operation | undefined {
  const read = node.type === "CallExpression" ? operationIn(file, node, ...UNWRAPPING) : undefined;
  const { standsForNull, mapToNull, ofNull } = read?.library ?? {};
  return standsForNull && ofNull === "throws" && mapToNull !== "wraps" ? read : undefined;
}
