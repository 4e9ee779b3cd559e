import type * as ts from "typescript";

/** Whether the compiler checks a JavaScript file. If not, nothing holds it to its inferred types. */
export function isCheckedJavaScript(text: string, { checkJs }: ts.CompilerOptions): boolean {
  const [, opposite] = /^\s*\/\/\s*@ts-(no)?check\b/m.exec(text) ?? [
    undefined,
    checkJs ? "" : "no",
  ];
  return !opposite;
}
