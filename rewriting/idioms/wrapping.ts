import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../../analysis/recognition/operations.js";
import { shapeOf, trustedAbsenceOf } from "../../analysis/recognition/shapes.js";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { isTypedFreely, keepsTypeInCallback } from "../../analysis/safety/same-type.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { roleIn } from "../chains/words.js";
import { areEquivalentTypes, hasTypeArguments } from "./typing.js";

/** A constructor call that a `map` can stand in for. */
export interface Wrapping {
  readonly value: TSESTree.Node;
  readonly role: Role;
  readonly keepsType: boolean;
  readonly treatsNullAlike: boolean;
}

function mappingRoleFor({ library, role }: Operation): Role | undefined {
  if (role === "of") return "map";
  if (role !== "ofNullable" || library.ofNullableQuirk) return undefined;
  return library.mapToNull === "empties" ? "map" : roleIn(library, "mapNullable");
}

function isChoiceOfLiteral(node: TSESTree.Node): boolean {
  if (node.type !== "ConditionalExpression") return false;
  return [node.consequent, node.alternate].some(
    (it) => it.type === "Literal" || isChoiceOfLiteral(it),
  );
}

/** A constructor widens `a ? "x" : "y"` to a string, and a callback does not. */
function widensUnion(file: LintedFile, creation: Operation, value: TSESTree.Node): boolean {
  const { type } = shapeOf(file, value);
  if (!type) return isTypeChecked(file) && isChoiceOfLiteral(value);
  const given = file.types?.checker.getNonNullableType(type);
  const held = shapeOf(file, creation.node).content().type;
  if (!given?.isUnion() || !held) return false;
  return !areEquivalentTypes(file, given, held) && !areEquivalentTypes(file, type, held);
}

/**
 * Reads `of(value)` or `ofNullable(value)` as a `map` to `value`. That `map` is to stand at `place`.
 */
export function wrappingOf(
  file: LintedFile,
  library: Library,
  result: TSESTree.Node,
  place: TSESTree.Node,
): Wrapping | undefined {
  const creation = operationOf(file, result);
  if (creation?.library !== library || creation.style !== "function") return undefined;
  const role = mappingRoleFor(creation);
  const value = creation.args.length === 1 ? argumentOf(creation, "value") : undefined;
  if (!role || !value || libraryOf(file, value)) return undefined;
  const keepsType =
    !hasTypeArguments(creation) &&
    // Some libraries type a `flatMap` as whatever its callback gives, even as the present variant.
    (place === result || !shapeOf(file, place).narrowedTo) &&
    !widensUnion(file, creation, value) &&
    (isTypedFreely(file, place) || keepsTypeInCallback(file, value));
  const treatsNullAlike =
    creation.role === "ofNullable" ||
    library.ofNull === library.mapToNull ||
    trustedAbsenceOf(file, value) === "never";
  return { value, role, keepsType, treatsNullAlike };
}
