import * as typescript from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as parser from "svelte-eslint-parser";
import { expect, test } from "vitest";
import { plugin } from "../../../rules/plugin.js";
import { withMarks } from "./marked-cases.js";

const config = {
  files: ["*.svelte"],
  plugins: { optional: plugin },
  languageOptions: { parser, parserOptions: { parser: typescript } },
  rules: { "optional/no-unchecked-get": "error", "optional/no-constant-presence": "error" },
};

const START = `<script lang="ts">import { Option } from "eslint-plugin-optional/runtime";
type O = Option<string>; declare function find(): O; declare const all: O[];
`;
const PROP = "export let user: O;";

/** Each case is the rest of the script and the markup, with the reported names «marked». */
test.each([
  `${PROP} if (user.isPresent()) user.get(); else user.«get»();</script>`,
  `${PROP} $: name = user.isPresent() ? user.get() : "";</script>{name}`,
  `${PROP} $: if (user.isPresent()) { user.get(); }</script>{user.«get»()}`,
  `${PROP} $: { if (user.isEmpty()) break $; user.get(); }</script>{user.«get»()}`,
  `${PROP} $: known = user.isPresent();</script>{#if known}{user.get()}{/if}`,
  `${PROP} if (user.isEmpty()) throw 0; user.get(); $: user.«get»();</script>`,
  `${PROP}</script>{#if user.isPresent()}<b title={user.get()}>{user.get()}</b>{:else}{user.«get»()}{/if}`,
  `${PROP}</script>{#if user.isEmpty()}none{:else if all.length}{user.get()}{:else}{user.get()}{/if}{user.«get»()}`,
  `${PROP}</script>{#if user.isPresent()}<button on:click={() => user.get()} />{/if}`,
  `${PROP}</script>{#if user.isPresent()}<button on:click={() => setTimeout(() => user.«get»())} />{/if}`,
  `${PROP}</script>{#if user.isPresent()}{#each all as it}{user.get()}{/each}{/if}`,
  `${PROP}</script>{#if all}{@const known = user.isPresent()}{#if known}{user.get()}{/if}{/if}`,
  `${PROP}</script>{#if user.isPresent()}{#if user.«isEmpty»()}never{/if}{/if}`,
  'export let user: O = Option.of("a"); user.isPresent();</script>{user.«get»()}{user.isPresent()}',
  "const user = find(); if (user.isEmpty()) throw 0;</script>{user.get()}",
  "let user: O = Option.empty(); const load = () => (user = find());</script>{#if user.isPresent()}{user.get()}{/if}",
  'let user: O = Option.of("a");</script><Picker bind:user />{user.«get»()}',
  'let user: O = Option.of("a"); $: if (all.length) user = find();</script>{user.«get»()}',
  "let user: O = $state(find()); const known = $derived(user.isPresent()); const load = () => (user = find());</script>{#if known}{user.get()}{/if}",
  'let user: O = $state(Option.of("a")); const drop = () => (user = Option.empty());</script>{user.«get»()}',
  'let { user = Option.of("a") }: { user: O } = $props();</script>{#if user.isPresent()}{user.get()}{/if}{user.«get»()}',
])("%s", (marked) => {
  const code = marked.replace(/[«»]/g, "");
  const actual = withMarks(code, new Linter().verify(START + code, config, "Card.svelte"));
  expect(actual).toBe(marked);
});
