import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { afterAll, describe, expect, it } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { fix, IMPORT } from "../support/lint.js";

const root = realpathSync(mkdtempSync(join(tmpdir(), "optional-imports-")));
afterAll(() => rmSync(root, { recursive: true }));
symlinkSync(
  join(import.meta.dirname, "../../node_modules"),
  join(root, "node_modules"),
  "junction",
);
const compilerOptions = { strict: true, noUnusedLocals: true, module: "preserve", types: [] };
writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
writeFileSync(join(root, "file.ts"), "");

function fixStrictly(code) {
  const parserOptions = {
    project: true,
    tsconfigRootDir: root,
    disallowAutomaticSingleRunInference: true,
  };
  const config = {
    ...plugin.configs["flat/all"],
    files: ["*.ts"],
    languageOptions: { parser, parserOptions },
  };
  return new Linter({ cwd: root }).verifyAndFix(code, config, join(root, "file.ts")).output;
}

const from = (names) => `import { ${names} } from "fp-ts/Option";\n`;
const TEXT = "declare const text: string | null;\n";

describe("under noUnusedLocals", () => {
  it.each([
    [
      "removes the import once its last use is fixed",
      `${from("fromNullable, isSome")}${TEXT}[isSome(fromNullable(text)), isSome(fromNullable(text))];`,
      `${TEXT}[text != null, text != null];`,
    ],
    [
      "keeps a name that is still used",
      `${from("fromNullable, isSome")}${TEXT}[isSome(fromNullable(text)), fromNullable(text)];`,
      `${from("fromNullable")}${TEXT}[text != null, fromNullable(text)];`,
    ],
    [
      "exchanges one name for another",
      `${from("isSome, type Option")}export const f = (o: Option<1>) => [!isSome(o), !isSome(o)];`,
      `${from("type Option, isNone")}export const f = (o: Option<1>) => [isNone(o), isNone(o)];`,
    ],
    [
      "keeps both names where two fixes exchange them",
      `${from("isNone, isSome, type Option")}export const f = (o: Option<1>) => [!isSome(o), !isNone(o)];`,
      `${from("isNone, type Option, isSome")}export const f = (o: Option<1>) => [isNone(o), isSome(o)];`,
    ],
  ])("%s", (_, code, output) => expect(fixStrictly(code)).toBe(output));
});

it("leaves the import in any other project", () => {
  const code = `${IMPORT}${TEXT}const set = Option.ofNullable(text).isPresent();`;
  expect(fix(code)).toBe(`${IMPORT}${TEXT}const set = text != null;`);
});
