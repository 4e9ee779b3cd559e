import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf } from "../libraries/library.js";
import { textOf } from "../source.js";
import { constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { memoizeByName } from "../syntax/by-name.js";
import { rootOf, staticNameOf } from "../syntax/expressions.js";
import { exportOf } from "../syntax/imports.js";
import { traceName } from "./declarations.js";
import { libraryNamesAt } from "./imported-names.js";
import type { LintedFile } from "./linted-file.js";
import { type Meaning, meaningsOf } from "./reach.js";

function functionsCalled(file: LintedFile, word: string | undefined): readonly Meaning[] {
  return meaningsOf(file, word).filter(({ form }) => form === "functions");
}

/** A library's function is reached through names alone: `O.some`, `lib.Option.of`. */
function isDottedName(file: LintedFile, node: TSESTree.Node): boolean {
  const root = rootOf(node);
  // Typing a parameter or a computed value is slow, and neither is a library.
  const definition = variableOf(file, root)?.defs[0];
  const value = definition?.node.type === "VariableDeclarator" ? definition.node.init : undefined;
  const isComputed = /^(Call|Yield)Expression$/.test(value?.type ?? "") && !exportOf(file, root);
  return root.type === "Identifier" && definition?.type !== "Parameter" && !isComputed;
}

function isImported(file: LintedFile, node: TSESTree.Node): boolean {
  return variableOf(file, rootOf(node))?.defs[0]?.type === "ImportBinding";
}

/** Imports and constants may rename a function; any other name is its own. */
function mayBeRenamed(file: LintedFile, name: TSESTree.Identifier): boolean {
  const definition = variableOf(file, name)?.defs[0];
  if (definition?.type === "ImportBinding") return true;
  const value = constantInitializerOf(file, name);
  return value?.type === "Identifier" || value?.type === "MemberExpression";
}

const byDeclaration = memoizeByName((file: LintedFile, node): readonly Meaning[] | undefined => {
  const { types, table } = file;
  const tsNode = types?.nodeOf(node);
  const declared = types && tsNode && traceName(types, table, tsNode);
  if (!declared) return undefined;
  // What an ES import leads to is settled. A `require` or a destructuring may hide a library.
  if (declared.libraries.length === 0) return isImported(file, node) ? [] : undefined;
  const meanings = declared.names
    .flatMap((name) => functionsCalled(file, name))
    .filter(({ library }) => declared.libraries.includes(library));
  // Of `Some` and `Maybe.Some`, a message should name the one that is written.
  const isWritten = ({ name }: Meaning): number => Number(name === textOf(file, node));
  return meanings.sort((a, b) => isWritten(b) - isWritten(a));
});

function byImport(file: LintedFile, node: TSESTree.Node): readonly Meaning[] {
  return libraryNamesAt(file, node).flatMap(({ library, name }) =>
    functionsCalled(file, lastSegmentOf(name)).filter(
      (meaning) => meaning.library === library && meaning.name === name,
    ),
  );
}

export interface FunctionReference {
  readonly meanings: readonly Meaning[];
  /** Found by the file that declares it, which may also hold a Result's function of that name. */
  readonly isByDeclaration: boolean;
}

const NOTHING: FunctionReference = { meanings: [], isByDeclaration: false };

/** The library functions or constants that a name may refer to. */
export function functionReferenceOf(file: LintedFile, node: TSESTree.Node): FunctionReference {
  let mayBeDeclared: boolean;
  if (node.type === "Identifier") {
    mayBeDeclared = mayBeRenamed(file, node) || functionsCalled(file, node.name).length > 0;
  } else if (node.type === "MemberExpression") {
    if (functionsCalled(file, staticNameOf(node)).length === 0) return NOTHING;
    mayBeDeclared = isDottedName(file, node);
  } else {
    return NOTHING;
  }
  const declared = mayBeDeclared ? byDeclaration(file, node) : undefined;
  return { meanings: declared ?? byImport(file, node), isByDeclaration: declared !== undefined };
}
