import type { TSESTree } from "@typescript-eslint/utils";
import { shapeOf } from "../recognition/shapes.js";
import type { Source } from "../source.js";
import { staticNameOf } from "../syntax/expressions.js";
import { typeOf, unionMembersOf } from "../types/absence.js";
import { askEqualsBoolean, isBoolean } from "./comparisons.js";
import { askCondition } from "./conditions.js";
import { ask, evaluate } from "./expressions.js";
import { Facts, merge, negate, type Split, undecided } from "./facts.js";
import type { Flow } from "./flow.js";
import { withBreakTarget } from "./jumps.js";
import type { Question } from "./questions.js";
import { executeAll } from "./statements.js";

function booleanOf(node: TSESTree.Node | null): boolean | undefined {
  return node?.type === "Literal" && typeof node.value === "boolean" ? node.value : undefined;
}

/** Whether the types show that some case always matches. */
function isExhaustive(
  { types }: Source,
  { discriminant, cases }: TSESTree.SwitchStatement,
): boolean {
  const type = types && typeOf(types, discriminant);
  if (!type) return false;
  const nameOf = (it: typeof type | undefined): string | undefined =>
    it && types.checker.typeToString(it);
  const covered = new Set(
    cases.map(({ test }) => (test ? nameOf(typeOf(types, test)) : undefined)),
  );
  return unionMembersOf(types, type).every(
    (member) => member.flags & types.ts.TypeFlags.Unit && covered.has(nameOf(member)),
  );
}

interface TwoWayTest {
  readonly question: Question;
  readonly subject: TSESTree.Node;
  /** The answer that a `case` stands for. */
  answerFor(test: TSESTree.Node | null): boolean | undefined;
}

/** A discriminant with two values: `switch (o.isPresent())` or `switch (o._tag)`. */
function twoWayTestOf(flow: Flow, discriminant: TSESTree.Node): TwoWayTest | undefined {
  if (isBoolean(flow.file, discriminant)) {
    return { question: "truthy", subject: discriminant, answerFor: booleanOf };
  }
  if (!flow.isThorough || discriminant.type !== "MemberExpression") return undefined;
  const { tag } = shapeOf(flow.file, discriminant.object).library ?? {};
  if (!tag || tag.property !== staticNameOf(discriminant)) return undefined;
  const answers = new Map<unknown, boolean>([
    [tag.present, true],
    [tag.empty, false],
  ]);
  return {
    question: "present",
    subject: discriminant.object,
    answerFor: (test) => (test?.type === "Literal" ? answers.get(test.value) : undefined),
  };
}

/** The facts where each case matches, and where none does. */
function matchCases(
  flow: Flow,
  { discriminant, cases }: TSESTree.SwitchStatement,
  facts: Facts,
): [Facts[], Facts] {
  const twoWay = twoWayTestOf(flow, discriminant);
  if (twoWay && cases.every(({ test }) => !test || twoWay.answerFor(test) !== undefined)) {
    const { question, subject, answerFor } = twoWay;
    const split = ask(flow, question, subject, facts);
    const when = (value: boolean): Facts => (value ? split : negate(split)).yes;
    const unmatched = (value: boolean): Facts =>
      cases.some(({ test }) => answerFor(test) === value) ? Facts.UNREACHABLE : when(value);
    return [
      cases.map(({ test }) => when(answerFor(test) ?? false)),
      merge({ yes: unmatched(true), no: unmatched(false) }),
    ];
  }
  const wanted = booleanOf(discriminant);
  let rest = evaluate(flow, discriminant, facts);
  const matches = cases.map(({ test }) => {
    const { yes, no }: Split =
      test && wanted !== undefined
        ? askEqualsBoolean(flow, test, wanted, rest)
        : (test && flow.isThorough && askCondition(flow, discriminant, "===", test, rest)) ||
          undecided(evaluate(flow, test, rest));
    rest = no;
    return yes;
  });
  return [matches, rest];
}

export function executeSwitch(flow: Flow, node: TSESTree.SwitchStatement, facts: Facts): Facts {
  const [matches, unmatched] = matchCases(flow, node, facts);
  return withBreakTarget(flow, node, () => {
    const end = node.cases.reduce((fallen, { test, consequent }, index) => {
      const matched = (test && matches[index]) ?? unmatched;
      return executeAll(flow, consequent, fallen.join(matched));
    }, Facts.UNREACHABLE);
    const hasDefault = node.cases.some(({ test }) => !test);
    return hasDefault || (flow.isTrusting && isExhaustive(flow.file, node))
      ? end
      : end.join(unmatched);
  });
}
