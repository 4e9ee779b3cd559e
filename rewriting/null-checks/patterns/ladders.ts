import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { variableOf } from "../../../analysis/syntax/bindings.js";
import { dropsComment } from "../../../analysis/syntax/comments.js";
import { holdsJump } from "../../../analysis/syntax/jumps.js";
import { rangeWithParentheses } from "../../../analysis/syntax/parentheses.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { siblingsOf, statementsOf } from "../../../analysis/syntax/statements.js";
import type { Replacement } from "../../chains/draft.js";
import { thrownBy } from "../../chains/outcomes.js";
import { asExpression, asStatement } from "../../chains/placement.js";
import { type Context, draftFor } from "../context.js";
import { withConstantsAbove } from "../proof/constants.js";
import { conditionsOf, subjectOf } from "../reading/clauses.js";
import { exits } from "../reading/flow.js";
import type { Branching, Head } from "../reading/heads.js";
import { requireBenefit } from "../taste/benefit.js";
import type { ChainUse } from "../taste/steps.js";
import { asAssignment, asInitializer } from "./assignments.js";
import { type Candidate, candidatesIn, checksOf, readingOf, type Span } from "./candidates.js";
import { type Reading, valueChainOf } from "./fork.js";
import type { Site } from "./site.js";
import { asBinding, asEffect, asReturn } from "./statements.js";

/** Enough for a ladder that is just too long: a declaration, an alias and a guard for each check. */
const MAX_FOLLOWING = 3 * MAX_CHECKS + 10;

/** Code that a site can become. It gives nothing where it does not apply. */
type Pattern = readonly [(context: Context, reading: Reading) => Replacement | undefined, ChainUse];

/** For an `if`, best first. */
const STATEMENTS: readonly Pattern[] = [
  [asInitializer, "value"],
  [asAssignment, "assignment"],
  [asReturn, "value"],
  [asBinding, "binding"],
  [asEffect, "effect"],
];

/** Nested `if`s, guard ladders, nested ternaries and fallback ladders. */
export function ladderSiteAt(context: Context, node: Branching, head?: Head): Site | undefined {
  const { source, options } = context;
  if (!conditionsOf(source, node.test).terms.some((term) => subjectOf(source, term)))
    return undefined;
  const isRegular = ({ rungs }: Candidate): number => Number(rungs[0]?.hasOneFailure);
  const own = spansOf(node);
  const found = [...(head ? own.flatMap((span) => withHead(source, span, head)) : []), ...own]
    .flatMap((span) => candidatesIn(source, span))
    .map((candidate) => ({ ...candidate, checks: checksOf(context, candidate) }))
    .filter(({ checks }) => checks.length > 0)
    .sort((a, b) => isRegular(b) - isRegular(a) || b.checks.length - a.checks.length);
  const checks = found[0]?.checks;
  if (!checks) return undefined;
  if (checks.length > MAX_CHECKS) return { checks, attempts: [() => refuse("too-long")] };

  const attempts = found.flatMap((candidate) => {
    const takesHead = candidate.code[0] !== node;
    // The `let` that the head skips is only accounted for where it becomes the chain's variable.
    const statements = takesHead && head?.skipsDefault ? STATEMENTS.slice(0, 1) : STATEMENTS;
    const patterns: readonly Pattern[] =
      node.type === "IfStatement" ? statements : [[takesHead ? asWholeValue : asResult, "value"]];
    return patterns.map(([write, use]) => () => {
      const reading = readingOf(context, candidate, options.minChecks);
      const edit = reading && write(context, reading);
      if (!edit) return undefined;
      const whole = withConstantsAbove(source, edit, reading.node, reading.tested);
      requireBenefit(context, reading, use, whole);
      return whole;
    });
  });
  return { checks, attempts };
}

/** An `if` that can leave also decides about what follows it. */
function spansOf(branching: Branching): Span[] {
  const alone = { code: [branching], branching, range: branching.range };
  if (branching.type !== "IfStatement" || exits([branching]) || !holdsJump(branching))
    return [alone];
  const { list, index } = siblingsOf(branching);
  const following = list.slice(index + 1, index + MAX_FOLLOWING);
  const exit = following.findIndex((statement) => exits([statement]));
  const rest = exit < 0 ? following : following.slice(0, exit + 1);
  const end = rest.at(-1)?.range[1];
  if (end === undefined) return [alone];
  return [{ code: [branching, ...rest], branching, range: [branching.range[0], end] }, alone];
}

/** The span with the head's declarations, where no other code needs them or the guard throws. */
function withHead(source: Source, span: Span, { declarations, statement }: Head): Span[] {
  const end = Math.max(span.range[1], statement.range[1]);
  const { branching } = span;
  const mayBind = branching.type === "IfStatement" && thrownBy(statementsOf(branching.consequent));
  return declarations.flatMap(({ node, id }, index) => {
    const range: Range = [node.range[0], end];
    const references = variableOf(source, id)?.references ?? [];
    const isOnlyUsedHere = references.every(({ identifier }) => covers(range, identifier.range));
    const code = [...declarations.slice(index).map((it) => it.node), ...span.code];
    return isOnlyUsedHere || mayBind ? { code, branching, range } : [];
  });
}

function asResult(context: Context, reading: Reading): Replacement {
  const draft = draftFor(context, reading.node, reading.range);
  const isDiscarded = reading.node.parent?.type === "ExpressionStatement";
  return asExpression(
    draft,
    reading.node,
    ...valueChainOf(context, draft, reading, { isDiscarded }),
  );
}

/** `const user = find(id); return user ? greet(user) : "";` becomes one `return`, or one `const`. */
function asWholeValue(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const { node, branching, range } = reading;
  const holder = branching.parent;
  const statement = holder.type === "VariableDeclarator" ? holder.parent : holder;
  const opening: Range = [statement.range[0], rangeWithParentheses(source, branching)[0]];
  if (dropsComment(source, opening)) return undefined;
  requireNoCircularReturn(source, node, range);
  const draft = draftFor(context, node, range);
  const [chain, around] = valueChainOf(context, draft, reading);
  const before = `${source.text.slice(...opening).trimEnd()} ${around.before ?? ""}`;
  return asStatement(draft, node, chain, { ...around, before });
}
