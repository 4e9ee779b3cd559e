import { describe, expect, test } from "vitest";
import * as programs from "../codemods/support/destinations.js";
import { rewrite, tsconfig } from "../codemods/support/project.js";
import { fix } from "../support/lint.js";
import { compiling, faultsByFunction } from "./support.js";

const CHECK_JS = { allowJs: true, checkJs: true };
const ALL = { sites: "all" };
const RULES = [["no-nested-null-checks", ALL], "prefer-option-methods", "simplify-chain"];

const LANGUAGES = {
  ts: { prelude: programs.PRELUDE, functions: programs.FUNCTIONS, untyped: "untyped" },
  js: {
    prelude: programs.JAVASCRIPT_PRELUDE,
    functions: programs.JAVASCRIPT_FUNCTIONS,
    untyped: "js",
  },
};

describe.each(Object.entries(LANGUAGES))("wherever a result goes in %s", (extension, language) => {
  const { prelude, functions, untyped } = language;
  const name = `places.${extension}`;
  const valid = compiling(prelude, functions, extension);
  const before = prelude + valid.join("");
  const tools = {
    "the codemod with types": () =>
      rewrite(name, before, ALL, { "tsconfig.json": tsconfig(CHECK_JS) }).output,
    "the codemod without types": () => rewrite(name, before, { ...ALL, project: "none" }).output,
    "--fix without types": () => fix(before, { rules: RULES, mode: untyped }),
    ...(extension === "ts" && { "--fix with types": () => fix(before, { rules: RULES }) }),
  };

  test("most of the functions compile", () => {
    expect(valid.length).toBeGreaterThan(functions.length / 2);
  });

  test.each(Object.entries(tools))("%s adds no error", (tool, run) => {
    const after = run();
    expect(after).not.toBe(before);
    // Without types, the `0` of an inferred `string | 0` cannot be told from one beside a number.
    const comparesTypes = tool.endsWith("with types");
    expect(
      [...faultsByFunction(before, after, { extension, comparesTypes }).values()].join("\n"),
    ).toBe("");
  });
});
