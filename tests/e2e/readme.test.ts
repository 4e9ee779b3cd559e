import { afterAll, expect, test } from "vitest";
import { LATEST, installPacked } from "./packed.js";
import { Page } from "./page.js";

const [example, , flatConfig, , commands] = new Page("../README.md").take(
  "eslint-plugin-optional",
  5,
);
const [before, after] = example.split(/\/\/ \w+\n/).slice(1);
const [lintCommand, codemodCommand] = commands.trim().split("\n");

const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";\n';
const cityOf = (body) => `export function cityOf(user?: { address?: { city: string } }) {
${body.trim().replace(/^/gm, "  ")}
}
`;

const project = installPacked(LATEST, {
  "eslint.config.mjs": flatConfig,
  "tsconfig.json": { compilerOptions: { strict: true, module: "preserve" } },
  "src/city.ts": cityOf(before),
});
afterAll(() => project.remove());

test("the README's commands turn its before into its after, which passes its config", () => {
  project.output(codemodCommand);
  expect(project.read("src/city.ts")).toBe(`${IMPORT}\n${cityOf(after)}`);
  expect(project.run(lintCommand).status).toBe(0);
});

test("the README's config fails on an unchecked get", () => {
  project.write({ "src/port.ts": `${IMPORT}Option.ofNullable([80].at(1)).get();\n` });
  const { status, stdout } = project.run(lintCommand);
  expect([status, stdout.match(/optional\/[\w-]+/g)]).toEqual([1, ["optional/no-unchecked-get"]]);
});
