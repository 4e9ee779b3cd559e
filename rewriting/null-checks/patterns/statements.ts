import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { doubt, refuse } from "../../../analysis/safety/gate.js";
import { textOf } from "../../../analysis/source.js";
import { reassignmentsOf, type Variable, variableOf } from "../../../analysis/syntax/bindings.js";
import { enclosingFunction, isFunction } from "../../../analysis/syntax/functions.js";
import { siblingsOf } from "../../../analysis/syntax/statements.js";
import { descendantsOf, findAncestor } from "../../../analysis/syntax/walk.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import { type Outcome, resultOf, thrownBy } from "../../chains/outcomes.js";
import { asStatement } from "../../chains/placement.js";
import { followedBy } from "../../chains/print.js";
import { type Context, draftFor } from "../context.js";
import { requireParameterType } from "../proof/lost-narrowing.js";
import { exits } from "../reading/flow.js";
import { isValueOf, type Link, mentionsAny } from "../reading/links.js";
import { requireModestSize, requireReadable } from "../taste/readability.js";
import { endWithEffect, endWithFailure } from "../writing/endings.js";
import { chainOf } from "../writing/links.js";
import { chainTo, type Reading, requireNothingLeft, valueChainOf } from "./fork.js";

function returnsValue(outcome: Outcome): boolean {
  const isValueReturn = (node: TSESTree.Node): boolean =>
    node.type === "ReturnStatement" && node.argument !== null;
  return (
    resultOf(outcome) !== undefined ||
    outcome.some((root) =>
      [...descendantsOf(root, (node) => !isFunction(node))].some(isValueReturn),
    )
  );
}

/** Both sides leave the function: `return chain`. */
export function asReturn(context: Context, reading: Reading): Replacement | undefined {
  const { node, success, failure, implied } = reading;
  const [first, second] = failure;
  const isBare = first?.type === "ReturnStatement" && !second;
  const leaves = (outcome: Outcome): boolean => resultOf(outcome) !== undefined || exits(outcome);
  const fallsOff = failure.length === 0 && implied === "ReturnStatement";
  if (!leaves(success) || !(leaves(failure) || fallsOff) || !returnsValue(success))
    return undefined;
  // An async generator awaits what `return` is given, even `undefined`.
  const owner = enclosingFunction(node);
  if ((fallsOff || isBare) && owner?.async && owner.generator) refuse("jump");
  // After one look-up and its guard, the rest of the function stays, unless it is `return found`.
  const [bound, result] = [bindingOf(reading), resultOf(success)];
  const isLookUp = reading.links.length === 1;
  if (bound && (!result || (isLookUp && !isValueOf(context.source, bound, result))))
    return undefined;
  requireNoCircularReturn(context.source, node, reading.range);

  const draft = draftFor(context, node, reading.range);
  const [chain, around] = valueChainOf(
    context,
    draft,
    isBare ? { ...reading, failure: [] } : reading,
  );
  return asStatement(draft, node, chain, { ...around, before: `return ${around.before ?? ""}` });
}

/** The last link, if guards that throw declare it in the block of the code that goes on to use it. */
function bindingOf({ node, links, earlier, success, failure }: Reading): Link | undefined {
  const link = links.at(-1);
  const isBeside = (other: TSESTree.Node | undefined): boolean => other?.parent === node.parent;
  const next = resultOf(success)?.parent ?? success[0];
  const applies = thrownBy(failure) && earlier.length === 0 && link?.aliases.length === 0;
  return applies && isBeside(link.declaration?.node) && isBeside(next) ? link : undefined;
}

function isFunctionDeclaration(node: TSESTree.Node): node is TSESTree.FunctionDeclaration {
  return node.type === "FunctionDeclaration";
}

/** Guards that throw become `const x = chain.orElseThrow(...)`, and the code after them stays. */
export function asBinding(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const { node, links, success } = reading;
  const link = bindingOf(reading);
  const next = resultOf(success)?.parent ?? success[0];
  if (!link?.declaration || !next) return undefined;
  const { id, node: declaration } = link.declaration;
  const variable = variableOf(source, id);
  if (!variable || reassignmentsOf(variable).length > 0 || declaration.kind === "var")
    refuse("changed");
  const { list, index } = siblingsOf(next);
  const end = list[index - 1]?.range[1] ?? next.range[0];
  // The variable stays uninitialised until the chain is through.
  if (mentionsAny(source, reading.failure, [link])) refuse("earlier-value");
  const mayRunEarly = ({ identifier }: Variable["references"][number]): boolean =>
    identifier.range[0] < node.range[0] ||
    (findAncestor(identifier, isFunctionDeclaration)?.range[0] ?? 0) > node.range[0];
  if (variable.references.some(mayRunEarly)) refuse("hoisting");
  // With `const user: User | null`, a callback further down would see the null again.
  if (id.typeAnnotation && absenceOf(source, link.subject) !== "never") doubt("narrowing");

  const draft = draftFor(context, node, [node.range[0], end]);
  if (!id.typeAnnotation) requireNoCircularReturn(context.source, node, draft.range);
  const chain = chainOf(context, draft, links, { code: [], keepsLastVariable: true });
  if (link.filters.length > 0) requireParameterType(draft, link, success);
  requireNothingLeft(context, reading, end, link);
  const ending = endWithFailure(draft, reading, link.subject);
  draft.copy(id.range, [id]);
  return asStatement(draft, node, followedBy(chain, ending), {
    before: `${declaration.kind} ${textOf(source, id)} = `,
  });
}

/** `ifPresent` and `ifPresentOrElse`. */
export function asEffect(context: Context, reading: Reading): Replacement | undefined {
  const { node, range, earlier, success, failure } = reading;
  if (resultOf(success) ?? resultOf(failure)) return undefined;
  const [first] = success;
  const takesRest = range[1] > node.range[1];
  // Code that follows a throw reads best where it is.
  if (!first || (exits(success) && (exits(failure) || (takesRest && failure.length > 0)))) {
    refuse(returnsValue(success) ? "jump" : "clumsy");
  }
  requireModestSize(success, failure);
  const draft = draftFor(context, node, range);
  const chain = chainTo(context, draft, reading, success);
  const ending = endWithEffect(draft, reading);
  requireReadable(draft, reading, {
    isPlainBody: first.parent !== node.parent && earlier.length === 0,
  });
  requireNothingLeft(context, reading, range[1]);
  return asStatement(draft, node, followedBy(chain, ending));
}
