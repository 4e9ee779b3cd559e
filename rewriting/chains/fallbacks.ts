import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { callbackObstacleOf } from "../../analysis/safety/callback.js";
import { isInert } from "../../analysis/safety/inert.js";
import type { TextEdit } from "../../analysis/source.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import { step } from "./print.js";
import { chainText, replaceNode, thunkText } from "./steps.js";
import { roleIn } from "./words.js";

/** Writes `left ?? right` with the library's own fallback, applied to `option`. */
export function ownFallback(
  file: LintedFile,
  library: Library,
  node: TSESTree.LogicalExpression,
  option: TSESTree.Node,
): { role: Role | undefined; edits: TextEdit[] | undefined } {
  const { right } = node;
  const isAlternative = option === node.left && libraryOf(file, right);
  const [eager, lazy] = isAlternative
    ? (["orEager", "or"] as const)
    : (["orElse", "orElseGet"] as const);
  const role = isInert(file, right) ? roleIn(library, eager, lazy) : roleIn(library, lazy, eager);
  if (!role || (role === lazy && callbackObstacleOf(file, [right])))
    return { role, edits: undefined };
  const argument = role === eager ? textFor(file, right, "argument") : thunkText(file, right);
  const written = chainText(file, { library, node: option }, option, [step(role, argument)]);
  return { role, edits: replaceNode(file, node, written) };
}
