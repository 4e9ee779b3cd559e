import type * as babel from "@babel/parser";

export type Statement = ReturnType<typeof babel.parse>["program"]["body"][number];

/** The statements of a file that ESLint has not parsed for us; none if it has a syntax error. */
export function parseModule(path: string, text: string): readonly Statement[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { parse } = require("@babel/parser") as typeof babel;
  const plugins: babel.ParserPlugin[] = ["typescript", "decorators"];
  if (!/\.[cm]?ts$/.test(path)) plugins.push("jsx");
  try {
    return parse(text, { sourceType: "module", errorRecovery: true, plugins }).program.body;
  } catch {
    // The file gets its own report when it is linted.
    return [];
  }
}
