import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { codeStartFrom, dropsComment } from "../../analysis/syntax/comments.js";
import {
  isParenthesized,
  needsLeadingSemicolon,
  rangeWithParentheses,
} from "../../analysis/syntax/parentheses.js";
import { type Source, type TextEdit, textOf } from "../../analysis/source.js";
import type { Written } from "../chains/references.js";
import { replaceNode } from "../chains/steps.js";
import { siblingsOf, statementsOf } from "../../analysis/syntax/statements.js";

/** What one side of a choice gives, or throws. */
export interface Outcome {
  readonly value: TSESTree.Node;
  readonly isThrown: boolean;
}

/** A test that picks one of two values: a ternary, or an `if` that returns, throws or assigns. */
export interface Choice {
  readonly test: TSESTree.Node;
  readonly ifTrue: Outcome;
  readonly ifFalse: Outcome;
  /** The ternary, or the last statement of the choice. */
  readonly last: TSESTree.Node;
  /** Puts one expression in the place of the whole. */
  replaceBy(written: Written | undefined): TextEdit[] | undefined;
}

/** Puts one statement in the place of those from `first` to `last`, ended as they were. */
export function replaceStatements(
  source: Source,
  first: TSESTree.Node,
  last: TSESTree.Node,
  written: Written,
): TextEdit[] {
  const range = [first.range[0], last.range[1]] as const;
  const next = codeStartFrom(source, range[1]);
  const following = source.text.charAt(next);
  const isOnSameLine = !source.text.slice(range[1], next).includes("\n") && !/^}?$/.test(following);
  const wouldRunOn = isOnSameLine || /[([`+\-/<*]/.test(following);
  const needsSemicolon = wouldRunOn || /;[\s}]*$/.test(textOf(source, last));
  const lead = needsLeadingSemicolon(source, first, written.text) ? ";" : "";
  return [
    ...written.imports,
    { range, text: `${lead}${written.text}${needsSemicolon ? ";" : ""}` },
  ];
}

/** Puts a call in the place of a ternary, and of the parentheses that only the ternary needed. */
function replaceTernary(
  file: LintedFile,
  node: TSESTree.ConditionalExpression,
  written: Written | undefined,
): TextEdit[] | undefined {
  const range = rangeWithParentheses(file, node);
  const isGrouping = /^(ArrowFunction|Binary|Logical|Member)Expression$/.test(node.parent.type);
  const standsApart = !/(\*\/\s*|\w)$/.test(file.text.slice(Math.max(0, range[0] - 8), range[0]));
  const dropsParentheses =
    isParenthesized(file, node) && isGrouping && standsApart && !dropsComment(file, range, [node]);
  if (!written || !dropsParentheses) return replaceNode(file, node, written);
  return [...written.imports, { range, text: written.text }];
}

export function soleStatementOf(
  branch: TSESTree.Node | null | undefined,
): TSESTree.Node | undefined {
  const [only, ...others] = statementsOf(branch ?? null);
  return others.length === 0 ? only : undefined;
}

export function nextStatementOf(statement: TSESTree.Node): TSESTree.Node | undefined {
  const { list, index } = siblingsOf(statement);
  return list[index + 1];
}

/** An outcome, and the text that stands before its value: "return " or "name = ". */
function outcomeOf(
  source: Source,
  statement: TSESTree.Node | undefined,
): (Outcome & { lead?: string }) | undefined {
  if (statement?.type === "ThrowStatement") return { value: statement.argument, isThrown: true };
  if (statement?.type === "ReturnStatement" && statement.argument) {
    return { value: statement.argument, isThrown: false, lead: "return " };
  }
  const assignment = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  if (assignment?.type !== "AssignmentExpression" || assignment.operator !== "=") return undefined;
  if (assignment.left.type !== "Identifier") return undefined;
  return {
    value: assignment.right,
    isThrown: false,
    lead: `${textOf(source, assignment.left)} = `,
  };
}

function choiceOfStatements(file: LintedFile, node: TSESTree.IfStatement): Choice | undefined {
  const ifTrue = outcomeOf(file, soleStatementOf(node.consequent));
  const leaves = ifTrue?.isThrown || ifTrue?.lead === "return ";
  const last = node.alternate ?? (leaves ? nextStatementOf(node) : undefined);
  const ifFalse = outcomeOf(file, soleStatementOf(last));
  if (!last || !ifTrue || !ifFalse) return undefined;
  const lead = ifTrue.lead ?? ifFalse.lead;
  if (lead === undefined || lead !== (ifFalse.lead ?? lead)) return undefined;
  const replaceBy: Choice["replaceBy"] = (written) =>
    written && replaceStatements(file, node, last, { ...written, text: lead + written.text });
  return { test: node.test, ifTrue, ifFalse, last, replaceBy };
}

export function choiceAt(
  file: LintedFile,
  node: TSESTree.ConditionalExpression | TSESTree.IfStatement,
): Choice | undefined {
  if (node.type === "IfStatement") return choiceOfStatements(file, node);
  return {
    test: node.test,
    ifTrue: { value: node.consequent, isThrown: false },
    ifFalse: { value: node.alternate, isThrown: false },
    last: node,
    replaceBy: (written) => replaceTernary(file, node, written),
  };
}
