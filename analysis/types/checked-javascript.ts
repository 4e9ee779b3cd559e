import type * as ts from "typescript";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { descendantsOf } from "../syntax/walk.js";

/** Whether the compiler checks a JavaScript file. If not, nothing holds it to its inferred types. */
export function isCheckedJavaScript(text: string, { checkJs }: ts.CompilerOptions): boolean {
  const [, opposite] = /^\s*\/\/\s*@ts-(no)?check\b/m.exec(text) ?? [
    undefined,
    checkJs ? "" : "no",
  ];
  return !opposite;
}

/** The file as the codemod sees it: JavaScript has types only where the compiler checks it. */
export function withoutUncheckedTypes<File extends Source & { path: string }>(file: File): File {
  const { path, text, types } = file;
  const isJavaScript = /\.[cm]?jsx?$/.test(path);
  const isUnchecked =
    types && isJavaScript && !isCheckedJavaScript(text, types.program.getCompilerOptions());
  return isUnchecked ? { ...file, types: undefined } : file;
}

export function isTypeScriptPath(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/** By its extension or, for a component such as a `.vue` file, by its syntax. */
export const isTypeScript = memoize((file: Source & { path?: string }): boolean => {
  const { path = "" } = file;
  if (/\.[cm]?[jt]sx?$/.test(path)) return isTypeScriptPath(path);
  for (const node of descendantsOf(file.ast)) if (node.type.startsWith("TS")) return true;
  return false;
});

/** Whether a compiler checks the file, so that new code must keep its types too. */
export const isTypeChecked = memoize(
  (file: Source): boolean =>
    isTypeScript(file) || file.types !== undefined || isCheckedJavaScript(file.text, {}),
);
