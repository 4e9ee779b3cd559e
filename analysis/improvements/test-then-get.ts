import type { TSESTree } from "@typescript-eslint/utils";
import { placeOf } from "../presence/places.js";
import { bundled } from "../libraries/rows/bundled.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationOf } from "../recognition/operations.js";
import { trustedAbsenceOf } from "../recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../recognition/sure-options.js";
import { fitsTypeOf, isBoolean } from "../rewrite/proof/inference.js";
import { isInert } from "../safety/inert.js";
import { textFor } from "../safety/parentheses.js";
import { chainText, replaceNode, roleIn, type Step, step } from "../spelling/steps.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import { enclosingFunction } from "../syntax/functions.js";
import type { Choice, Outcome } from "./choices.js";
import { type Guard, guardOf, reliesOnCondition } from "./guards.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { callbackOf, type Reads, readsOf } from "./reads.js";
import { acceptsDefault, isTypeChecked, keepsTypeInCallback } from "./typing.js";
import { wrappingOf } from "./wrapping.js";

interface Plan {
  readonly steps: readonly Step[];
  readonly keepsTypes: boolean;
}

function thunkOf(file: LintedFile, { subject }: Guard, code: TSESTree.Node): string | undefined {
  return callbackOf(file, subject, { code, gets: [], usesOtherwise: false, isSteady: true });
}

/** The last step of a chain that holds `value`, and otherwise gives or throws `absent`. */
export function wayOut(
  file: LintedFile,
  guard: Guard,
  value: TSESTree.Node,
  absent: Outcome,
): Plan | undefined {
  const { library } = guard.operation;
  const { value: fallback, isThrown } = absent;
  const literal = isThrown ? undefined : absentLiteralOf(file, fallback);
  const toNullable = literal && roleIn(library, literal === "null" ? "toNull" : "toUndefined");
  if (toNullable) return { steps: [step(toNullable)], keepsTypes: true };
  const isAccepted = isThrown || acceptsDefault(file, library, fallback, value);
  if (!isThrown && isInert(file, fallback) && roleIn(library, "orElse")) {
    return { steps: [step("orElse", textFor(file, fallback, "argument"))], keepsTypes: isAccepted };
  }
  const role = roleIn(library, isThrown ? "orElseThrow" : "orElseGet");
  const thunk = role && thunkOf(file, guard, fallback);
  if (!role || !thunk) return undefined;
  // Some libraries take only an Error from the callback.
  const keepsTypes = isThrown
    ? library.widensDefault || fallback.type === "NewExpression" || !isTypeChecked(file)
    : isAccepted && keepsTypeInCallback(file, fallback, value);
  return { steps: [step(role, thunk)], keepsTypes };
}

/** The choice gives the Option itself or another. */
function planAlternative(file: LintedFile, guard: Guard, other: TSESTree.Node): Plan | undefined {
  const { library } = guard.operation;
  if (operationOf(file, other)?.role === "empty") {
    return guard.condition && { steps: [], keepsTypes: true };
  }
  if (libraryOfSureOption(file, other) !== library) return undefined;
  const keepsTypes = !isTypeChecked(file) || fitsTypeOf(file, other, guard.subject, "model");
  if (isInert(file, other) && roleIn(library, "orEager")) {
    return { steps: [step("orEager", textFor(file, other, "argument"))], keepsTypes };
  }
  const thunk = roleIn(library, "or") && thunkOf(file, guard, other);
  return thunk
    ? {
        steps: [step("or", thunk)],
        keepsTypes: keepsTypes || (library.widensDefault && !file.types),
      }
    : undefined;
}

/** The choice gives an Option made from the value, or the empty one. */
function planFlatMap(file: LintedFile, guard: Guard, reads: Reads): Plan | undefined {
  const { library } = guard.operation;
  const wrapping = wrappingOf(file, library, reads.code);
  if (wrapping && reads.gets.includes(wrapping.value)) return { steps: [], keepsTypes: true };
  const mapping = wrapping?.isSafe ? wrapping : undefined;
  const callback = callbackOf(
    file,
    guard.subject,
    mapping ? { ...reads, code: mapping.value } : reads,
  );
  return callback
    ? { steps: [step(mapping?.role ?? "flatMap", callback)], keepsTypes: true }
    : undefined;
}

/** The choice gives something made from the value, or else something other. */
function planFold(file: LintedFile, guard: Guard, reads: Reads, absent: Outcome): Plan | undefined {
  const { library } = guard.operation;
  const { code } = reads;
  const callback = callbackOf(file, guard.subject, reads);
  if (!callback) return undefined;
  const keepsOwnType = keepsTypeInCallback(file, code, absent.value);
  const survivesMap = library.mapToNull === "wraps" || trustedAbsenceOf(file, code) === "never";
  const ending =
    survivesMap && !libraryOf(file, code) ? wayOut(file, guard, code, absent) : undefined;
  if (ending) {
    return {
      steps: [step("map", callback), ...ending.steps],
      keepsTypes: keepsOwnType && ending.keepsTypes,
    };
  }
  const thunk = !absent.isThrown && roleIn(library, "fold") && thunkOf(file, guard, absent.value);
  if (!thunk) return undefined;
  // Elsewhere both callbacks must give one type.
  const isUnited =
    library === bundled ||
    !isTypeChecked(file) ||
    (fitsTypeOf(file, code, absent.value, "model") &&
      fitsTypeOf(file, absent.value, code, "model"));
  const keepsTypes = keepsOwnType && isUnited && keepsTypeInCallback(file, absent.value, code);
  return { steps: [step("fold", thunk, callback)], keepsTypes };
}

function planFor(file: LintedFile, guard: Guard, reads: Reads, absent: Outcome): Plan | undefined {
  const { code, gets, usesOtherwise } = reads;
  if (placeOf(file, code) === placeOf(file, guard.subject)) {
    return absent.isThrown ? undefined : planAlternative(file, guard, absent.value);
  }
  if (usesOtherwise || gets.length === 0) return undefined;
  if (gets[0] === code) return wayOut(file, guard, code, absent);
  const isEmpty = !absent.isThrown && operationOf(file, absent.value)?.role === "empty";
  const isOption = isEmpty && libraryOfSureOption(file, code) === guard.operation.library;
  return isOption ? planFlatMap(file, guard, reads) : planFold(file, guard, reads, absent);
}

/** `o.isPresent() ? f(o.get()) : d`, in any of the forms of a choice. */
export function choiceOnPresence(file: LintedFile, choice: Choice): Improvement | undefined {
  const guard = guardOf(file, choice.test);
  if (!guard) return undefined;
  const { subject, operation, isPositive, condition } = guard;
  const [present, absent] = isPositive
    ? [choice.ifTrue, choice.ifFalse]
    : [choice.ifFalse, choice.ifTrue];
  const whenAbsent = readsOf(file, subject, absent.value);
  if (present.isThrown || whenAbsent.usesOtherwise || whenAbsent.gets.length > 0) return undefined;
  const reads = readsOf(file, subject, present.value);
  const plan = planFor(file, guard, reads, absent);
  if (!plan || reliesOnCondition(file, guard, present.value)) return undefined;
  const steps = [...guard.steps, ...plan.steps];
  return {
    node: choice.test,
    better: steps.length > 0 ? summaryOf(operation.library, steps) : "the Option itself",
    edits: choice.replaceBy(chainText(file, operation, subject, steps)),
    isSafe: plan.keepsTypes && reads.isSteady && isConditionSafe(file, condition),
  };
}

/** Some libraries take only a boolean from a predicate. */
export function isConditionSafe(file: LintedFile, condition: Reads | undefined): boolean {
  return (
    !condition || (condition.isSteady && (!isTypeChecked(file) || isBoolean(file, condition.code)))
  );
}

/** `o.isPresent() && p(o.get())` as a value. */
export function conditionOnValue(
  file: LintedFile,
  node: TSESTree.LogicalExpression,
): Improvement | undefined {
  const { parent } = node;
  const isTest =
    ("test" in parent && parent.test === node) || /^(Logical|Unary)Expression$/.test(parent.type);
  const guard = isTest ? undefined : guardOf(file, node);
  if (!guard?.condition || !isBoolean(file, node.right)) return undefined;
  const { operation, subject, condition } = guard;
  const direct = roleIn(operation.library, "isPresentAnd");
  const steps = direct
    ? guard.steps.map(({ args }) => step(direct, ...args))
    : [...guard.steps, step("isPresent")];
  // Kept in a constant, the condition may narrow what follows.
  const later = parent.type === "VariableDeclarator" ? (enclosingFunction(node) ?? file.ast) : node;
  const narrowsOption = operation.library.presentTypes && isTypeChecked(file) && later !== node;
  return {
    node,
    better: summaryOf(operation.library, steps),
    edits: replaceNode(file, node, chainText(file, operation, subject, steps)),
    isSafe: condition.isSteady && !narrowsOption && !reliesOnCondition(file, guard, later),
  };
}
