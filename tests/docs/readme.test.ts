import { expect, test } from "vitest";
import { Page } from "../e2e/page.js";
import { linkedProject } from "../support/linked-project.js";

const [, , rewrite] = new Page("../README.md").take("eslint-plugin-optional", 3);
const [before, after] = rewrite.split(/\/\/ \w+\n/).slice(1);

const fileWith = (body) => `declare const sessions: Map<string, { userId: string }>;
declare function findUser(id: string): { name: string } | undefined;
declare function displayName(user: { name: string }): string;

export function greet(token: string): string {
${body.trim().replace(/^/gm, "  ")}
}
`;

test("migrate turns the README's before into its after", () => {
  const project = linkedProject({
    "package.json": {},
    "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", lib: ["es2022"] } },
    "greet.ts": fileWith(before),
  });
  expect(project.cli("migrate greet.ts").status).toBe(0);
  expect(project.read("greet.ts")).toBe(
    `import { Option } from "eslint-plugin-optional/runtime";\n\n${fileWith(after)}`,
  );
});
