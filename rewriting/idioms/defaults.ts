import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { type Operation, operationIn } from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { variableOf } from "../../analysis/syntax/bindings.js";
import { typeOf } from "../../analysis/types/absence.js";
import { areEquivalentTypes } from "./typing.js";

const KEYWORDS: Readonly<Record<string, string>> = {
  TSBigIntKeyword: "bigint",
  TSBooleanKeyword: "boolean",
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
};

/** The written type of an Option's value: the `T` of `Option<T>`, or that of a wrapped variable. */
function writtenValueTypeOf(file: LintedFile, option: TSESTree.Node): TSESTree.Node | undefined {
  const [wrapped] = operationIn(file, option, "ofNullable")?.args ?? [];
  const type = variableOf(file, wrapped ?? option)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  if (wrapped) return type;
  return type?.type === "TSTypeReference" ? type.typeArguments?.params[0] : undefined;
}

/** Whether an annotation says that the Option holds the literal's primitive type, or another. */
export function isAnnotatedAs(
  file: LintedFile,
  option: TSESTree.Node,
  literal: TSESTree.Node,
): boolean | undefined {
  const type = writtenValueTypeOf(file, option);
  if (!type || literal.type !== "Literal" || literal.value === null) return undefined;
  const members = type.type === "TSUnionType" ? type.types : [type];
  const primitives = members.flatMap((member) => KEYWORDS[member.type] ?? []);
  return primitives.length > 0 ? primitives.includes(typeof literal.value) : undefined;
}

/**
 * Whether a lazy default such as `() => "none"` is of the type that the Option holds. If so, it
 * does not matter that the callback widens the literal. Without types this is assumed, unless an
 * annotation says otherwise.
 */
export function isOfHeldType(
  file: LintedFile,
  { subject, node }: Operation,
  literal: TSESTree.Node,
): boolean {
  if (!subject) return false;
  const { types } = file;
  const [held, given] = [shapeOf(file, subject).content().type, shapeOf(file, node).type];
  const own = types && typeOf(types, literal);
  if (!held || !own) return isAnnotatedAs(file, subject, literal) ?? true;
  const widened = types.checker.getBaseTypeOfLiteralType(own);
  return types.checker.isTypeAssignableTo(widened, held) || areEquivalentTypes(file, held, given);
}
