import type { TSESTree } from "@typescript-eslint/utils";
import { freeName, nameSuggestedBy, namesIn } from "../../../analysis/safety/names.js";
import { type TextEdit, textOf } from "../../../analysis/source.js";
import { requireNoNarrowingIn, requireParameterType } from "../proof/lost-narrowing.js";
import { requireNoJsxTags } from "../proof/uses.js";
import type { Link } from "../reading/links.js";
import { prefixesOf, readsIn } from "../reading/values.js";
import { refuse } from "../reasons.js";
import type { Draft } from "./draft.js";

/** A callback's parameter, and the edits that put it in place of the value in the callback's code. */
export interface Parameter {
  /** Undefined if the code does not use the value. */
  readonly name: string | undefined;
  readonly edits: readonly TextEdit[];
}

/** Moves `code` into a callback that gets the value of the last of `links`. */
export function parameterFor(
  draft: Draft,
  links: readonly Link[],
  code: readonly TSESTree.Node[],
  { allowReturn = false, tested = links }: { allowReturn?: boolean; tested?: readonly Link[] } = {},
): Parameter {
  const { context } = draft;
  const { source } = context;
  const link = links.at(-1) ?? refuse("unrelated");
  const uses = readsIn(source, code, link.paths);
  const replaced = new Set(uses);
  const isReplaced = (node: TSESTree.Node): boolean => replaced.has(node);

  requireNoJsxTags(links, code);
  draft.requireMovable(code, { isReplaced, allowReturn });
  requireNoNarrowingIn(context, tested, code, isReplaced);
  requireParameterType(context, link, code);
  if (uses.length === 0) return { name: undefined, edits: [] };

  const taken = namesIn(code, isReplaced).add(context.imports.option);
  const name = freeName(namesFor(link), (candidate) => taken.has(candidate));
  const edits = uses
    .map(withAssertion)
    .filter((use) => textOf(source, use) !== name)
    .map((use): TextEdit => {
      const isShorthand = use.parent?.type === "Property" && use.parent.shorthand;
      return { range: use.range, text: isShorthand ? `${textOf(source, use)}: ${name}` : name };
    });
  return { name, edits };
}

/** A parameter is never absent, so the `!` after a use goes with it. */
function withAssertion(use: TSESTree.Node): TSESTree.Node {
  return use.parent?.type === "TSNonNullExpression" ? use.parent : use;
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
