import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Context } from "../context.js";
import {
  requireNoNarrowingAfter,
  requireNoNarrowingIn,
  requireParameterType,
} from "../proof/lost-narrowing.js";
import { requireNoJsxTags } from "../proof/uses.js";
import { exits } from "../reading/flow.js";
import { type ImpliedJump, type Outcome, resultOf } from "../reading/ladder.js";
import { isValueOf, type Link } from "../reading/links.js";
import { prefixesOf, readsIn } from "../reading/values.js";
import { refuse } from "../reasons.js";
import type { Draft } from "../writing/draft.js";
import { type Fork, orFailure, thrownBy, valueEnding } from "../writing/endings.js";
import type { Chain } from "../writing/layout.js";
import { presenceTest } from "../writing/operations.js";
import type { Frame } from "../writing/placement.js";
import { type Alternative, firstPresentOf } from "./alternatives.js";
import { requireReadable } from "./readability.js";

/** One way to read a site: its ladders with their checks proven, and the text that they span. */
export interface Reading extends Fork {
  /** The `if` or the ternary that the site starts with. */
  readonly node: TSESTree.Node;
  readonly range: Range;
  readonly implied: ImpliedJump;
  /** The alternatives before the fork's own, in a fallback ladder. */
  readonly earlier: readonly Alternative[];
}

/** The chain up to where `code` gets the fork's value. */
export function chainTo(draft: Draft, { earlier, links }: Reading, code: Outcome): Chain {
  return firstPresentOf(draft, [...earlier, { links, code }]);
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
  if (!exits(success) && !exits(failure) && !(context.isChecked && context.source.types)) return;
  const rest: Range = [end, node.parent?.range[1] ?? end];
  requireNoNarrowingAfter(context, tested, rest, { mentions: "first", except });
}

function literalOf(outcome: Outcome): unknown {
  const result = resultOf(outcome);
  return result?.type === "Literal" ? result.value : undefined;
}

/** The link's value where it starts `value.a.b(c)` and is not mentioned again. */
function soleReceiverIn(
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
  draft: Draft,
  reading: Reading,
  { isDiscarded = false } = {},
): [Chain, Frame] {
  const { context } = draft;
  const { source } = context;
  const { links, tested, success, failure } = reading;
  const link = links.at(-1) ?? refuse("unrelated");
  const result = resultOf(success);
  requireReadable(context, reading);
  // `a ?? b` says that better.
  const isLone = tested.length === 1 && link.filters.length === 0 && !thrownBy(failure);
  if (isLone && result && isValueOf(source, link, result)) refuse("clumsy");

  const chain = chainTo(draft, reading, success);
  const ended = (...calls: Chain["calls"]): Chain => ({
    ...chain,
    calls: [...chain.calls, ...calls],
  });
  const verdict = literalOf(success);
  if (typeof verdict === "boolean" && literalOf(failure) === !verdict) {
    const { call, before } = presenceTest(context, verdict);
    return [ended(call), { before }];
  }

  // `city.zip` may be absent, so it cannot be mapped; it can be read off `orElseThrow(...)`.
  const use = result && thrownBy(failure) && soleReceiverIn(source, result, link);
  if (use && absenceOf(source, result) !== "never") {
    requireNoJsxTags(links, success);
    requireNoNarrowingIn(context, tested, success, (node) => node === use);
    requireParameterType(context, link, success);
    const after = draft.copy([use.range[1], result.range[1]], [result]);
    return [ended(orFailure(draft, reading, use)), { after }];
  }
  return [ended(...valueEnding(draft, reading, { isDiscarded })), {}];
}
