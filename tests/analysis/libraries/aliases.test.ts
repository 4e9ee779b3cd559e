import { expect, test } from "vitest";
import { createProject, ruleOf } from "./support/project.js";

const BARREL = 'export { Option } from "eslint-plugin-optional/runtime";';
const tsconfig = (paths, include) => ({ compilerOptions: { paths }, include });

/** The rules that report, without types, on an Option that is imported from `specifier`. */
function reportsFor(specifier, configs) {
  const files = Object.entries(configs).map(([name, json]) => [name, JSON.stringify(json)]);
  const project = createProject({
    ...Object.fromEntries(files),
    "src/lib/option.ts": BARREL,
    "src/use.ts": `import { Option } from "${specifier}";\nOption.ofNullable(x).get();`,
  });
  return project.lint("src/use.ts", { typed: false }).map(ruleOf);
}

test("paths come from the referenced tsconfig that includes the file", () => {
  const configs = {
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tools" }, { path: "./tsconfig.app.json" }],
    },
    "tools/tsconfig.json": { ...tsconfig({ "@/*": ["./*"] }, ["."]), references: [{ path: ".." }] },
    "tsconfig.app.json": tsconfig({ "@/*": ["./src/*"] }, ["src"]),
  };
  expect(reportsFor("@/lib/option", configs)).toEqual(["no-unchecked-get"]);
  expect(reportsFor("@/lib/other", configs)).toEqual([]);
});

test.each([
  ["#option", { "#option": "./src/lib/option.ts" }],
  ["#lib/option.js", { "#lib/*": "./src/lib/*" }],
  ["#lib/option", { "#lib/*": { source: "./src/lib/*.ts", default: "./missing/*.js" } }],
  ["#lib/option", { "#lib/*": { types: "./dist/lib/*.d.ts" } }],
  ["#lib/option", { "#lib/*": "./dist/lib/*.js" }],
  ["#option", { "#option": "eslint-plugin-optional/runtime" }],
])("%s is followed through the imports %j", (specifier, imports) => {
  const configs = {
    "package.json": { imports },
    "tsconfig.json": { compilerOptions: { rootDir: "src", outDir: "dist" } },
  };
  expect(reportsFor(specifier, configs)).toEqual(["no-unchecked-get"]);
});

test.each([{}, { imports: { "#other": "./src/lib/option.ts" } }, { imports: 7 }])(
  "an import that %j does not map is no Option",
  (manifest) => expect(reportsFor("#option", { "package.json": manifest })).toEqual([]),
);
