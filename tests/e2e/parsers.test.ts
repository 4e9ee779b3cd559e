import { afterAll, beforeAll, expect, test } from "vitest";
import { lint, reportsIn } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { installPacked, locked } from "./packed.js";

// Babel's parser 7 and Angular's do not accept ESLint 10.
const PACKAGES = [
  "eslint@9.39.5",
  ...["typescript", "typescript-eslint", "vue-eslint-parser"].map(locked),
  ...["svelte", "svelte-eslint-parser"].map(locked),
  "@angular-eslint/template-parser@20.7.0",
  "@babel/core@7.29.21",
  "@babel/eslint-parser@7.29.20",
  "@eslint/css@2.0.1",
  "@eslint/json@2.1.2",
  "@eslint/markdown@9.0.0",
  "@html-eslint/parser@0.69.0",
  "astro-eslint-parser@1.4.0",
  "hermes-eslint@0.37.0",
  "jsonc-eslint-parser@3.3.2",
  "yaml-eslint-parser@2.1.0",
];

const PRESETS = ["correctness", "recommended", "strict", "all"];

const config = (preset) => `
import { createRequire } from "node:module";
import optional from "eslint-plugin-optional";
const load = (name) => { const loaded = createRequire(import.meta.url)(name); return loaded.default ?? loaded; };
const parsed = (files, name, parserOptions = {}) => ({ files: [files], languageOptions: { parser: load(name), parserOptions } });
const written = (files, name, language) => ({ files: [files], plugins: { [name]: load("@eslint/" + name) }, language: name + "/" + language });
const babel = (...plugins) => ({ requireConfigFile: false, babelOptions: { parserOpts: { plugins } } });
const inner = { parser: load("@typescript-eslint/parser") };
export default [
  optional.configs["flat/${preset}"],
  written("**/*.json", "json", "json"),
  written("**/*.css", "css", "css"),
  written("**/*.md", "markdown", "gfm"),
  parsed("**/*.jsonc", "jsonc-eslint-parser"),
  parsed("**/*.yaml", "yaml-eslint-parser"),
  parsed("**/*.html", "@html-eslint/parser"),
  parsed("**/*.component.html", "@angular-eslint/template-parser"),
  parsed("**/*.ts", "@typescript-eslint/parser"),
  parsed("**/babel/*.ts", "@babel/eslint-parser", babel("typescript")),
  parsed("**/babel/*.js", "@babel/eslint-parser", babel("flow", "jsx")),
  parsed("**/hermes/*.js", "hermes-eslint"),
  parsed("**/*.vue", "vue-eslint-parser", inner),
  parsed("**/babel/*.vue", "vue-eslint-parser", { parser: "@babel/eslint-parser", ...babel("typescript") }),
  parsed("**/*.svelte", "svelte-eslint-parser", inner),
  parsed("**/*.astro", "astro-eslint-parser", inner),
];`;

const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";';
const USER = `${IMPORT}\nconst user = Option.ofNullable(globalThis.user);`;

const FLOW = `// @flow
${IMPORT}
import type { User } from "./user";
export interface Finder<T> { find(id: string): Option<T>; (id: string): ?T }
declare function find(id: string): Option<User>;
declare class Base { load(id?: string): Option<User> }
export opaque type Id: string = string;
export class Store<+T> extends Base { static +all: Array<Option<T>> = []; last: ?T; }
export function nameOf<T>(user: ?{| name: T |}, ...rest: Array<T>): T {
  const city = user != null && user.address != null ? (user.address: any).city : <b>none</b>;
  // optional/no-unchecked-get
  return Option.ofNullable<T>(user?.name).get();
}`;

const VUE = `<script setup lang="ts">
${USER}
interface Finder { find(id: string): string }
</script>
<template>
  <!-- optional/no-unchecked-get -->
  <p>{{ user.get() }}</p>
</template>`;

/** Without a mark, a file must pass. */
const FILES = {
  "data.json": '{ "user": null, "tags": [1, { "get": true }] }',
  "data.jsonc": '// Settings\n{ "user": null, "tags": [-1, undefined] }',
  "data.yaml": "user: null\ntags:\n  - &one { get: true }\n  - *one\n",
  "style.css": "a:not(.b) { color: rgb(0 0 0 / 50%); }",
  "notes.md": "# Notes\n\n```js\nuser.get();\n```\n\n| a |\n| - |\n| b |\n",
  "page.html": '<!doctype html><p class="a">Hello<script>user.get()</script></p>',
  "user.component.html": `<p *ngIf="user != null && user.address != null" (click)="save(user!.get())">
    {{ user?.name ?? "none" | uppercase }}</p> @if (!user) { {{ a ? b : \`\${c}\` }} } @for (a of b; track a) {}`,
  "babel/flow.js": FLOW,
  "hermes/flow.js": FLOW,
  "User.vue": VUE,
  "babel/User.vue": VUE,
  "User.svelte": `<script lang="ts">\n${USER}\n</script>\n<!-- optional/no-unchecked-get -->\n<p>{user.get()}</p>`,
  "User.astro": `---\n${USER}\n---\n<!-- optional/no-unchecked-get -->\n<p>{user.get()}</p>`,
};

const TYPESCRIPT = ["mistakes.ts", "type-syntax.ts"];

let project;
beforeAll(() => {
  project = installPacked(PACKAGES);
  for (const preset of PRESETS) project.write({ [`${preset}.config.mjs`]: config(preset) });
  for (const [file, text] of Object.entries(FILES)) project.write({ [`src/${file}`]: text });
  for (const file of TYPESCRIPT) {
    project.write({ [`ts/babel/${file}`]: fixture(file), [`ts/estree/${file}`]: fixture(file) });
  }
});
afterAll(() => project?.remove());

test.each(PRESETS)(
  "%s reports the marked mistakes in each language, and nothing else",
  (preset) => {
    const marked = Object.entries(FILES).flatMap(([file, text]) =>
      markedReports(file.split("/").at(-1), text),
    );
    const { reports } = lint(project, `--config ${preset}.config.mjs src`);
    expect(reports.toSorted()).toEqual(marked.toSorted());
  },
);

test("Babel's parser gives the reports and fixes that typescript-eslint's gives", () => {
  const results = JSON.parse(
    project.run("npx eslint --format json --config all.config.mjs ts").stdout,
  );
  const [babel, estree] = [results.slice(0, 2), results.slice(2)];
  // A message may name its file.
  const messagesOf = (files) =>
    JSON.stringify(
      files.map(({ messages }) => messages),
      null,
      2,
    ).replaceAll("ts/babel/", "ts/estree/");
  expect(messagesOf(babel)).toBe(messagesOf(estree));
  expect(reportsIn(babel)).toEqual(TYPESCRIPT.flatMap((file) => markedReports(file)));
});
