import type { TSESTree } from "@typescript-eslint/utils";
import { fitsTypeOf } from "../../../analysis/safety/inference.js";
import { hasEvolvingType } from "../../../analysis/safety/narrowing.js";
import { textOf } from "../../../analysis/source.js";
import { reassignmentsOf, type Variable, variableOf } from "../../../analysis/syntax/bindings.js";
import { enclosingFunction } from "../../../analysis/syntax/functions.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { siblingsOf } from "../../../analysis/syntax/statements.js";
import { findAncestor } from "../../../analysis/syntax/walk.js";
import { isTypeChecked, isTypeScript } from "../../../analysis/types/checked-javascript.js";
import type { Draft } from "../../chains/draft.js";
import type { Context } from "../context.js";

/** `let x = init;` just above a site that assigns to `x`. */
export interface Opening {
  readonly statement: TSESTree.VariableDeclaration;
  readonly id: TSESTree.Identifier;
  readonly init: TSESTree.Expression | null;
  readonly variable: Variable;
}

export function openingBefore(
  { source }: Context,
  site: TSESTree.Node,
  target: TSESTree.Node,
): Opening | undefined {
  const { list, index } = siblingsOf(site);
  const statement = list[index - 1];
  if (statement?.type !== "VariableDeclaration" || statement.declarations.length > 1)
    return undefined;
  const { id, init } = statement.declarations[0];
  const variable = variableOf(source, target);
  const declaresIt = id.type === "Identifier" && variable && variable === variableOf(source, id);
  const isPlain =
    /^(let|var)$/.test(statement.kind) && !statement.declare && !statement.declarations[0].definite;
  return declaresIt && isPlain && variable.defs.length === 1
    ? { statement, id, init, variable }
    : undefined;
}

function isWrittenOutside({ variable }: Opening, range: Range): boolean {
  return reassignmentsOf(variable).some(({ identifier }) => !covers(range, identifier.range));
}

/**
 * Whether the variable can get its final value at birth. `own` are the mentions that the rewrite
 * removes, and `values` what it assigns.
 */
export function canInitialize(
  context: Context,
  opening: Opening,
  range: Range,
  own: readonly TSESTree.Node[],
  values: readonly TSESTree.Node[],
): boolean {
  const { source } = context;
  const { statement, id, variable } = opening;
  const owner = enclosingFunction(statement);
  const couldSeeItEarly = ({ identifier }: Variable["references"][number]): boolean =>
    enclosingFunction(identifier) !== owner ||
    (identifier !== id && covers(range, identifier.range) && !own.includes(identifier));
  if (variable.scope.type === "global" || variable.references.some(couldSeeItEarly)) return false;
  // If the chain throws, a `catch` or an importer could see the old value.
  const isTry = (node: TSESTree.Node): node is TSESTree.TryStatement =>
    node.type === "TryStatement";
  if (statement.kind === "var" && (!owner || findAncestor(statement, isTry))) return false;

  if (!isTypeChecked(context.source) || id.typeAnnotation) return true;
  if (!isTypeScript(context.source) || isWrittenOutside(opening, range)) return false;
  const keepsType = (value: TSESTree.Node): boolean => fitsTypeOf(source, id, value, "both");
  return hasEvolvingType(source, variable) || !source.types || values.some(keepsType);
}

/** `const x = `, or `let x = ` where other code assigns to it too. */
export function headOf(draft: Draft, opening: Opening): string {
  const { statement, id } = opening;
  const isConstant = statement.kind === "let" && !isWrittenOutside(opening, draft.range);
  draft.copy(id.range, [id]);
  return `${isConstant ? "const" : statement.kind} ${textOf(draft.source, id)} = `;
}
