import type { TSESTree } from "@typescript-eslint/utils";
import { UNWRAPPING } from "../libraries/roles.js";
import type { LintedFile } from "./linted-file.js";
import { nextStepOf, operationOn, valueReadsIn } from "./next-steps.js";
import { argumentOf, type Operation } from "./operations.js";
import { type Shape, UNKNOWN } from "./shape.js";
import { shapeOf } from "./shapes.js";

/** `inner.name` and `${inner}` take an Option for its value. Any other use may be right. */
function mayBeUsedAsOption(file: LintedFile, read: TSESTree.Node): boolean {
  const isValueUse = /^(BinaryExpression|MemberExpression|TemplateLiteral)$/;
  return !isValueUse.test(read.parent?.type ?? "") || operationOn(file, read) !== undefined;
}

function defaultShapeOf(file: LintedFile, step: Operation): Shape {
  const [eager, lazy] = [argumentOf(step, "fallback"), argumentOf(step, "onEmpty")];
  if (eager) return shapeOf(file, eager);
  return lazy ? shapeOf(file, lazy).returned() : UNKNOWN;
}

/**
 * Whether the step after one that nests Options expects the inner Option, and deals with it:
 * `.map(find).orElseGet(findAny)` is a fold, and `.map(find).map((it) => it.orElse(0))` is meant.
 */
export function isNestingConsumed(file: LintedFile, nesting: Operation): boolean {
  const next = nextStepOf(file, nesting);
  if (!next) return false;
  if (next.role === "flatten" || UNWRAPPING.includes(next.role)) return true;
  if (next.role === "orElse" || next.role === "orElseGet") {
    const fallback = defaultShapeOf(file, next);
    return fallback === UNKNOWN || fallback.library !== undefined;
  }
  const callback = argumentOf(next, "onPresent");
  if (!callback) return false;
  return valueReadsIn(file, callback)?.some((read) => mayBeUsedAsOption(file, read)) ?? true;
}
