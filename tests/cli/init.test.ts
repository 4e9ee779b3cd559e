import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { linkedProject, manifestWith } from "../support/linked-project.js";

const TOOLS = ["eslint@10.0.0", "typescript-eslint@8.76.0"];
const TYPESCRIPT = {
  "package.json": manifestWith(...TOOLS, "typescript@~6.0.3"),
  "tsconfig.json": { include: ["src"] },
  "src/a.ts": "",
};

function init(files) {
  const project = linkedProject(files);
  const before = readdirSync(project.root);
  const { status, stdout, stderr } = project.cli("init");
  expect([status, stderr]).toEqual([0, ""]);
  const [written] = readdirSync(project.root).filter((it) => !before.includes(it));
  for (const [file, text] of Object.entries(files)) {
    expect(project.read(file)).toBe(typeof text === "string" ? text : JSON.stringify(text));
  }
  return { stdout, written, config: written && project.read(written) };
}

test("a TypeScript project gets types, except in the files that its tsconfig leaves out", () => {
  const { stdout, config } = init({
    ...TYPESCRIPT,
    ".gitignore": "node_modules\n.env\n/generated\nbuild/\n",
    "generated/a.ts": "",
    "scripts/release/a.ts": "",
    "vitest.config.ts": "",
  });
  expect(stdout).toMatchInlineSnapshot(`
    "Found TypeScript 6.0.3, ESLint 10.0.0.

    Wrote eslint.config.mjs.

    Next, lint, and see what the rules reach:

        npx eslint .
        npx eslint-plugin-optional doctor
    "
  `);
  expect(config).toMatchInlineSnapshot(`
    "import optional from "eslint-plugin-optional";
    import tseslint from "typescript-eslint";

    export default [
      { ignores: ["**/dist/", "**/coverage/", "generated/", "**/build/"] },
      optional.configs["flat/recommended"],
      {
        files: ["**/*.{js,jsx,mjs,cjs}"],
        languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      },
      {
        files: ["**/*.{ts,tsx,mts,cts}"],
        languageOptions: {
          parser: tseslint.parser,
          parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
        },
      },
      // No tsconfig includes these files, so they are checked without types.
      {
        files: ["scripts/**", "vitest.config.ts"],
        languageOptions: { parserOptions: { projectService: false } },
      },
    ];
    "
  `);
});

test("it ignores no folder that holds source", () => {
  const files = {
    ".gitignore": "lib\n!src/lib\n",
    "src/lib/a.ts": "",
    "src/coverage/a.ts": "",
    "coverage/a.js": "",
  };
  expect(init({ ...TYPESCRIPT, ...files }).config).toContain(
    '{ ignores: ["**/dist/", "coverage/"] }',
  );
});

test("components get their parsers, and types only if the tsconfig includes them", () => {
  const { stdout, config } = init({
    ...TYPESCRIPT,
    "tsconfig.json": { include: ["src/**/*.ts", "src/**/*.vue"] },
    "src/A.vue": "",
    "src/routes/[id]/+page.svelte": "",
    "src/routes/[id]/b.ts": "",
  });
  expect(stdout).toContain("npm install --save-dev vue-eslint-parser svelte-eslint-parser\n");
  expect(config).toContain('extraFileExtensions: [".vue", ".svelte"]');
  expect(config).toContain(String.raw`files: ["src/routes/\\[id\\]/+page.svelte"]`);
});

test.each([
  [["typescript@5.4.5"], {}, "npm install --save-dev eslint typescript-eslint"],
  [[], { "yarn.lock": "" }, "yarn add -D eslint typescript-eslint typescript@6.0"],
  [
    ["eslint@8.40.0", "typescript@5.0.4", "@typescript-eslint/parser@7.0.0"],
    { "bun.lock": "" },
    "bun add -D eslint",
  ],
  [
    [...TOOLS, "typescript@7.0.2"],
    { "pnpm-lock.yaml": "" },
    "pnpm add -D typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7.0.2",
  ],
])("with %j and %j, it asks for: %s", (packages, lock, command) => {
  const { stdout } = init({ ...TYPESCRIPT, ...lock, "package.json": manifestWith(...packages) });
  expect(stdout).toContain(`\n    ${command}\n`);
});

const SIDE_BY_SIDE = [
  "typescript@npm:@typescript/typescript6@^6.0.2",
  "@typescript/native@npm:typescript@^7.1.2",
];

test.each([
  [[...TOOLS, ...SIDE_BY_SIDE], 'projectService: { EXPERIMENTAL_backend: "tsgo" }'],
  [["eslint", "typescript-eslint@8.74.0", ...SIDE_BY_SIDE], "projectService: true"],
  [["eslint", "@typescript-eslint/parser@7.18.0", "typescript@5.4.5"], "project: true"],
])("with %j, nothing is missing, and types come by %s", (packages, option) => {
  const { stdout, config } = init({ ...TYPESCRIPT, "package.json": manifestWith(...packages) });
  expect(config).toContain(option);
  expect(stdout).not.toContain("npm install");
});

test("without a tsconfig, it says that there are no types", () => {
  const { stdout, config } = init({ "package.json": manifestWith(), "a.ts": "" });
  expect(stdout).toContain("the rules run without types");
  expect(config).toContain("languageOptions: { parser: tseslint.parser }");
});

test("a flat config gets only what it lacks, in its own module format", () => {
  const existing =
    'const tseslint = require("typescript-eslint");\nmodule.exports = tseslint.configs.recommended;';
  const { stdout, written } = init({ ...TYPESCRIPT, "eslint.config.js": existing });
  expect(written).toBeUndefined();
  expect(stdout).toMatchInlineSnapshot(`
    "Found TypeScript 6.0.3, ESLint 10.0.0.

    Nothing was changed. Add this at the top of eslint.config.js:

        const optional = require("eslint-plugin-optional");

    And this at the end of its list of configs:

        optional.configs["flat/recommended"],
        {
          files: ["**/*.{ts,tsx,mts,cts}"],
          languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
        },

    Next, lint, and see what the rules reach:

        npx eslint .
        npx eslint-plugin-optional doctor
    "
  `);
  const typed = init({ ...TYPESCRIPT, "eslint.config.js": `${existing} ({ project: true })` });
  expect(typed.stdout).not.toContain("projectService");
});

test.each([
  ["9.30.0", ".eslintrc.yml", "ESLINT_USE_FLAT_CONFIG=false npx eslint ."],
  ["10.0.0", ".eslintrc", "ESLint 10 no longer reads .eslintrc."],
  ["8.57.0", ".eslintrc.cjs", '"extends": ["plugin:optional/recommended"]'],
])("on ESLint %s, %s is left alone, with: %s", (version, name, advice) => {
  const { stdout, written } = init({
    "package.json": manifestWith(`eslint@${version}`),
    [name]: "",
  });
  expect([written, stdout]).toEqual([undefined, expect.stringContaining(advice)]);
});

test("a second run changes nothing", () => {
  const project = linkedProject(TYPESCRIPT);
  project.cli("init");
  expect(project.cli("init").stdout).toContain("eslint.config.mjs already uses the plugin.");
});

const takingOptions = (count, from = "fp-ts/Option") =>
  `import type { Option } from "${from}";\n${"export const f = (a: Option<1>): Option<1> => a;\n".repeat(count)}`;

test("it starts from correctness where Option parameters are house style", () => {
  const { stdout, config } = init({
    ...TYPESCRIPT,
    "src/a.ts": takingOptions(3),
    "src/b.ts": takingOptions(2),
  });
  expect(config).toContain("flat/correctness");
  expect(stdout).toContain("5 parameters in 2 files are Options");
});

test.each([takingOptions(2), takingOptions(9, "./drop-down")])(
  "and not for a few, or for a namesake",
  (text) => {
    expect(init({ ...TYPESCRIPT, "src/a.ts": text }).config).toContain("flat/recommended");
  },
);

test("a Result library switches results on", () => {
  const { config } = init({ ...TYPESCRIPT, "src/a.ts": 'import { ok } from "neverthrow";' });
  expect(config).toContain("{ settings: { optional: { results: true } } }");
});

test.each([
  [{}, "There is no package.json in"],
  [{ "package.json": "{" }, "package.json is not valid JSON."],
])("in %j it writes nothing", (files, message) => {
  const project = linkedProject(files);
  expect(project.cli("init")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(project.root)).toEqual(["node_modules", ...Object.keys(files)]);
});
