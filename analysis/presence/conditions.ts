import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import { Path } from "../syntax/paths.js";
import { typeOf, unionMembersOf } from "../types/absence.js";
import type { Claim } from "./clauses.js";
import { constantOf } from "./constants.js";
import { evaluateAll } from "./expressions.js";
import { type Facts, negate, type Split, splitOn } from "./facts.js";
import type { Flow } from "./flow.js";
import { COMPARISON } from "./places.js";

// A comparison of plain values says nothing of an Option alone, but two of them can cover the empty
// case together: `if (!found && kind === "host") ... else if (!found && kind !== "host") ... else`.

/** Each operator that is the negation of another. NaN, for which `<` and `>=` both fail, is ignored. */
const NEGATIONS: Readonly<Record<string, string>> = {
  "!=": "==",
  "!==": "===",
  ">=": "<",
  "<=": ">",
};
export const MIRRORED: Readonly<Record<string, string>> = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};

const MOST_CASES = 4;

/** `"host"` or `Kind.Host`, for a type that has one value. */
function nameOfUnit({ ts, checker }: Types, type: ts.Type | undefined): string | undefined {
  return type && type.flags & ts.TypeFlags.Unit ? checker.typeToString(type) : undefined;
}

/** What a value is compared with: the text of a constant, or a place. */
function operandOf(flow: Flow, node: TSESTree.Node): string | Path | undefined {
  const { types } = flow.file;
  const constant = constantOf(flow.file, node);
  if (constant) {
    const { value } = constant;
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  }
  const type = types && node.type === "MemberExpression" ? typeOf(types, node) : undefined;
  const isEnumMember = types && type && type.flags & types.ts.TypeFlags.EnumLiteral;
  const isNamed = isEnumMember && type.symbol?.name === flow.placeOf(node)?.key;
  return (isNamed ? nameOfUnit(types, type) : undefined) ?? flow.placeOf(node);
}

/** A value equals at most one constant, and one of those that its type allows. */
function withCasesOf(
  flow: Flow,
  value: TSESTree.Node,
  equalities: Path,
  asked: Claim,
  facts: Facts,
): Facts {
  const { types } = flow.file;
  const claimOf = (name: string): Claim => flow.questions.about("truthy", equalities.child(name));
  const exclusive = [...equalities.children.keys()]
    .filter((key) => typeof key === "string")
    .slice(-MOST_CASES)
    .map(claimOf)
    .filter((other) => other !== asked && facts.knowsOf(other))
    .reduce((before, other) => before.assumeOneOf([asked.negation, other.negation]), facts);
  const type = types && typeOf(types, value);
  const members = type ? unionMembersOf(types, type) : [];
  if (!types || members.length === 0 || members.length > MOST_CASES) return exclusive;
  const names = members.map((member) => nameOfUnit(types, member));
  return names.every((name) => name !== undefined)
    ? exclusive.assumeOneOf(names.map(claimOf))
    : exclusive;
}

/** Evaluates the comparison of a place with a constant or another place; undefined for any other. */
export function askCondition(
  flow: Flow,
  left: TSESTree.Node,
  operator: string,
  right: TSESTree.Node,
  facts: Facts,
): Split | undefined {
  const [place, operand] = [operandOf(flow, left), operandOf(flow, right)];
  if (typeof place === "string" && operand instanceof Path) {
    return askCondition(flow, right, MIRRORED[operator] ?? operator, left, facts);
  }
  if (!(place instanceof Path) || operand === undefined) return undefined;
  const positive = NEGATIONS[operator] ?? operator;
  const comparisons = place.child(COMPARISON).child(positive);
  const claim = flow.questions.about("truthy", comparisons.child(operand));
  const evaluated = evaluateAll(flow, [left, right], facts);
  const isCase = positive === "===" && typeof operand === "string";
  const split = splitOn(
    claim,
    isCase ? withCasesOf(flow, left, comparisons, claim, evaluated) : evaluated,
  );
  return positive === operator ? split : negate(split);
}
