import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import type { Role } from "../libraries/roles.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { libraryOf } from "../recognition/sure-options.js";
import { roleIn } from "../spelling/steps.js";
import { keepsTypeInCallback, mapsLikeOf } from "./typing.js";

export function hasTypeArguments({ node }: Operation): boolean {
  return "typeArguments" in node && Boolean(node.typeArguments);
}

/** A constructor call that a `map` can stand in for. */
export interface Wrapping {
  readonly value: TSESTree.Node;
  readonly role: Role;
  readonly isSafe: boolean;
}

/** Reads a callback's result `of(value)` or `ofNullable(value)` as a `map` to `value`. */
export function wrappingOf(
  file: LintedFile,
  library: Library,
  result: TSESTree.Node,
): Wrapping | undefined {
  const creation = operationOf(file, result);
  const isOwn = creation?.library === library && creation.style === "function";
  const value = isOwn && creation.args.length === 1 ? argumentOf(creation, "value") : undefined;
  if (!creation || !value || libraryOf(file, value)) return undefined;
  const keepsType = !hasTypeArguments(creation) && keepsTypeInCallback(file, value);
  if (creation.role === "of") {
    return { value, role: "map", isSafe: keepsType && mapsLikeOf(file, library, value) };
  }
  if (creation.role !== "ofNullable" || library.ofNullableQuirk) return undefined;
  const role = library.mapToNull === "empties" ? "map" : roleIn(library, "mapNullable");
  return role && { value, role, isSafe: keepsType };
}
