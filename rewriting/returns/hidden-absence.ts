import type { TSESTree } from "@typescript-eslint/utils";
import { textOf } from "../../analysis/source.js";
import { constantInitializerOf } from "../../analysis/syntax/bindings.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { typeOf } from "../../analysis/types/absence.js";
import { reliableTypeOf } from "../../analysis/types/reliable.js";
import type { Absent, TypedFile } from "./conversion.js";
import { absentsIn } from "./value-types.js";

/** The text of everything that the function tests, or loops over, before it reaches `node`. */
function testsBefore(file: TypedFile, node: TSESTree.Node): string[] {
  const tests: string[] = [];
  const isEarlier = ({ range }: TSESTree.Node): boolean => range[0] < node.range[0];
  for (const at of descendantsOf(enclosingFunction(node) ?? node, isEarlier)) {
    if (!isEarlier(at)) break;
    if ("test" in at && at.test) tests.push(textOf(file, at.test));
    if (at.type === "ForInStatement" || at.type === "ForOfStatement") {
      tests.push(textOf(file, at.left), textOf(file, at.right));
    }
    // `cache[key] = value; return cache[key];`
    if (at.type === "AssignmentExpression") tests.push(textOf(file, at.left));
  }
  return tests;
}

/** Whether an earlier test is about the read, as `items.length > 0` is about `items[0]`. */
function isGuarded(
  file: TypedFile,
  result: TSESTree.Node,
  parts: readonly TSESTree.Node[],
): boolean {
  const names = parts
    .filter(({ type }) => type !== "Literal" && type !== "ThisExpression")
    .map((part) => textOf(file, part).replace(/[^\w]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\w$])(${names.join("|")})(?![\\w$])`);
  return names.length > 0 && testsBefore(file, result).some((test) => pattern.test(test));
}

/**
 * Whether a result may be the absent value that its function's type does not list. An unguarded
 * `users[id]` is undefined for an unknown id, though its type is `User`; a cast may hide either.
 */
export function hidesOtherAbsent(
  file: TypedFile,
  result: TSESTree.Node,
  declared: Absent,
): boolean {
  const seen = new Set<TSESTree.Node>();
  const hides = (node: TSESTree.Node | undefined, names: readonly TSESTree.Node[]): boolean => {
    if (!node || seen.has(node)) return false;
    seen.add(node);
    switch (node.type) {
      case "TSAsExpression":
      case "TSNonNullExpression":
      case "TSTypeAssertion": {
        const type = typeOf(file.types, node.expression);
        const absents = type ? absentsIn(file.types, type) : [];
        if (absents.every((it) => it === declared)) return hides(node.expression, names);
        return !isGuarded(file, result, [...names, ...partsOf(node.expression)]);
      }
      case "Identifier":
        return hides(constantInitializerOf(file, node), [...names, node]);
      case "ConditionalExpression":
        return hides(node.consequent, names) || hides(node.alternate, names);
      case "LogicalExpression":
        return hides(node.right, names);
      case "MemberExpression":
        if (declared === "undefined" || reliableTypeOf(file, node)) return false;
        return !isGuarded(file, result, [...names, ...partsOf(node)]);
      default:
        return false;
    }
  };
  return hides(result, []);
}

/** `map` and `key` for `map.get(key)`, `items` and `index` for `items[index]`. */
function partsOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === "CallExpression") return [...partsOf(node.callee), ...node.arguments];
  if (node.type !== "MemberExpression") return [node];
  return node.computed ? [node.object, node.property] : [node, node.object];
}
