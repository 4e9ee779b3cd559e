import { basename } from "node:path";
import { expect } from "vitest";

export const CODEMOD =
  "npx jscodeshift -t node_modules/eslint-plugin-optional/codemods/null-to-option";

export const FLAT_CONFIG = `
import optional from "eslint-plugin-optional";
export default [optional.configs["flat/recommended"]];`;

/** A flat config with every rule, for TypeScript. */
export const typeScriptConfig = (parserOptions) => `
import optional from "eslint-plugin-optional";
import tseslint from "typescript-eslint";
const parserOptions = ${JSON.stringify(parserOptions)};
export default [
  optional.configs["flat/all"],
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions } },
];`;

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "node16",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
};

export const UNCHECKED_GET = `import { Option } from "eslint-plugin-optional/runtime";

export function nameOf(user) {
  const name = Option.ofNullable(user.name);
  return name.get();
}
`;

export const NESTED_CHECKS = `export function cityOf(user) {
  if (user != null) {
    const address = user.address;
    if (address != null) {
      return address.city;
    }
  }
  return "unknown";
}
`;

export const LINKED_CHECKS = `declare function find(id: string): string | undefined;
declare function parse(text: string): number | undefined;

export function portOf(id: string): number {
  const text = find(id);
  if (text != null) {
    const port = parse(text);
    if (port != null) {
      return Math.round(port);
    }
  }
  return 80;
}
`;

const CALLER = `import { cityOf } from "./src/nested.mjs";
const cities = [null, undefined, 0, "", "Oslo"].map((city) => ({ address: { city } }));
console.log([null, undefined, 0, "", {}, { address: null }, ...cities].map(cityOf));
`;

/** Each report in ESLint's results as `file:line rule`. */
export function reportsIn(results) {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) => `${basename(filePath)}:${line} ${ruleId ?? message}`,
    ),
  );
}

/** ESLint's exit code and reports. */
export function lint(project, args, env = {}) {
  const { status, stdout, stderr } = project.run(`npx eslint --format json ${args}`, env);
  if (!stdout.startsWith("[")) throw new Error(`ESLint exited with ${status}\n${stdout}${stderr}`);
  return { status, reports: reportsIn(JSON.parse(stdout)) };
}

/** Writes a file with an unchecked `get`, and one that the codemod then rewrites. */
export function prepareGate(project) {
  project.write({
    "src/unchecked.mjs": UNCHECKED_GET,
    "src/nested.mjs": NESTED_CHECKS,
    "caller.mjs": CALLER,
  });
  const before = project.output("node caller.mjs");
  project.output(`${CODEMOD} src/nested.mjs`);
  expect(project.read("src/nested.mjs")).toContain("Option.ofNullable(user)");
  expect(project.output("node caller.mjs")).toBe(before);
}

/** ESLint exits 1 on the unchecked `get`, and 0 on the codemod's output. */
export function expectGate(project, args = "", env = {}) {
  expect(lint(project, `${args} src/unchecked.mjs`, env)).toEqual({
    status: 1,
    reports: ["unchecked.mjs:5 optional/no-unchecked-get"],
  });
  expect(lint(project, `${args} src/nested.mjs`, env)).toEqual({ status: 0, reports: [] });
}
