// Follows the README in each kind of project, as a new user would: with real installs, and doing
// what `init` says. Only the versions are pinned.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fixture } from "./marked.js";
import { withPackageManagers } from "./package-managers.js";
import { installPacked, LATEST, locked, packedTarball } from "./packed.js";
import { Page } from "./page.js";
import { Project } from "./project.js";

const page = new Page("../README.md");
const [BUG, MESSAGE, REWRITE] = page.take("eslint-plugin-optional", 3);
const commandsIn = (block) => block.trim().split("\n");
const [[INSTALL, INIT], [LINT, DOCTOR]] = page.take("Install", 2).map(commandsIn);
const [FLAT_CONFIG, ESLINTRC] = page.take("A config by hand", 2);
const [EJECT, DRY, MIGRATE, RETURN_OPTION] = commandsIn(page.take("Rewrite your code", 1)[0]);
const [BEFORE] = REWRITE.split(/\/\/ \w+\n/)
  .slice(1)
  .map((it) => it.trim().replace(/^/gm, "  "));

const PINNED = ["eslint", "typescript-eslint@8.76.0", "vue-eslint-parser"].map((it) =>
  it.includes("@") ? it : locked(it),
);
const pinned = (command) =>
  command
    .split(" ")
    .map((word) =>
      word === "eslint-plugin-optional"
        ? `"${packedTarball()}"`
        : (PINNED.find((it) => it.startsWith(`${word}@`)) ?? word),
    )
    .join(" ");

const RUNTIME = 'import { Option } from "eslint-plugin-optional/runtime";\n';

const TYPESCRIPT = {
  "src/sessions.ts": `${RUNTIME}export declare function findSession(token: string): Option<{ userId: string }>;\n`,
  // Only types tell that this is an Option.
  "src/bug.ts": `import { findSession } from "./sessions";\ndeclare const token: string, showAccount: () => void;\n${BUG}`,
  "src/users.ts": `export interface User { name: string }
const users = new Map<string, User>();
export function findUser(id: string): User | undefined {
  return users.get(id);
}
export const displayName = (user: User): string => user.name;\n`,
  "src/greet.ts": `import { displayName, findUser } from "./users";
const sessions = new Map<string, { userId: string }>();
export function greet(token: string): string {\n${BEFORE}\n}\n`,
};

const JAVASCRIPT = {
  "src/bug.js": `${RUNTIME}const findSession = (token) => Option.ofNullable(globalThis[token]);\n${BUG}`,
  "src/greet.js": `const sessions = new Map([["a", { userId: 1 }]]);
const findUser = (id) => [, { name: "alpha" }][id];
const displayName = (user) => user.name;
function greet(token) {\n${BEFORE}\n}
console.log(greet("a"), greet("b"));\n`,
};

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "preserve",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** The indented blocks that `init` prints. */
const blocksIn = (output) => output.match(/(^ {4}.*\n)+/gm).map((it) => it.replace(/^ {4}/gm, ""));

const KINDS = [
  { name: "an empty project", files: { "package.json": { type: "module" } }, later: JAVASCRIPT },
  {
    name: "plain JavaScript with a config of its own",
    files: {
      "package.json": { type: "module", devDependencies: { eslint: "9.39.5" } },
      "eslint.config.js": 'export default [\n  { rules: { "no-debugger": "error" } },\n];\n',
      ...JAVASCRIPT,
    },
    addLines(project, [imports, entries]) {
      project.write({
        "eslint.config.js":
          imports + project.read("eslint.config.js").replace("];", `${entries}];`),
      });
    },
  },
  {
    name: "Vite with React, on TypeScript 7",
    compiler: "7.1.2",
    files: {
      "package.json": { type: "module", devDependencies: { typescript: "7.1.2" } },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      },
      "tsconfig.app.json": {
        compilerOptions: { ...compilerOptions, jsx: "preserve" },
        include: ["src"],
      },
      "tsconfig.node.json": { compilerOptions, include: ["vite.config.ts"] },
      "vite.config.ts": "export default {};\n",
      "vitest.config.ts": "export default {};\n",
      "src/jsx.d.ts": "declare namespace JSX { interface IntrinsicElements { p: object } }\n",
      "src/App.tsx":
        'import { greet } from "./greet";\nexport const App = () => <p>{greet("a")}</p>;\n',
      ...TYPESCRIPT,
    },
  },
  {
    name: "a CommonJS server on ESLint 8.57, TypeScript 5.4 and parser 7",
    compiler: "5.4.5",
    files: {
      "package.json": {
        devDependencies: {
          eslint: "8.57.1",
          typescript: "5.4.5",
          "@typescript-eslint/parser": "7.18.0",
        },
      },
      "tsconfig.json": {
        compilerOptions: { ...compilerOptions, module: "commonjs" },
        include: ["src"],
      },
      ".eslintrc.json": { root: true },
      ...TYPESCRIPT,
    },
    addLines: (project, [json]) =>
      project.write({ ".eslintrc.json": { root: true, ...JSON.parse(json) } }),
    byHand: { ".eslintrc.json": ESLINTRC },
  },
  {
    name: "a pnpm workspace",
    compiler: "5.9.3",
    folder: "packages/app",
    files: {
      "package.json": { private: true },
      "pnpm-workspace.yaml": "packages: [packages/*]\n",
      ...under("packages/app", {
        "package.json": { name: "app", devDependencies: { typescript: "5.9.3" } },
        "tsconfig.json": { compilerOptions, include: ["src"] },
        ...TYPESCRIPT,
      }),
    },
    inOwnWords: (command) =>
      command
        .replace("npm install", "pnpm install")
        .replace("--save-dev", "-w -D")
        .replace(/^npx/, "pnpm exec"),
    byHand: { "eslint.config.mjs": FLAT_CONFIG },
  },
  {
    name: "Vue",
    compiler: "6.0.3",
    alsoReported: ["App.vue"],
    files: {
      "package.json": {
        type: "module",
        devDependencies: { typescript: "6.0.3" },
        dependencies: { vue: "3.5.48" },
      },
      "tsconfig.json": { compilerOptions, include: ["src/**/*.ts", "src/**/*.vue"] },
      "src/App.vue": `<script setup lang="ts">
import { computed } from "vue";
import { findSession } from "./sessions";
const session = computed(() => findSession("a"));
</script>
<template><p v-if="session">Hello</p></template>\n`,
      ...TYPESCRIPT,
    },
  },
];

describe.each(KINDS)("$name", (kind) => {
  const {
    files,
    later = {},
    compiler,
    folder = ".",
    addLines,
    byHand,
    alsoReported = [],
    inOwnWords = (it) => it,
  } = kind;
  const extension = compiler ? "ts" : "js";
  const inFolder = (command) => inOwnWords(command).replaceAll(" src", ` ${folder}/src`);
  let project;

  function expectTheBug() {
    const { status, stdout, stderr } = project.run(inOwnWords(LINT));
    const reported = stdout.match(/[\w.]+$(?=\n +\d+:\d+)/gm);
    expect([status, reported], stdout + stderr).toEqual([1, [...alsoReported, `bug.${extension}`]]);
    expect(stdout.match(/\berror .*/g)).toEqual(reported.map(() => MESSAGE.trim()));
  }

  beforeAll(() => {
    project = new Project({ ".gitignore": "node_modules\n", ...files });
    if (kind.inOwnWords) withPackageManagers(project);
    project.output(inOwnWords(pinned(INSTALL)));
    const blocks = blocksIn(project.output(inOwnWords(INIT)));
    addLines?.(project, blocks);
    const install = blocks.at(-1).match(/^p?npm (install|add) .*/);
    if (install) project.output(pinned(install[0]));
    project.write(later);
  });
  afterAll(() => project?.remove());

  test("the lint finds the opening bug, and doctor finds every file checked", () => {
    expectTheBug();
    expect(project.output(inOwnWords(DOCTOR))).toMatch(
      compiler ? /check (\d) of \1 source files, \1 with types/ : /check 2 of 2/,
    );
  });

  if (byHand) {
    test("so does the config by hand", () => {
      project.write(byHand);
      expectTheBug();
    });
  }

  test("the codemods rewrite to the ejected copy, and the project's own compiler accepts that", () => {
    const greet = `${folder}/src/greet.${extension}`;
    const original = project.read(greet);
    project.output(inFolder(EJECT).replace(/\.ts$/, `.${extension}`));
    expect(project.output(inFolder(DRY))).toContain("+  return Option.ofNullable(");
    expect(project.read(greet)).toBe(original);

    project.output(inFolder(MIGRATE));
    expect(project.read(greet)).toMatch(/import \{ Option \} from "\.\/option(\.js)?";/);
    if (!compiler) return expect(project.output(`node ${greet}`)).toBe("alpha guest\n");
    expect(project.read(greet)).toContain('.orElse("guest")');

    project.output(inFolder(RETURN_OPTION));
    expect(project.read(`${folder}/src/users.ts`)).toContain("findUser(id: string): Option<User>");
    const tsc = inOwnWords("npx tsc");
    expect(project.output(`cd ${folder} && ${tsc} --version && ${tsc} --build`)).toBe(
      `Version ${compiler}\n`,
    );
  });
});

test("--fix changes nothing under recommended", () => {
  const files = {
    "eslint.config.mjs": FLAT_CONFIG,
    "tsconfig.json": { compilerOptions },
    "src/mistakes.ts": fixture("mistakes.ts"),
  };
  const project = installPacked(LATEST, files);
  onTestFinished(() => project.remove());
  expect(project.run(`${LINT} --fix`).stdout).toContain("optional/no-eager-fallback");
  expect(project.read("src/mistakes.ts")).toBe(fixture("mistakes.ts"));
});

test("every code block of the README has a test", () => {
  expect(page.untaken()).toEqual([]);
});
