import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lint } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { LATEST, installPacked, locked } from "./packed.js";
import { Page } from "./page.js";

const [CONFIG] = new Page("compatibility.md").take("Vue and Svelte", 1);

const component = (template, script, attributes = 'setup lang="ts"') =>
  `<template>\n  ${template}\n</template>\n\n<script ${attributes}>\n${script}</script>\n`;

const MISTAKES = component("<p>😀</p>", fixture("mistakes.ts"), 'lang="ts"');
const TYPED_MISTAKES = component("<p />", fixture("typed-mistakes.ts"), 'lang="ts"');

const TEMPLATE = `<script setup lang="ts">
import { Option } from "eslint-plugin-optional/runtime";
import { ref } from "vue";
defineProps<{ owner: Option<string> }>();
const user = ref<Option<string>>(Option.empty());
</script>
<template>
  <p v-if="user.isPresent()">{{ user.get() }}</p>
  <!-- optional/no-option-truthiness -->
  <p v-if="user" />
  <!-- optional/no-unchecked-get -->
  {{ owner.get() }}
</template>`;

const TYPED_TEMPLATE = `<script setup lang="ts">
import { computed, ref, toRef } from "vue";
import { lookUp, settings } from "./store.js";
const first = ref(lookUp("a"));
const all = computed(() => [lookUp("b")]);
const font = toRef(settings, "font");
</script>
<template>
  <p v-if="first.isPresent() && settings.theme.isPresent()">{{ first.get() + settings.theme.get() }}</p>
  <!-- optional/no-unchecked-get -->
  <p v-for="one in all">{{ one.get() }}</p>
  <!-- optional/no-unchecked-get -->
  {{ first.get() }}
  <!-- optional/no-option-truthiness -->
  <p v-if="font" />
  <!-- optional/no-unchecked-get -->
  {{ lookUp("c").get() }}
</template>`;

const MARKUP = `<script lang="ts">
  import { Option } from "eslint-plugin-optional/runtime";
  export let user: Option<string>;
  const title = Option.ofNullable(document.title as string | undefined);
  // optional/prefer-option-methods
  if (title.isPresent()) console.log(title.get());
  // optional/prefer-option-methods
  $: if (user.isPresent()) console.log(user.get(), 1);
</script>

<!-- optional/no-option-truthiness -->
{#if title}<hr />{/if}
{#if user.isEmpty()}<hr />{:else}<p>{user.get()}</p>{/if}
<!-- optional/no-unchecked-get -->
<p>{user.get()}</p>`;

const CHECKS = `function cityOf(user?: { address?: { city: string } }): string {
  return user != null && user.address != null ? user.address.city : "unknown";
}
`;

const chain = (ending) => `import { Option } from "eslint-plugin-optional/runtime";

function cityOf(user?: { address?: { city: string } }): string {
  return Option.ofNullable(user)
    .map((u) => u.address)
    ${ending};
}
`;

describe.each([
  {
    mode: "typed",
    config: CONFIG,
    ending: '.map((address) => address.city)\n    .orElse("unknown")',
  },
  {
    mode: "untyped",
    config: CONFIG.replace("projectService: true", "projectService: false"),
    ending: '.fold(() => "unknown", (address) => address.city)',
  },
])("$mode", ({ mode, config, ending }) => {
  let project;
  beforeAll(() => {
    project = installPacked(
      [...LATEST, ...["svelte", "svelte-eslint-parser"].map(locked), "vue@3.5.48"],
      {
        "eslint.config.mjs": config.replace("recommended", "all"),
        "tsconfig.json": {
          compilerOptions: { strict: true, module: "preserve", lib: ["es2022"], types: [] },
          include: ["src/**/*.ts", "src/**/*.vue", "src/**/*.svelte"],
        },
        "src/store.ts": fixture("store.ts"),
        "src/Mistakes.vue": MISTAKES,
        "src/Template.vue": TEMPLATE,
        "src/TypedTemplate.vue": TYPED_TEMPLATE,
        "src/Markup.svelte": MARKUP,
        "src/Mistakes.svelte": `<script module lang="ts">\n${fixture("mistakes.ts")}</script>\n`,
        "src/fix/City.svelte": `<script lang="ts">\n${CHECKS}</script>\n\n<p>{cityOf()}</p>\n`,
        "src/NoScript.vue": "<template><p /></template>\n",
        "src/Typed.vue": TYPED_MISTAKES,
        "src/fix/City.vue": component("<p>😀 {{ cityOf() }}</p>", CHECKS),
        "src/fix/Select.vue": component("<Option>{{ cityOf() }}</Option>", CHECKS),
      },
    );
    // `--fix` adds no import of a dev dependency.
    project.output("npm pkg delete devDependencies.eslint-plugin-optional");
    project.output("npm pkg set dependencies.eslint-plugin-optional='*'");
    project.output("npx eslint --fix src/fix");
  });
  afterAll(() => project?.remove());

  test("every rule reports in a script, and the mistakes in markup", () => {
    const typedOnly = mode === "typed" ? ["Typed.vue", "TypedTemplate.vue"] : [];
    const files = [
      "Markup.svelte",
      "Mistakes.svelte",
      "Mistakes.vue",
      "NoScript.vue",
      "Template.vue",
      ...typedOnly,
    ];
    expect(lint(project, files.map((file) => `src/${file}`).join(" ")).reports).toEqual(
      files.flatMap((file) => markedReports(file, project.read(`src/${file}`))),
    );
  });

  test("a fix and its import land in the script", () => {
    const fixed = component("<p>😀 {{ cityOf() }}</p>", chain(ending));
    expect(project.read("src/fix/City.vue")).toBe(fixed);
    expect(project.read("src/fix/City.svelte")).toBe(
      `<script lang="ts">\n${chain(ending)}</script>\n\n<p>{cityOf()}</p>\n`,
    );
  });

  test("the import does not take the name of a component in the template", () => {
    expect(project.read("src/fix/Select.vue")).toMatch(/^import \{ Option as \w+ \} from/m);
  });
});
