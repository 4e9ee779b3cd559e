import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import { reassignmentsOf, variableOf } from "../../../analysis/syntax/bindings.js";
import type { Term } from "../../../analysis/syntax/conditions.js";
import { siblingsOf } from "../../../analysis/syntax/statements.js";
import { conditionsOf, type Declaration, declarationOf, guardedBy, subjectOf } from "./clauses.js";

export type Branching = TSESTree.IfStatement | TSESTree.ConditionalExpression;

/** An `if` or a ternary, with the declarations just above it that give it its first value. */
export interface Head {
  readonly branching: Branching;
  /** The `if` itself, or the `return` or the declaration whose whole value the ternary is. */
  readonly statement: TSESTree.Node;
  readonly declarations: readonly Declaration[];
  /** Whether a `let` stands between the two, as the default that the `if` may overwrite. */
  readonly skipsDefault: boolean;
}

function branchingOf(statement: TSESTree.Node | undefined): Branching | undefined {
  if (statement?.type === "IfStatement") return statement;
  const declaration = declarationOf(statement);
  const initializer = declaration?.property === undefined ? declaration?.init : undefined;
  const value = statement?.type === "ReturnStatement" ? statement.argument : initializer;
  return value?.type === "ConditionalExpression" ? value : undefined;
}

/** The head that starts with this statement: `const user = find(id); if (user) ...`. */
export function headAt(source: Source, first: TSESTree.Node, mayRecur = true): Head | undefined {
  const declaration = declarationOf(first);
  if (!declaration) return undefined;
  const { list, index } = siblingsOf(first);
  const [next, afterNext] = [list[index + 1], list[index + 2]];
  if (list[index] !== first || !next || !(branchingOf(next) ?? branchingOf(afterNext)))
    return undefined;
  const variable = variableOf(source, declaration.id);
  if (!variable || reassignmentsOf(variable).length > 0) return undefined;
  const isTestedFirst = ([term]: readonly Term[] = []): boolean => {
    const subject = term && subjectOf(source, term);
    return subject !== undefined && variableOf(source, subject) === variable;
  };

  // In `const a = f(); const b = a && a.g(); if (b)`, the head starts at `a`.
  const second = mayRecur ? declarationOf(next) : undefined;
  const rest =
    second && isTestedFirst(guardedBy(source, second)?.terms) && headAt(source, next, false);
  if (rest) return { ...rest, declarations: [declaration, ...rest.declarations] };

  const skipsDefault =
    next.type === "VariableDeclaration" && next.kind !== "const" && !branchingOf(next);
  const statement = skipsDefault ? afterNext : next;
  const branching = branchingOf(statement);
  if (!statement || !branching || (skipsDefault && branching !== statement)) return undefined;
  return isTestedFirst(conditionsOf(source, branching.test).terms)
    ? { branching, statement, declarations: [declaration], skipsDefault }
    : undefined;
}
