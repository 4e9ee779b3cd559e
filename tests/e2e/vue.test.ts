import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lint } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { LATEST, installPacked } from "./packed.js";
import { Page } from "./page.js";

const [CONFIG] = new Page("compatibility.md").take("Vue", 1);

const component = (template, script, attributes = 'setup lang="ts"') =>
  `<template>\n  ${template}\n</template>\n\n<script ${attributes}>\n${script}</script>\n`;

const MISTAKES = component(`<p>😀 {{ find("a").get() }}</p>`, fixture("mistakes.ts"), 'lang="ts"');
const TYPED_MISTAKES = component("<p />", fixture("typed-mistakes.ts"), 'lang="ts"');

const CHECKS = `function cityOf(user?: { address?: { city: string } }): string {
  return user != null && user.address != null ? user.address.city : "unknown";
}
`;

const chain = (ending) => `import { Option } from "eslint-plugin-optional/runtime";

function cityOf(user?: { address?: { city: string } }): string {
  return Option.ofNullable(user)
    .map((user) => user.address)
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
    project = installPacked(LATEST, {
      "eslint.config.mjs": config.replace("optional/recommended", "optional/all"),
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "preserve", lib: ["es2022"], types: [] },
        include: ["src/**/*.ts", "src/**/*.vue"],
      },
      "src/store.ts": fixture("store.ts"),
      "src/Mistakes.vue": MISTAKES,
      "src/NoScript.vue": "<template><p /></template>\n",
      "src/Typed.vue": TYPED_MISTAKES,
      "src/fix/City.vue": component("<p>😀 {{ cityOf() }}</p>", CHECKS),
      "src/fix/Select.vue": component("<Option>{{ cityOf() }}</Option>", CHECKS),
    });
    project.output("npx eslint --fix src/fix");
  });
  afterAll(() => project?.remove());

  test("every rule reports in the script, and none in the template", () => {
    const files = ["Mistakes.vue", "NoScript.vue", ...(mode === "typed" ? ["Typed.vue"] : [])];
    expect(lint(project, files.map((file) => `src/${file}`).join(" ")).reports).toEqual(
      files.flatMap((file) => markedReports(file, project.read(`src/${file}`))),
    );
  });

  test("a fix and its import land in the script", () => {
    const fixed = component("<p>😀 {{ cityOf() }}</p>", chain(ending));
    expect(project.read("src/fix/City.vue")).toBe(fixed);
  });

  test("the import does not take the name of a component in the template", () => {
    expect(project.read("src/fix/Select.vue")).toMatch(/^import \{ Option as \w+ \} from/m);
  });
});
