import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LINKED_CHECKS, reportsIn, TSCONFIG } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { withPackageManagers } from "./package-managers.js";
import { locked, packedTarball } from "./packed.js";
import { Project } from "./project.js";

const versionsOf = (...packages) => Object.fromEntries(packages.map((it) => it.split(/(?<=.)@/)));
const plugin = () => ({ "eslint-plugin-optional": `file:${packedTarball()}` });

function reportsOf(project, command) {
  const { stdout, stderr } = project.run(`${command} --format json`);
  if (!stdout.startsWith("[")) throw new Error(stdout + stderr);
  return JSON.parse(stdout);
}

describe("a pnpm workspace, whose shared config has another TypeScript than its app", () => {
  const FILES = ["mistakes.ts", "typed-mistakes.ts"];
  let project;
  beforeAll(() => {
    project = new Project({
      "package.json": { private: true },
      "pnpm-workspace.yaml": "packages: [config, app]\n",
      "config/package.json": {
        name: "config",
        main: "index.mjs",
        dependencies: { ...plugin(), ...versionsOf(locked("eslint"), locked("typescript")) },
      },
      "config/index.mjs": `import optional from "eslint-plugin-optional";
        export default optional.configs["flat/all"];`,
      "app/package.json": {
        name: "app",
        dependencies: plugin(),
        devDependencies: {
          config: "workspace:*",
          ...versionsOf(locked("eslint"), locked("typescript-eslint"), "typescript@5.9.3"),
        },
      },
      "app/eslint.config.mjs": `import shared from "config";
        import tseslint from "typescript-eslint";
        const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: true } };
        export default [shared, { files: ["**/*.ts"], languageOptions }];`,
      "app/tsconfig.json": TSCONFIG,
      "app/src/port.ts": LINKED_CHECKS,
      ...Object.fromEntries([...FILES, "store.ts"].map((it) => [`app/src/${it}`, fixture(it)])),
    });
    withPackageManagers(project).output("pnpm install");
  });
  afterAll(() => project?.remove());

  test("every rule reports, with types", () => {
    const compilerFrom = (folder, name) =>
      project.output(
        `cd ${folder} && node -p 'require(require.resolve("typescript", { paths: [require.resolve("${name}")] })).versionMajorMinor'`,
      );
    expect([
      compilerFrom("config", "eslint-plugin-optional"),
      compilerFrom("app", "typescript-eslint"),
    ]).toEqual(["6.0\n", "5.9\n"]);

    const results = reportsOf(project, `cd app && pnpm exec eslint src/${FILES.join(" src/")}`);
    expect(reportsIn(results)).toEqual(FILES.flatMap((file) => markedReports(file)));
  });

  test("migrate rewrites with types, and the app's compiler accepts it", () => {
    project.output(
      "cd app && pnpm exec eslint-plugin-optional migrate src/port.ts && pnpm exec tsc",
    );
    expect(project.read("app/src/port.ts")).toContain(".orElse(80)");
  });
});

describe("Yarn's Plug'n'Play", () => {
  let project;
  beforeAll(() => {
    const tools = versionsOf(locked("eslint"), locked("typescript-eslint"), "typescript@5.9.3");
    project = new Project({
      "package.json": {
        name: "app",
        dependencies: { effect: "3.22.6" },
        devDependencies: { ...plugin(), ...tools },
      },
      "yarn.lock": "",
      "tsconfig.json": TSCONFIG,
      "src/port.ts": LINKED_CHECKS,
      // `fromNullable` is effect 3's. In 4 it is `fromNullishOr`.
      "src/plain.mjs": 'import { Option } from "effect";\nif (Option.fromNullable(x)) f();\n',
      "src/find.ts":
        'import type * as O from "effect/Option";\nexport declare function find(): O.Option<1>;\n',
      "src/use.ts": 'import { find } from "./find.js";\nexport const n = find() ? 1 : 0;\n',
    });
    withPackageManagers(project).output("yarn install");
    project.output("yarn eslint-plugin-optional init");
  });
  afterAll(() => project?.remove());

  test("the rules know the library's version, with and without types", () => {
    expect(reportsIn(reportsOf(project, "yarn eslint ."))).toEqual([
      "plain.mjs:2 optional/no-option-truthiness",
      "use.ts:2 optional/no-option-truthiness",
    ]);
    expect(project.output("yarn eslint-plugin-optional doctor")).toContain(
      "effect 3.22.6, imported by 2 files",
    );
  });

  test("migrate writes that version's names, and the compiler accepts them", () => {
    project.output("yarn eslint-plugin-optional migrate src/port.ts && yarn tsc");
    expect(project.read("src/port.ts")).toContain("Option.fromNullable(");
  });
});
