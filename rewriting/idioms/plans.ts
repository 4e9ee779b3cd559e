import type { TSESTree } from "@typescript-eslint/utils";
import { placeOf } from "../../analysis/presence/places.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { operationOf } from "../../analysis/recognition/operations.js";
import { shapeOf, trustedAbsenceOf } from "../../analysis/recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../../analysis/recognition/sure-options.js";
import { doubt } from "../../analysis/safety/gate.js";
import { isInert } from "../../analysis/safety/inert.js";
import { fitsTypeOf, writtenTypeFor } from "../../analysis/safety/inference.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import type { Draft } from "../chains/draft.js";
import { needsWidening, valueEnding } from "../chains/endings.js";
import { isStatement } from "../chains/outcomes.js";
import { type Step, step } from "../chains/print.js";
import { roleIn } from "../chains/words.js";
import { bindGets } from "./callbacks.js";
import { isAnnotatedAs } from "./defaults.js";
import type { Guard } from "./guards.js";
import { onlyGets, type Reads } from "./reads.js";
import { hasTypeArguments } from "./typing.js";
import { wrappingOf } from "./wrapping.js";

/** `o`, or `of(o.get())`. */
function givesOptionItself(file: LintedFile, guard: Guard, { code, gets }: Reads): boolean {
  if (placeOf(file, code) === placeOf(file, guard.subject)) return true;
  const wrapping = wrappingOf(file, guard.operation.library, code, code);
  // Where an Option can hold null, `ofNullable` of its value is not that Option.
  return wrapping?.role === "map" && wrapping.keepsType && gets.includes(wrapping.value);
}

/** `o.isPresent() ? o : other` is `o.or(() => other)`. */
function planAlternative(
  draft: Draft,
  { subject }: Guard,
  other: TSESTree.Node,
): Step[] | undefined {
  const { source, library } = draft;
  const creation = operationOf(source, other);
  if (creation?.role === "empty") {
    if (hasTypeArguments(creation)) doubt("inference");
    return [];
  }
  const { type, absence } = shapeOf(source, other);
  const isUnknown = !type && absence === "unknown" && !libraryOf(source, other);
  if (!isUnknown && (libraryOf(source, other) !== library || absence === "maybe")) return undefined;
  const role = isInert(source, other) ? roleIn(library, "orEager", "or") : roleIn(library, "or");
  if (!role) return undefined;
  if (libraryOfSureOption(source, other) !== library) doubt("inference");
  const isWide = needsWidening(
    draft,
    role,
    () => !draft.widens(role) && fitsTypeOf(source, other, subject, "model"),
  );
  if (role === "orEager") return [step(role, draft.expression(other, "argument"))];
  draft.requireMovable([other]);
  return [{ ...step(role, draft.arrow(undefined, draft.expression(other, "arrowBody"))), isWide }];
}

/** `o.isPresent() ? find(o.get()) : empty()` is a `flatMap`, or a `map` if it only wraps. */
function planFlatMap(draft: Draft, { subject }: Guard, { code, gets }: Reads): Step[] {
  const wrapping = wrappingOf(draft.source, draft.library, code, code);
  const short = wrapping?.keepsType && wrapping.treatsNullAlike ? wrapping : undefined;
  const result = short?.value ?? code;
  const { name, edits } = bindGets(draft, subject, [result], gets);
  return [
    step(short?.role ?? "flatMap", draft.arrow(name, draft.expression(result, "arrowBody", edits))),
  ];
}

/** The steps for a choice between the code of `reads`, for a present Option, and `absent`. */
export function planChoice(
  draft: Draft,
  guard: Guard,
  reads: Reads,
  absent: TSESTree.Node,
): Step[] | undefined {
  const { source, library } = draft;
  const { subject } = guard;
  const { code, gets } = reads;
  if (givesOptionItself(source, guard, reads))
    return isStatement(absent) ? undefined : planAlternative(draft, guard, absent);
  if (!onlyGets(reads)) return undefined;
  const givesValue = gets[0] === code;
  const isEmpty = operationOf(source, absent)?.role === "empty";
  if (!givesValue && isEmpty && libraryOfSureOption(source, code) === library)
    return planFlatMap(draft, guard, reads);

  const failureFits =
    (givesValue && !source.types && isAnnotatedAs(source, subject, absent)) || undefined;
  const branches = { success: [code], failure: [absent], failureFits };
  const absence = trustedAbsenceOf(source, code);
  const steps = valueEnding(draft, branches, bindGets(draft, subject, [code], gets), {
    givesValue,
    absence,
  });
  // `() => "none"` gives a `string`, and only types could show that the other branch does too.
  const inCallback = steps.at(-1)?.role === "orElse" ? [code] : [code, absent];
  const mayBeOtherType = (it: TSESTree.Node): boolean =>
    it.type === "Literal" &&
    (typeof it.value === "string" || (givesValue && isAnnotatedAs(source, subject, it) === false));
  const mayWiden =
    !source.types && !failureFits && !writtenTypeFor(code) && inCallback.some(mayBeOtherType);
  if (mayWiden && isTypeChecked(source)) doubt("inference");
  return steps;
}
