import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CODEMOD, lint, TSCONFIG, typeScriptConfig } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { LATEST, installPacked, locked } from "./packed.js";
import { ROOT } from "./project.js";

const TYPE_TESTS = readFileSync(join(ROOT, "tests/runtime/fixtures/types.ts"), "utf8");

const MIXED_COPIES = `
import { Option as Imported } from "eslint-plugin-optional/runtime";
import { Option as Required } from "./required.cjs";
import { Option as Ejected } from "./ejected.cjs";

export const asImported: Imported<number>[] = [Required.of(1), Ejected.of(1)];
export const asEjected: Ejected<number>[] = [Required.of(1), Imported.of(1)];
// @ts-expect-error The value's type still counts.
export const wrong: Ejected<string> = Imported.of(1);

const chain = Imported.of(1)
  .flatMap((n) => Ejected.of(n + 1))
  .zip(Ejected.empty().or(() => Required.of("a")));
const all = Ejected.sequence([...asImported, ...asEjected]);
console.log(\`\${chain} \${all} \${Required.of(1).equals(Ejected.of(1))}\`);
`;

const CHECKS = `type User = { address: { city: string; floor: number } | null };

export function cityOf(user?: User): string {
  if (user && user.address) {
    return user.address.city;
  }
  return "unknown";
}

export function floorOf(user?: User): string {
  if (user && user.address && user.address.floor) {
    return user.address.floor.toFixed();
  }
  return "ground";
}
`;

const CHAINS = `import { Option } from "../../ejected.cjs";

type User = { address: { city: string; floor: number } | null };

export function cityOf(user?: User): string {
  return Option.ofNullable(user)
    .map((u) => u.address)
    .map((address) => address.city)
    .orElse("unknown");
}

export function floorOf(user?: User): string {
  return Option.ofNullable(user)
    .map((u) => u.address)
    .filter((address) => address.floor)
    .map((address) => address.floor.toFixed())
    .orElse("ground");
}
`;

const tsconfig = (files, compilerOptions) => ({
  files,
  compilerOptions: { strict: true, target: "es2022", types: [], ...compilerOptions },
});

describe.each([
  { typescript: "typescript@5.0.4", node10: {} },
  { typescript: locked("typescript"), node10: { ignoreDeprecations: "6.0" } },
])("$typescript", ({ typescript, node10 }) => {
  let project;
  beforeAll(() => {
    project = installPacked(
      LATEST.map((it) => (it === locked("typescript") ? typescript : it)),
      {
        "eslint.config.mjs": typeScriptConfig({ projectService: true }),
        "types.ts": TYPE_TESTS,
        "types.mts": TYPE_TESTS,
        "required.cts": `export { Option } from "eslint-plugin-optional/runtime";`,
        "mixed.mts": MIXED_COPIES,
      },
    );
    project.output("npx eslint-plugin-optional eject ejected.cts --with=all");
  });
  afterAll(() => project?.remove());

  test.each([
    ["node10", { module: "commonjs", ...node10 }],
    ["bundler", { module: "esnext" }],
  ])("the types work under %s resolution", (moduleResolution, options) => {
    project.write({
      "check.json": tsconfig(["types.ts"], { moduleResolution, noEmit: true, ...options }),
    });
    expect(project.output("npx tsc -p check.json")).toBe("");
  });

  test("under node16, both builds and an ejected copy compile and run together", () => {
    const files = ["types.ts", "types.mts", "mixed.mts"];
    project.write({ "check.json": tsconfig(files, { module: "node16", outDir: "out" }) });
    expect(project.output("npx tsc -p check.json")).toBe("");
    expect(project.output("node out/mixed.mjs")).toBe("Option[2,a] Option[1,1,1,1] true\n");
  });

  test("with types, the rules know the package's Option and an ejected one", () => {
    project.write({
      "app/tsconfig.json": tsconfig(["use.ts"], { module: "node16" }),
      "app/find.ts": `
        import { Option } from "eslint-plugin-optional/runtime";
        import { Option as Own } from "./lib/maybe.js";
        export const fromPackage = (text?: string) => Option.ofNullable(text);
        export const fromCopy = (text?: string) => Own.ofNullable(text);`,
      "app/use.ts": `import { fromCopy, fromPackage } from "./find.js";
        export const first = fromPackage().get();
        export const second = fromCopy().get();
        export const third = new Map().get(1);`,
    });
    project.output("npx eslint-plugin-optional eject app/lib/maybe.ts");
    expect(lint(project, "app/use.ts")).toEqual({
      status: 1,
      reports: ["use.ts:2 optional/no-unchecked-get", "use.ts:3 optional/no-unchecked-get"],
    });
  });

  test("with types, every rule reports, and the fixed code compiles", () => {
    const files = ["mistakes.ts", "typed-mistakes.ts"];
    project.write({ "lint/tsconfig.json": TSCONFIG, "lint/src/store.ts": fixture("store.ts") });
    for (const file of files) project.write({ [`lint/src/${file}`]: fixture(file) });
    const paths = files.map((file) => `lint/src/${file}`).join(" ");
    expect(lint(project, paths).reports).toEqual(files.flatMap((file) => markedReports(file)));

    project.run(`npx eslint --fix ${paths}`);
    expect(project.read("lint/src/mistakes.ts")).toContain('.orElse("unknown")');
    expect(project.output("npx tsc -p lint")).toBe("");
  });

  test("with types, the codemod tells presence from truthiness, and its output compiles", () => {
    project.write({ "rewrite/tsconfig.json": TSCONFIG, "rewrite/src/checks.ts": CHECKS });
    project.output(`${CODEMOD} --fail-on-error rewrite/src`);
    expect(project.read("rewrite/src/checks.ts")).toBe(CHAINS);
    expect(project.output("npx tsc -p rewrite")).toBe("");
  });
});
