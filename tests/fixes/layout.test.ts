import { join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as svelteParser from "svelte-eslint-parser";
import { describe, expect, test } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { fix, IMPORT, PROJECT } from "../support/lint.js";

describe("a step that moves out of a flatMap is indented with its chain", () => {
  const METHODS = `${IMPORT}declare const id: Option<string>;
declare function find(id: string): Option<{ name: string }>;
`;
  const PIPES = `import * as O from "fp-ts/Option";
import { pipe } from "fp-ts/function";
declare const id: O.Option<string>;
declare function find(id: string): O.Option<{ name: string }>;
`;

  test.each([
    [
      METHODS,
      `export const name = id
  .flatMap((it) =>
    find(it)
      .map((user) => {
        return user.name;
      }),
  )
  .orElse("");
`,
      `export const name = id
  .flatMap((it) => find(it))
  .map((user) => {
    return user.name;
  })
  .orElse("");
`,
    ],
    [
      PIPES,
      `export const name = pipe(
  id,
  O.flatMap((it) =>
    pipe(
      find(it),
      O.filter((user) => user.name !== ""),
      O.map((user) => user.name),
    ),
  ),
);
`,
      `export const name = pipe(
  id,
  O.flatMap((it) => find(it)),
  O.filter((user) => user.name !== ""),
  O.map((user) => user.name),
);
`,
    ],
  ])("%#", (head, before, after) => {
    expect(fix(head + before, { rules: ["simplify-chain"] })).toBe(head + after);
  });
});

describe("the import that a fix needs", () => {
  const CHECKS = "a != null && a.b != null ? a.b : 0";
  const rule = ["no-nested-null-checks", { sites: "all", library: "eslint-plugin-optional" }];
  const importsOf = (code) => code.slice(0, code.indexOf("export"));
  const from = 'from "eslint-plugin-optional/runtime";\n';

  test.each([
    [`import type { Option } ${from}`, `import { Option } ${from}`],
    [`import { type Option } ${from}`, `import { Option } ${from}`],
    [`import type { Other, Option } ${from}`, `import { type Other, Option } ${from}`],
    [`import { other } ${from}`, `import { other, Option } ${from}`],
  ])("joins %s", (before, after) => {
    const code = `${before}export const read = (a?: { b?: number }) => ${CHECKS};\n`;
    expect(importsOf(fix(code, { rules: [rule], mode: "untyped" }))).toBe(after);
  });

  test.each([
    ['<p>text</p>\n<script lang="ts">\n  ', `<p>text</p>\n<script lang="ts">\n  ${IMPORT}\n  `],
    [
      '<script>\n  import { tick } from "svelte";\n  ',
      `<script>\n  import { tick } from "svelte";\n  ${IMPORT}  `,
    ],
  ])("goes inside a Svelte component's script: %j", (before, after) => {
    const config = {
      files: ["*.svelte"],
      plugins: { optional: plugin },
      languageOptions: { parser: svelteParser, parserOptions: { parser } },
      rules: { [`optional/${rule[0]}`]: ["error", rule[1]] },
    };
    const code = `${before}export const read = (a) => ${CHECKS};\n</script>\n`;
    const { output } = new Linter({ cwd: PROJECT }).verifyAndFix(
      code,
      config,
      join(PROJECT, "A.svelte"),
    );
    expect(importsOf(output)).toBe(after);
  });
});
