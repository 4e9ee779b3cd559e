import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { enclosingFunction } from "../syntax/functions.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import { descendantsOf } from "../syntax/walk.js";
import { isNarrowed } from "./narrowing.js";

const RUNS_OTHER_CODE = /^(Await|Call|Yield)Expression$/;

/**
 * Whether a property is narrowed by a test, and a call or an `await` since then may have changed
 * it.
 */
export function mayBeStale(source: Source, node: TSESTree.Node): boolean {
  const path = node.type === "MemberExpression" ? pathSpelledBy(source, node) : undefined;
  if (!path || !source.types || !isNarrowed(source.types, node)) return false;
  const [from, to] = [mentionsAround(source, node, path)[0]?.range[1] ?? 0, node.range[0]];
  const overlaps = ({ range }: TSESTree.Node): boolean => range[0] < to && range[1] > from;
  // A call that is returned or thrown, as in a guard, does not lead here.
  const leadsOn = (part: TSESTree.Node): boolean =>
    overlaps(part) && !(/^(Return|Throw)Statement$/.test(part.type) && part.range[1] <= to);
  return [...descendantsOf(enclosingFunction(node) ?? source.ast, leadsOn)].some(
    ({ type, range }) => RUNS_OTHER_CODE.test(type) && range[0] >= from && range[1] <= to,
  );
}
