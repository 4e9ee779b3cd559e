import type { Reason } from "../../../analysis/safety/reasons.js";
import { commentsIn } from "../../../analysis/syntax/comments.js";
import type { Replacement } from "../../chains/draft.js";
import type { Context } from "../context.js";
import { deliveredBy } from "../patterns/alternatives.js";
import type { Reading } from "../patterns/fork.js";
import { codeOf, optionalReadsIn } from "../reading/links.js";
import { hasNoDefault, isFlat, isLong, passesValue } from "./measures.js";

// Judges a chain by the steps that it turned out to need: a `filter` or a `fold` has to be earned.

/** A chain gives a value, is assigned to a variable, declares the checked value or runs an effect. */
export type ChainUse = "value" | "assignment" | "binding" | "effect";

/** Checks of so few lines are not worth a chain with a `filter`, which takes twice as many. */
const FEW_LINES = 2;
/** The most lines that a chain with a `filter` may add to a ternary. */
const MOST_ADDED_LINES = 2;

export function whyNotSteps(
  { source, options }: Context,
  reading: Reading,
  use: ChainUse,
  { roles = [], range, text }: Replacement,
): Reason | undefined {
  const { tested, success, branching } = reading;
  const link = tested.at(-1);
  if (!link) return undefined;
  const result = deliveredBy(success);
  const folds = roles.includes("fold") || roles.includes("match");
  const filters = tested.some((it) => it.filters.length > 0);
  // Such as `age < 18`: more than a test that the value is there, or of its type.
  const validates = tested.some((it) => it.filters.some((filter) => !it.checks.includes(filter)));

  // `if (!user || user.banned) throw error;` would have to be read backwards.
  if (validates && (tested.length === 1 || use === "binding")) return "flat";
  // `filter` keeps what passes, and `isEmpty` then denies it: two negations for one `if`.
  if (validates && roles.includes("isEmpty")) return "flat";
  // `const city = user?.city; if (city) show(city);` is a site only thanks to its `?.`.
  const isHalfHidden = tested.length < options.minChecks && use !== "binding";
  if (isHalfHidden && (folds || use === "effect")) return "flat";
  // `state != null && state.style != null ? state.style.color : null` has no default: that is `?.`.
  const onlyReads = isFlat(reading) && result && !passesValue(source, result, link);
  if (folds && onlyReads && hasNoDefault(source, reading)) return "flat";
  if (folds && !result && (filters || tested.some((it) => isLong(source, codeOf(it), 1))))
    return "body";
  // The comments on the two branches of a ternary would have no branches to stand by.
  if (branching.type === "ConditionalExpression" && commentsIn(source, branching.range).length > 0)
    return "flat";
  // One look-up of a ladder is always that short, and so is `date ? parse(date) : null`.
  const isRung = use === "binding" && optionalReadsIn(link).length === 0;
  const isAskedFor = tested.length === 1 && (options.minChecks === 1 || isRung);
  const lines = source.text.slice(...range).split("\n").length;
  const isOutgrown = text.split("\n").length > lines + MOST_ADDED_LINES;
  const isShort =
    lines <= FEW_LINES || (branching.type !== "IfStatement" && (isHalfHidden || isOutgrown));
  return filters && isShort && !isAskedFor ? "flat" : undefined;
}
