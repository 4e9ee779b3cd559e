import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { type Variable, variablesNamed } from "../syntax/bindings.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import { namesComponent, namesVariable } from "../syntax/mentions.js";
import { covers, type Range } from "../syntax/ranges.js";
import { descendantsOf } from "../syntax/walk.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield NaN Infinity`.split(/\s+/),
);
const ACCESSOR_PREFIX = /^(?:get|find|read|lookup|load|fetch|maybe|optional|opt)(?=[A-Z])/;
const OPTION_SUFFIX = /(?<=.)(?:Opt|Option|Optional|Maybe)$/;
const BARE_VERB = /^(?:get|find|findLast|at|pop|shift|exec|call|apply|of|ofNullable|from|map)$/;

export function isBindingName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);
}

/** What the code calls the value of an expression: `city` for `a.city`, `user` for `getUser()`. */
export function nameSuggestedBy(node: TSESTree.Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return inner.name;
  if (inner.type === "AwaitExpression") return nameSuggestedBy(inner.argument);
  if (inner.type === "MemberExpression") {
    const name = staticNameOf(inner)?.replace(/^[#_]+|_+$/g, "");
    return name !== undefined && isBindingName(name) ? name : undefined;
  }
  if (inner.type !== "CallExpression") return undefined;
  const callee = nameSuggestedBy(inner.callee);
  return callee === undefined || BARE_VERB.test(callee) ? undefined : withoutAffixes(callee);
}

/** `user` for `getUser`, `maybeUser` and `userOption`; `url` for `getURL`. */
export function withoutAffixes(name: string): string {
  const stem = name.replace(ACCESSOR_PREFIX, "").replace(OPTION_SUFFIX, "");
  if (stem === name) return name;
  return stem.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

/** The names that the code uses or declares, outside the parts that are to be replaced. */
export function namesIn(
  code: readonly TSESTree.Node[],
  isReplaced: (node: TSESTree.Node) => boolean = () => false,
): Set<string> {
  const names = new Set<string>();
  for (const root of code) {
    for (const node of descendantsOf(root, (parent) => !isReplaced(parent))) {
      const isName =
        node.type === "Identifier"
          ? namesVariable(node)
          : node.type === "JSXIdentifier" && namesComponent(node);
      if (isName && "name" in node && !isReplaced(node)) names.add(String(node.name));
    }
  }
  return names;
}

/** The first candidate that is a valid name and not taken, else the first with a number added. */
export function freeName(
  candidates: readonly (string | undefined)[],
  isTaken: (name: string) => boolean,
): string {
  const valid = candidates.filter((name) => name !== undefined).filter(isBindingName);
  const free = valid.find((name) => !isTaken(name));
  if (free !== undefined) return free;
  const stem = valid[0] ?? "value";
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}${number}`;
    if (!isTaken(name)) return name;
  }
}

/**
 * Whether a parameter of that name, written at `node`, would shadow a variable. One that is
 * declared and used only in the `replaced` range goes away with it.
 */
export function wouldShadow(
  source: Source,
  name: string,
  node: TSESTree.Node,
  replaced?: Range,
): boolean {
  const goesAway = ({ identifiers, references }: Variable): boolean =>
    [...identifiers, ...references.map(({ identifier }) => identifier)].every(
      ({ range }) => replaced && covers(replaced, range),
    );
  return !variablesNamed(source, name, node).every(goesAway);
}

/** Every name that the file uses or declares, in any scope. */
export const namesUsedIn = memoize(({ ast }: Source): ReadonlySet<string> => namesIn([ast]));
