import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { nameSuggestedBy, withoutAffixes } from "../../../analysis/safety/names.js";
import { prefixesOf, readsIn } from "../../../analysis/syntax/values.js";
import { bindValue, type BoundValue } from "../../chains/callbacks.js";
import type { Draft } from "../../chains/draft.js";
import { isOneLine } from "../../chains/print.js";
import { requireNoNarrowingIn, requireParameterType } from "../proof/lost-narrowing.js";
import { requireNoJsxTags } from "../proof/uses.js";
import type { Link } from "../reading/links.js";

/** A longer name, such as `defaultCountryCode`, gives way to `code` where the step would wrap. */
const LONG_NAME = 15;
/** About what a line has left for a callback's parameter and body. */
const ROOM_IN_STEP = 70;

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
  requireParameterType(draft, link, code);
  const text = source.text.slice(code[0]?.range[0], code.at(-1)?.range[1]);
  const hoisted = links[0]?.hoisted?.map(({ id }) => id.name) ?? [];
  const names = namesFor(link, text).filter((name) => name && !hoisted.includes(name));
  return bindValue(draft, code, uses, names);
}

/**
 * Names for the link's value, best first: `style` and `cellStyle` for `cell.style`, `row` for
 * `rows[i]`. A variable that stays in scope cannot lend its own name, so `currentUser` gives `user`,
 * and `user` gives `u` in a callback of one line and `presentUser` in a longer one.
 */
function namesFor({ subject, aliases, tried }: Link, code: string): (string | undefined)[] {
  const [, owner] = prefixesOf(subject);
  const own = nameSuggestedBy(subject);
  const owners = owner && subject.type !== "CallExpression" ? nameSuggestedBy(owner) : undefined;
  const isElement = subject.type === "MemberExpression" && subject.computed && own === undefined;
  const name = isElement ? singularOf(owners) : own;
  if (!name || tried) return [aliases[0]?.id.name, "value"];
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
  const noun = /[A-Z][a-z]+$/.exec(name)?.[0].toLowerCase();
  const isBrief = isOneLine(code);
  const isCrowded = isBrief && name.length > LONG_NAME && name.length + code.length > ROOM_IN_STEP;
  return [
    aliases[0]?.id.name,
    isCrowded ? noun : undefined,
    name,
    withoutAffixes(name),
    noun,
    own && owners && owners.length > 1 ? owners + capitalised : undefined,
    isBrief ? /[a-z]/i.exec(noun ?? name)?.[0].toLowerCase() : undefined,
    name.length > 1 ? `present${capitalised}` : undefined,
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
