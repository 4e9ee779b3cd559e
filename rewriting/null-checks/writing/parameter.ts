import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { nameSuggestedBy } from "../../../analysis/safety/names.js";
import { prefixesOf, readsIn } from "../../../analysis/syntax/values.js";
import { bindValue, type BoundValue } from "../../chains/callbacks.js";
import type { Draft } from "../../chains/draft.js";
import { requireNoNarrowingIn, requireParameterType } from "../proof/lost-narrowing.js";
import { requireNoJsxTags } from "../proof/uses.js";
import type { Link } from "../reading/links.js";

/** Moves `code` into a callback that gets the value of the last of `links`. */
export function parameterFor(
  draft: Draft,
  links: readonly Link[],
  code: readonly TSESTree.Node[],
  { allowReturn = false, tested = links }: { allowReturn?: boolean; tested?: readonly Link[] } = {},
): BoundValue {
  const { source } = draft;
  const link = links.at(-1) ?? refuse("unrelated");
  const uses = readsIn(source, code, link.paths);
  const replaced = new Set(uses);
  const isReplaced = (node: TSESTree.Node): boolean => replaced.has(node);

  requireNoJsxTags(links, code);
  draft.requireMovable(code, { isReplaced, allowReturn });
  requireNoNarrowingIn(source, tested, code, isReplaced);
  requireParameterType(source, link, code);
  return bindValue(draft, code, uses, namesFor(link));
}

/** For `cell.style`: its alias, `style`, then `cellStyle`. For `rows[i]`: `row`. */
function namesFor({ subject, aliases }: Link): (string | undefined)[] {
  const [, owner] = prefixesOf(subject);
  const own = nameSuggestedBy(subject);
  const owners = owner && subject.type !== "CallExpression" ? nameSuggestedBy(owner) : undefined;
  const isElement = subject.type === "MemberExpression" && subject.computed && own === undefined;
  return [
    aliases[0]?.id.name,
    own,
    isElement ? singularOf(owners) : undefined,
    own && owners && owners + own.charAt(0).toUpperCase() + own.slice(1),
    "value",
  ];
}

const SINGULARS: readonly [plural: RegExp, singular: string][] = [
  [/(child)ren$/i, "$1"],
  [/(?<=[^aeiou])ies$/, "y"],
  [/(ss|x|[^a]ch|sh)es$/, "$1"],
  [/(?<=[^isu])s$/, ""],
];

function singularOf(name: string | undefined): string | undefined {
  const rule = SINGULARS.find(([plural]) => name && plural.test(name));
  return rule && name?.replace(...rule);
}
