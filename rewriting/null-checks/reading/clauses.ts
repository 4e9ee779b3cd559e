import type { TSESTree } from "@typescript-eslint/utils";
import { isBoolean } from "../../../analysis/safety/inference.js";
import { testsPresence } from "../../../analysis/safety/presence-tests.js";
import type { Source } from "../../../analysis/source.js";
import { absentLiteralOf, isGlobal, variableOf } from "../../../analysis/syntax/bindings.js";
import {
  type Check,
  presenceTermsOf,
  type Term,
  termsOf,
} from "../../../analysis/syntax/conditions.js";
import { methodCallOf } from "../../../analysis/syntax/expressions.js";
import { sidesOf } from "../../../analysis/syntax/null-tests.js";
import { pathOf } from "../../../analysis/syntax/paths.js";
import { typeOf } from "../../../analysis/types/absence.js";

/** `const id = init`, or `const { property: id } = init`. */
export interface Declaration {
  readonly kind: "declaration";
  readonly node: TSESTree.VariableDeclaration;
  readonly id: TSESTree.Identifier;
  readonly init: TSESTree.Expression;
  readonly property: string | undefined;
}

/** A term of a test. One such as `typeof x === "string"` is a null check and a filter in one. */
export interface Condition extends Term {
  readonly isTypeTest?: true;
}

/** What the code does on its way to a value: it declares something, or tests something. */
export type Clause = Condition | Declaration;

export function declarationOf(statement: TSESTree.Node | undefined): Declaration | undefined {
  if (statement?.type !== "VariableDeclaration" || statement.kind.endsWith("using")) {
    return undefined;
  }
  const [{ id, init }, ...others] = statement.declarations;
  if (!init || others.length > 0) return undefined;
  const common = { kind: "declaration", node: statement, init } as const;
  if (id.type === "Identifier") return { ...common, id, property: undefined };
  if (id.type !== "ObjectPattern" || id.properties.length !== 1 || id.typeAnnotation) {
    return undefined;
  }
  const [entry] = id.properties;
  if (entry?.type !== "Property" || entry.computed) return undefined;
  if (entry.key.type !== "Identifier" || entry.value.type !== "Identifier") return undefined;
  return { ...common, id: entry.value, property: entry.key.name };
}

/** "object" is left out, since null is one. */
const PRESENT_TYPE = /^(bigint|boolean|function|number|string|symbol)$/;

/** The `x` of `typeof x === "string"`, `x instanceof Date` or `Array.isArray(x)`, which null fails. */
function typeTestedBy(source: Source, { node, negated }: Term): TSESTree.Node | undefined {
  if (node.type === "CallExpression") {
    const call = negated ? undefined : methodCallOf(node);
    const [value, other] = node.arguments;
    const isArrayTest = call?.name === "isArray" && isGlobal(source, call.receiver, "Array");
    return isArrayTest && !other && value?.type !== "SpreadElement" ? value : undefined;
  }
  if (node.type !== "BinaryExpression") return undefined;
  if (node.operator === "instanceof") {
    return !negated && isOrdinaryClass(source, node.right) ? node.left : undefined;
  }
  if (node.operator.startsWith("!") !== negated) return undefined;
  for (const [one, other] of sidesOf(node)) {
    const namesType = other.type === "Literal" && PRESENT_TYPE.test(String(other.value));
    if (namesType && one.type === "UnaryExpression" && one.operator === "typeof") {
      return one.argument;
    }
  }
  return undefined;
}

/** A class with a `Symbol.hasInstance` of its own may count null among its instances. */
function isOrdinaryClass(source: Source, node: TSESTree.Node): boolean {
  const { types } = source;
  const members = (types && typeOf(types, node)?.getProperties()) ?? [];
  return (
    pathOf(source, node) !== undefined &&
    !source.text.includes("hasInstance") &&
    !members.some(({ name }) => name.includes("hasInstance"))
  );
}

/** The value that must be present for the term to hold. */
export function subjectOf(source: Source, term: Term): TSESTree.Node | undefined {
  return term.check?.subject ?? typeTestedBy(source, term);
}

/** The terms of a test, read so that they hold when its values are present, or of the tested type. */
export function conditionsOf(
  source: Source,
  test: TSESTree.Node,
): { terms: Term[]; negated: boolean } {
  const usual = presenceTermsOf(source, test);
  if (usual.terms.some((term) => subjectOf(source, term))) return usual;
  const terms = termsOf(source, test, true);
  return terms.some((term) => subjectOf(source, term)) ? { terms, negated: true } : usual;
}

/** An initialiser that gives `value` if its terms hold: `a ? f(a) : null` or `a && a.f()`. */
export interface Guarded {
  readonly terms: readonly Term[];
  readonly value: TSESTree.Expression;
  /** What it gives otherwise. `&&` gives the operand that failed. */
  readonly otherwise: "null" | "undefined" | "operand";
}

export function guardedBy(source: Source, { init, property }: Declaration): Guarded | undefined {
  if (property !== undefined) return undefined;
  if (init.type === "LogicalExpression" && init.operator === "&&") {
    // `const has = a != null && a.b != null` is a test from end to end, and hides no value.
    if (isBoolean(source, init.right)) return undefined;
    return { terms: termsOf(source, init.left, false), value: init.right, otherwise: "operand" };
  }
  if (init.type !== "ConditionalExpression") return undefined;
  const { terms, negated } = conditionsOf(source, init.test);
  const otherwise = absentLiteralOf(source, negated ? init.consequent : init.alternate);
  return otherwise && { terms, value: negated ? init.alternate : init.consequent, otherwise };
}

/** Whether the checks of a variable are sure to fail whenever its initialiser's own terms did. */
function failsAlong(source: Source, { terms, otherwise }: Guarded, checks: Check[]): boolean {
  const rejected = checks.map(({ rejects }) => rejects);
  if (rejected.includes("falsy")) return true;
  if (otherwise !== "operand") return rejected.includes("either") || rejected.includes(otherwise);
  // `name && name.trim()` gives "", which passes `!= null`.
  const failsOnlyIfAbsent = ({ check }: Term): boolean =>
    check?.rejects === "falsy" && testsPresence(source, check.subject, ["falsy"]) === true;
  const [first] = checks;
  return Boolean(
    first && terms.every(failsOnlyIfAbsent) && testsPresence(source, first.subject, rejected),
  );
}

function asCheck(source: Source, clause: Clause): Clause {
  const subject = clause.kind === "term" && !clause.check && typeTestedBy(source, clause);
  if (!subject) return clause;
  const usesTypeof = subject.parent?.type === "UnaryExpression";
  return { ...clause, isTypeTest: true, check: { subject, rejects: "either", usesTypeof } };
}

/**
 * The clauses with their hidden checks spelled out, if they have any. A type test becomes a check,
 * and `const b = a ? f(a) : null; if (b)` reads as `if (a) { const b = f(a); if (b)`.
 */
export function withHiddenChecks(source: Source, clauses: readonly Clause[]): Clause[] | undefined {
  const spelled = clauses
    .map((clause) => asCheck(source, clause))
    .flatMap((clause, index, all): Clause[] => {
      const guarded = clause.kind === "declaration" && guardedBy(source, clause);
      if (!guarded) return [clause];
      const checks: Check[] = [];
      for (const next of all.slice(index + 1, index + 3)) {
        const check = next.kind === "term" ? next.check : undefined;
        if (!check || variableOf(source, check.subject) !== variableOf(source, clause.id)) break;
        checks.push(check);
      }
      const isCheck = guarded.terms[0] && subjectOf(source, guarded.terms[0]);
      if (!isCheck || !failsAlong(source, guarded, checks)) return [clause];
      const terms = guarded.terms.map((term) => asCheck(source, term));
      return [...terms, { ...clause, init: guarded.value }];
    });
  return spelled.some((clause, index) => clause !== clauses[index]) ? spelled : undefined;
}
