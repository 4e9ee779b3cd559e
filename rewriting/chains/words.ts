import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nameOf, writableNames } from "../../analysis/libraries/library.js";
import { type Role, signatureOf } from "../../analysis/libraries/roles.js";
import { type Source, textOf } from "../../analysis/source.js";

/** The first of the roles that the library has. */
export function roleIn<Wanted extends Role>(
  library: Library,
  ...roles: readonly Wanted[]
): Wanted | undefined {
  return roles.find((role) => nameOf(library, role) !== undefined);
}

/**
 * The library's name for the first of the roles that it has, as a message shows it. What needs no
 * argument is shown whole, so that it is right if typed as shown: `isPresent()`, but `map`.
 */
export function wordFor(library: Library, ...roles: readonly Role[]): string | undefined {
  const role = roleIn(library, ...roles);
  if (!role) return undefined;
  const isCalled =
    role === "empty"
      ? library.emptyValue !== "constant"
      : writableNames(library, "methods", role).length > 0;
  return (
    nameOf(library, role) + (isCalled && signatureOf(role).parameters.length === 0 ? "()" : "")
  );
}

/** "`a`, `b` or `c`", of the roles that the library has. Each group counts for its first. */
export function wordsFor(library: Library, ...groups: readonly (readonly Role[])[]): string {
  const words = groups
    .flatMap((roles) => wordFor(library, ...roles) ?? [])
    .map((it) => `\`${it}\``);
  return [words.slice(0, -1).join(", "), ...words.slice(-1)].filter(Boolean).join(" or ");
}

const LONGEST_QUOTE = 40;

/** An expression as a message names it. */
export function describe(file: Source, node: TSESTree.Node, otherwise = "This Option"): string {
  const text = node.range[1] - node.range[0] <= LONGEST_QUOTE ? textOf(file, node) : "\n";
  return /[\n`]/.test(text) ? otherwise : `\`${text}\``;
}
