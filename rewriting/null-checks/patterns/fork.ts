import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import type { Source } from "../../../analysis/source.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { prefixesOf, readsIn } from "../../../analysis/syntax/values.js";
import { isTypeChecked } from "../../../analysis/types/checked-javascript.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import { presenceTest } from "../../chains/adapt.js";
import type { Draft } from "../../chains/draft.js";
import { type Outcome, resultOf, thrownBy } from "../../chains/outcomes.js";
import type { Surroundings } from "../../chains/placement.js";
import { type Chain, followedBy } from "../../chains/print.js";
import type { Context } from "../context.js";
import {
  requireNoNarrowingAfter,
  requireNoNarrowingIn,
  requireParameterType,
} from "../proof/lost-narrowing.js";
import { requireNoJsxTags } from "../proof/uses.js";
import { exits } from "../reading/flow.js";
import type { Branching } from "../reading/heads.js";
import type { ImpliedJump } from "../reading/ladder.js";
import { isValueOf, type Link } from "../reading/links.js";
import { requireReadable } from "../taste/readability.js";
import { endWithFailure, endWithValue, type Fork } from "../writing/endings.js";
import { type Alternative, firstPresentOf } from "./alternatives.js";

/** One way to read a site: its ladders with their checks proven, and the text that they span. */
export interface Reading extends Fork {
  /** What the site starts with: `branching`, or a declaration above it. */
  readonly node: TSESTree.Node;
  /** The first `if` or ternary. */
  readonly branching: Branching;
  /** How many `if`s and ternaries the site has. */
  readonly depth: number;
  readonly range: Range;
  readonly implied: ImpliedJump;
  /** The alternatives before the fork's own, in a fallback ladder. */
  readonly earlier: readonly Alternative[];
}

/** What the alternatives before the last return or assign. */
export function deliveredEarlier({ earlier, links }: Reading): TSESTree.Node[] {
  const tried = links.at(-1)?.tried ?? [];
  return [...earlier.flatMap(({ code }) => code), ...tried.map(({ delivered }) => delivered)];
}

/** The chain up to where `code` gets the fork's value. */
export function chainTo(
  context: Context,
  draft: Draft,
  { earlier, links }: Reading,
  code: Outcome,
): Chain {
  return firstPresentOf(context, draft, [...earlier, { links, code }]);
}

/** Refuses if the rest of the block relies on a narrowing that a throwing branch left behind. */
export function requireNothingLeft(
  context: Context,
  reading: Reading,
  end: number,
  except?: Link,
): void {
  const { node, tested, success, failure } = reading;
  // Types also show what a call that never returns has narrowed.
  if (
    !exits(success) &&
    !exits(failure) &&
    !(isTypeChecked(context.source) && context.source.types)
  )
    return;
  const rest: Range = [end, node.parent?.range[1] ?? end];
  requireNoNarrowingAfter(context.source, tested, rest, { mentions: "first", except });
}

function literalOf(outcome: Outcome): unknown {
  const result = resultOf(outcome);
  return result?.type === "Literal" ? result.value : undefined;
}

/** The link's value where it starts `value.a.b(c)` and is not mentioned again. */
export function soleReceiverIn(
  source: Source,
  result: TSESTree.Node,
  link: Link,
): TSESTree.Node | undefined {
  const [use, another] = readsIn(source, [result], link.paths);
  if (!use || another || !/^(Member|Call)Expression$/.test(result.type)) return undefined;
  const startsIt = use.range[0] === result.range[0] && prefixesOf(result).slice(1).includes(use);
  return startsIt && use.parent?.type === "MemberExpression" ? use : undefined;
}

/** The chain that gives what the fork gives. */
export function valueChainOf(
  context: Context,
  draft: Draft,
  reading: Reading,
  { isDiscarded = false } = {},
): [Chain, Surroundings] {
  const { source } = context;
  const { links, tested, success, failure } = reading;
  const link = links.at(-1) ?? refuse("unrelated");
  const result = resultOf(success);
  requireReadable(draft, reading);
  // `a ?? b` says that better.
  const isLone = tested.length === 1 && link.filters.length === 0 && !thrownBy(failure);
  if (isLone && result && isValueOf(source, link, result)) refuse("clumsy");

  const chain = chainTo(context, draft, reading, success);
  const verdict = literalOf(success);
  if (typeof verdict === "boolean" && literalOf(failure) === !verdict) {
    const { test, before } = presenceTest(draft, verdict);
    return [followedBy(chain, test), { before }];
  }

  // `city.zip` may be absent, so it cannot be mapped; it can be read off `orElseThrow(...)`.
  const use = result && thrownBy(failure) && soleReceiverIn(source, result, link);
  if (use && absenceOf(source, result) !== "never") {
    requireNoJsxTags(links, success);
    requireNoNarrowingIn(context.source, tested, success, (node) => node === use);
    requireParameterType(draft, link, success);
    const after = draft.copy([use.range[1], result.range[1]], [result]);
    return [followedBy(chain, endWithFailure(draft, reading, use)), { after }];
  }
  return [followedBy(chain, ...endWithValue(draft, reading, isDiscarded)), {}];
}
