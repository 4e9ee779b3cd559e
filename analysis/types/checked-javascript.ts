import type * as ts from "typescript";
import type { Source } from "../source.js";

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
