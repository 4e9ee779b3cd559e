import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import type { Draft } from "../../chains/draft.js";
import { effectEnding } from "../../chains/effects.js";
import { type Branches, orFailure, valueEnding } from "../../chains/endings.js";
import { resultOf } from "../../chains/outcomes.js";
import type { Step } from "../../chains/print.js";
import { requireNoNarrowingIn } from "../proof/lost-narrowing.js";
import { isValueOf, type Link } from "../reading/links.js";
import { parameterFor } from "./parameter.js";

// The shared endings, each after the proof that its code does not need what the checks narrowed.

/** The tests of a site, and what runs when they pass and when they do not. */
export interface Fork extends Branches {
  /** The links that lead to the value that `success` gets. */
  readonly links: readonly Link[];
  /** Those, and the links of earlier alternatives. */
  readonly tested: readonly Link[];
}

/** Leaves the chain with its value, which has the type of `held`, or else with the failure. */
export function endWithFailure(draft: Draft, fork: Fork, held: TSESTree.Node): Step {
  requireNoNarrowingIn(draft.source, fork.tested, fork.failure);
  return orFailure(draft, fork, held);
}

/** The steps that turn the chain into the value of the fork. */
export function endWithValue(draft: Draft, fork: Fork, isDiscarded: boolean): Step[] {
  const { links, tested, success, failure } = fork;
  const result = resultOf(success);
  const value = parameterFor(draft, links, success, { allowReturn: true, tested });
  requireNoNarrowingIn(draft.source, tested, failure);
  const link = links.at(-1) ?? refuse("unrelated");
  const givesValue = result !== undefined && isValueOf(draft.source, link, result);
  return valueEnding(draft, fork, value, { givesValue, isDiscarded });
}

/** The step that runs the fork's statements. */
export function endWithEffect(draft: Draft, fork: Fork): Step {
  const value = parameterFor(draft, fork.links, fork.success);
  requireNoNarrowingIn(draft.source, fork.tested, fork.failure);
  return effectEnding(draft, fork, value);
}
