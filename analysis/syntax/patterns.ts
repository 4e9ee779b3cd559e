import type { TSESTree } from "@typescript-eslint/utils";
import { staticNameOf } from "./expressions.js";

export interface Leaf {
  /** The name, or in an assignment the property, that is written. */
  readonly name: TSESTree.Node;
  /** The properties that lead to its value from the whole. */
  readonly keys: readonly string[];
}

/** The targets in a pattern that always get a fixed part of the value: no rest, no default. */
export function leavesOf(pattern: TSESTree.Node, keys: readonly string[] = []): Leaf[] {
  switch (pattern.type) {
    case "ObjectPattern":
      return pattern.properties.flatMap((property) => {
        const key = property.type === "Property" ? staticNameOf(property) : undefined;
        return key === undefined ? [] : leavesOf(property.value as TSESTree.Node, [...keys, key]);
      });
    case "ArrayPattern":
      return pattern.elements.flatMap((element, index) =>
        element ? leavesOf(element, [...keys, String(index)]) : [],
      );
    case "AssignmentPattern":
    case "RestElement":
      return [];
    default:
      return [{ name: pattern, keys }];
  }
}
