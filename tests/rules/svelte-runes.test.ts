import { Linter } from "eslint";
import * as svelteParser from "svelte-eslint-parser";
import { expect, test } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { IMPORT, MODES, PROJECT } from "../support/lint.js";

function reportsFor(value, markup) {
  const parserOptions = { parser: MODES.untyped.languageOptions.parser };
  const config = { files: ["*.svelte"], languageOptions: { parser: svelteParser, parserOptions } };
  const text = `<script lang="ts">${IMPORT}declare function find(): Option<string>;
let user = ${value};</script>\n${markup}`;
  return new Linter({ cwd: PROJECT })
    .verify(text, [plugin.configs["flat/correctness"], config], `${PROJECT}/A.svelte`)
    .map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
}

test.each([
  "$state(find())",
  "$state.raw<Option<string>>(load())",
  "$derived(find())",
  "$derived.by(() => find())",
])("without types, %s is an Option", (value) => {
  const markup = "{#if user}a{/if}\n{#if user.isPresent()}{user.get()}{/if}\n{user.get()}";
  expect(reportsFor(value, markup)).toEqual([
    "4 optional/no-option-truthiness",
    "6 optional/no-unchecked-get",
  ]);
});

test.each(["$state<Option<string>>()", "$state(null)"])(
  "%s may be tested for truthiness",
  (value) => {
    expect(reportsFor(value, "{#if user}a{/if}")).toEqual([]);
  },
);
