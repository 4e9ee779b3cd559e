import type { TSESTree } from "@typescript-eslint/utils";
import { droppedImportsOf } from "../../analysis/safety/edits.js";
import { type Source, type TextEdit, textOf } from "../../analysis/source.js";
import type { Variable } from "../../analysis/syntax/bindings.js";
import { covers } from "../../analysis/syntax/ranges.js";

/**
 * ESLint never applies two overlapping fixes in one pass. An edit that changes nothing therefore
 * keeps the other fixes of this pass away from a range.
 */
function reserve(source: Source, range: TextEdit["range"]): TextEdit {
  return { range, text: source.text.slice(...range) };
}

/** The declaration without some names, and with those that `additions` append to its list. */
function withoutSpecifiers(
  source: Source,
  declaration: TSESTree.ImportDeclaration,
  unused: readonly TSESTree.Node[],
  additions: readonly TextEdit[],
): TextEdit | undefined {
  const { specifiers, range } = declaration;
  const names = [
    ...specifiers.filter((it) => !unused.includes(it)).map((it) => textOf(source, it)),
    ...additions.map(({ text }) => text.replace(/^,\s*/, "")),
  ];
  if (names.length === 0) {
    const lineEnd = /^\r?\n/.exec(source.text.slice(range[1], range[1] + 2))?.[0] ?? "";
    return { range: [range[0], range[1] + lineEnd.length], text: "" };
  }
  const [first, second] = specifiers;
  if (first?.type !== "ImportSpecifier") return undefined;
  const separator = second ? source.text.slice(first.range[1], second.range[0]) : ", ";
  const end = (specifiers.at(-1) ?? first).range[1];
  return { range: [first.range[0], end], text: names.join(separator) };
}

/** The edits, with further ones that take these imports out. */
export function withoutImports(
  source: Source,
  edits: readonly TextEdit[],
  unused: readonly Variable[],
): readonly TextEdit[] {
  const specifiers = unused.flatMap(({ defs }) => defs.map(({ node }): TSESTree.Node => node));
  const declarations = new Set(specifiers.map(({ parent }) => parent));
  let result = edits;
  for (const declaration of declarations) {
    if (declaration?.type !== "ImportDeclaration") continue;
    const additions = edits.filter(
      ({ range, text }) => covers(declaration.range, range) && text.startsWith(","),
    );
    const removal = withoutSpecifiers(source, declaration, specifiers, additions);
    // A new import statement may be anchored to the line that would go.
    const anchored = edits.find(
      (it) => !additions.includes(it) && it.range[0] === declaration.range[1],
    );
    if (!removal) continue;
    const takesItsPlace = anchored !== undefined && removal.text === "";
    const edit = takesItsPlace
      ? { range: declaration.range, text: anchored.text.trimStart() }
      : removal;
    result = [
      edit,
      ...result.filter((it) => !additions.includes(it) && !(takesItsPlace && it === anchored)),
    ];
  }
  // No other fix may write a new use of the name meanwhile.
  return [...result, reserve(source, [source.text.length, source.text.length])];
}

/** The edits, extended so that they leave no import unused where that is a compile error. */
export function withImportsInUse(source: Source, edits: readonly TextEdit[]): readonly TextEdit[] {
  const unused: Variable[] = [];
  const reserved: TextEdit[] = [];
  for (const variable of droppedImportsOf(source, edits)) {
    const survivor = variable.references
      .map(({ identifier }) => identifier.range)
      .find((use) => !edits.some(({ range }) => covers(range, use)));
    if (survivor) reserved.push(reserve(source, survivor));
    else unused.push(variable);
  }
  return [...(unused.length > 0 ? withoutImports(source, edits, unused) : edits), ...reserved];
}
