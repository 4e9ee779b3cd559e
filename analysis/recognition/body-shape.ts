import type { TSESTree } from "@typescript-eslint/utils";
import { mayComplete } from "../syntax/completion.js";
import { type FunctionNode, returnedBy } from "../syntax/functions.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { narrowedShapeOf } from "./nullable-values.js";
import { ABSENT, doubted, type Shape, unionOf, UNKNOWN, VOID } from "./shape.js";

/**
 * Whether control surely can run off the end of a statement. That is not sure of a `switch`, which
 * may be exhaustive, of `while (true)`, or of a call, which may always throw.
 */
function plainlyCompletes(statement: TSESTree.Node | null | undefined): boolean {
  switch (statement?.type) {
    case undefined:
    case "ForInStatement":
    case "ForOfStatement":
      return true;
    case "BlockStatement":
      return plainlyCompletes(statement.body.at(-1));
    case "IfStatement":
      return plainlyCompletes(statement.consequent) || plainlyCompletes(statement.alternate);
    case "ForStatement":
    case "WhileStatement":
      return statement.test !== null && statement.test.type !== "Literal";
    default:
      return false;
  }
}

/** What a function's block returns, by the file alone. */
export function bodyShapeOf(file: LintedFile, body: TSESTree.BlockStatement): Shape {
  const returned = returnedBy(body.parent as FunctionNode);
  const values = returned.filter((value) => value !== null);
  const union = unionOf(values.map((value) => narrowedShapeOf(file, value)));
  const hasBareReturn = values.length < returned.length;
  if (values.length === 0 || !(hasBareReturn || mayComplete(body))) return union;
  // `if (done) return; return save();` gives nothing either way.
  const mayBeVoid = values.every(
    (value) =>
      /^(Call|Await)Expression$/.test(value.type) &&
      [UNKNOWN, VOID].includes(inferredShapeOf(file, value)),
  );
  if (!mayBeVoid && (hasBareReturn || plainlyCompletes(body))) return unionOf([union, ABSENT]);
  return doubted(union);
}
