import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { linkedProject, manifestWith } from "../support/linked-project.js";

const configWith = (...entries) => `import optional from "eslint-plugin-optional";
const preset = optional.configs["flat/recommended"];
export default [${entries.join(", ")}];`;
const TYPED = `{ files: ["**/*.ts"], languageOptions: { parser: (await import("typescript-eslint")).parser, parserOptions: { projectService: true } } }`;

const RUNTIME = 'import { Option } from "eslint-plugin-optional/runtime";\n';
const LOOK_ALIKE = `export class Optional {
  static ofNullable(value) { return Object.assign(new Optional(), { value }); }
  isPresent() { return this.value != null; }
  get() { return this.value; }
  orElse(other) { return this.value ?? other; }
}`;

const projectWith = (files) =>
  linkedProject({ "package.json": manifestWith("eslint"), ...files }, [
    "eslint",
    "typescript-eslint",
    "fp-ts",
    "neverthrow",
  ]);

function doctor(project, args = "") {
  const { status, stdout, stderr } = project.cli(`doctor ${args}`);
  const output = (stdout + stderr)
    .replaceAll(project.root, "<root>")
    .replace(/ESLint 10\S+/g, "ESLint");
  return `${output}exit ${status}`;
}

test("it names each reason for which files go unchecked", () => {
  const project = projectWith({
    "eslint.config.mjs": configWith(
      '{ ...preset, ignores: ["scripts/**"] }',
      TYPED,
      '{ ignores: ["vendor/"] }',
    ),
    ".gitignore": "generated\n",
    "tsconfig.json": {
      compilerOptions: { module: "preserve", lib: ["es5"], types: [] },
      include: ["src"],
    },
    "src/a.ts": `import { find } from "@shop/core";
      import { a } from "./gone";
      import { b } from "absent";
      import { c } from "./plain.js";
      import { join } from "node:path";
      import logo from "./logo.svg";
      import * as O from "fp-ts/Option";`,
    "src/plain.js": "",
    "src/types.d.ts": "",
    "src/App.vue": "",
    "src/broken.js": "const = 1;",
    "scripts/release.js": "",
    "vendor/old.js": "",
    "generated/a.tsx": "",
    "vite.config.ts": "",
    "core/package.json": { name: "@shop/core", types: "dist/index.d.ts" },
    "node_modules/@shop/.keep": "",
  });
  symlinkSync(project.path("core"), project.path("node_modules/@shop/core"), "junction");
  expect(doctor(project)).toMatchInlineSnapshot(`
    "ESLint with eslint.config.mjs: the rules check 2 of 6 source files, 1 with types. The config ignores 1.

    Recognised types:
        fp-ts 2.16.11, imported by 1 file

    Problem: 1 file not checked, because no \`files\` pattern of the config matches.
        src/App.vue
      Add a pattern with a parser for each kind of file, or ignore them in the config. In an .eslintrc, that goes under "overrides".

    Problem: 1 file not checked, because none of the plugin's rules is on.
        scripts/release.js
      Add one of the presets. "npx eslint-plugin-optional init" prints the lines to add.

    Problem: 1 file not checked, because the parser failed.
        src/broken.js
      Parsing error: Unexpected token =
      Each needs a parser for its language and, with types, a tsconfig that includes it.

    Problem: 3 imports cannot be resolved.
        src/a.ts imports "@shop/core": a workspace package whose types are missing: build it first
        src/a.ts imports "./gone": there is no such file
        src/a.ts imports "absent": it is not installed, and no alias in the tsconfig leads to it
      The rules do not see an Option that comes from there.

    Some code goes unchecked.
    exit 1"
  `);
});

test("warnings do not fail it, and the settings that it prints declare the look-alike", () => {
  const project = projectWith({
    "eslint.config.mjs": configWith("preset"),
    "src/optional.js": LOOK_ALIKE,
    "src/a.js": `${RUNTIME}import { ok } from "neverthrow";`,
    "src/a.test.js": RUNTIME,
  });
  project.cli("eject src/option.js");
  const output = doctor(project);
  expect(output.replace(/runtime \d\S+,/, "runtime,")).toMatchInlineSnapshot(`
    "ESLint with eslint.config.mjs: the rules check 4 of 4 source files, 0 with types.

    Recognised types:
        eslint-plugin-optional/runtime, imported by 2 files
        Option in src/option.js, an ejected copy
        Optional in src/optional.js, recognised by its methods

    Warning: the class Optional in src/optional.js looks like an Option, but is not declared.
      The rules check it, but offer no fixes. To get those, add this to your config:
        settings: {
          optional: {
            types: [
              {
                from: "file",
                path: "src/optional.js",
                name: "Optional",
                ofNull: "wraps",
                mapToNull: "empties",
                emptyValue: "shared",
              },
            ],
          },
        },

    Warning: the Result types of these libraries are not checked.
        neverthrow 8.2.0
      To check them, add this to your config:
        settings: { optional: { results: true } },

    Warning: the runtime comes from a dev dependency in 1 file of production code.
        src/a.js
      Unless it is bundled, that fails in production. Import your own copy, which "npx eslint-plugin-optional eject src/option.ts" writes, or move eslint-plugin-optional to "dependencies".

    No code goes unchecked.
    exit 0"
  `);

  const [settings] = /settings: \{\n[^]*?\n {4}\},/.exec(output);
  project.write({ "eslint.config.mjs": configWith("preset", `{ ${settings} }`) });
  const after = doctor(project, "src/optional.js");
  expect(after).toContain("Optional in src/optional.js, from settings.optional");
  expect(after).not.toContain("Warning");
});

test("each package is judged by its own config", () => {
  const project = projectWith({
    "a/eslint.config.mjs": configWith("preset"),
    "a/a.js": "",
    "b/b.js": "",
  });
  expect(doctor(project)).toMatch(
    /^ESLint with a\/eslint.config.mjs: the rules check 1 of 1 [^]*there is no lint config\.\n {4}b\/b\.js\n[^]*exit 1$/,
  );
  expect(doctor(project, "a")).toMatch(/No code goes unchecked\.\nexit 0$/);
});

test.each([
  [
    configWith("preset", "{ settings: { optional: { type: [] } } }"),
    "settings.optional.type is not a setting",
  ],
  ['import "absent";', "Cannot find package 'absent'"],
  [configWith("preset", '{ ignores: ["**"] }'), "the config ignores every file"],
])("a config that checks nothing fails it: %#", (config, cause) => {
  const output = doctor(projectWith({ "eslint.config.mjs": config, "a.js": "" }));
  expect(output).toContain(cause);
  expect(output).toMatch(/exit 1$/);
});

test("a path that does not exist is wrong use", () => {
  expect(doctor(projectWith({}), "nowhere")).toBe(
    "eslint-plugin-optional: nowhere does not exist.\nexit 2",
  );
});
