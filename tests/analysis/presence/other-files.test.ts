import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { afterAll, beforeAll, expect, test } from "vitest";
import { plugin } from "../../../rules/plugin.js";
import { IMPORT } from "../../support/lint.js";
import { withMarks } from "./marked-cases.js";

const folder = mkdtempSync(join(tmpdir(), "optional-helpers-"));
const RUNTIME = join(import.meta.dirname, "../../../runtime/option.ts");

const FILES = {
  "guards.ts": `${IMPORT}import { isSet } from "./deeper";
export const isKnown = <T>(o: Option<T>) => o.isPresent();
export const isKnownOr = <T>(o: Option<T>, guest: boolean) => guest || o.isPresent();
export function demand(o: Option<string>): void;
export function demand(o: Option<string>, why: string): void;
export function demand(o: Option<string>, why = "missing"): void { if (!isSet(o)) throw new Error(why); }
export default function (o: Option<string>) { return !o.isEmpty(); }
export const Guards = { has(o: Option<string>) { return o.isPresent(); } };
export namespace Checks { export function has(o: Option<string>) { return o.isPresent(); } }
export const alias = isKnown;
export let swappable = (o: Option<string>) => o.isPresent();
export function swap() { swappable = () => true; }
export declare function unseen(o: Option<string>): boolean;
export const guest = (): Option<string> => Option.of("guest");
export const ADMIN: Option<string> = Option.of("admin");
export class Session {
  token: Option<string> = Option.empty();
  get isOpen() { return this.token.isPresent(); }
  isLive() { return this.isOpen; }
  isValid() { return this.isOpen; }
}
export class Point { constructor(readonly x: number, private y = 0) { this.y++; } }
export class Socket extends Point { id = JSON.parse("1"); }
export const origin = () => new Point(0);
export function locate() { return JSON.parse("{}"); }`,
  "deeper.ts": `${IMPORT}export const isSet = (o: Option<string>) => o.isPresent();`,
  "barrel.ts": 'export { isKnown as renamed } from "./guards";',
  "mock.ts":
    'import { Session } from "./guards";\nexport class Mock extends Session { isValid() { return true; } }',
  "main.ts": "",
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      lib: ["es2023"],
      module: "preserve",
      types: [],
      paths: { "eslint-plugin-optional/runtime": [RUNTIME] },
    },
  }),
};

beforeAll(() => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});
afterAll(() => rmSync(folder, { recursive: true }));

const linter = new Linter({ cwd: folder });
const parserOptions = {
  projectService: true,
  tsconfigRootDir: folder,
  disallowAutomaticSingleRunInference: true,
};
const config = {
  files: ["*.ts"],
  plugins: { optional: plugin },
  languageOptions: { parser, parserOptions },
  rules: { "optional/no-unchecked-get": "error", "optional/no-eager-fallback": "error" },
};

const PRELUDE = `${IMPORT}import has, * as guards from "./guards";
import { ADMIN, alias, Checks, demand, guest, Guards, isKnown, isKnownOr, Session, swappable, unseen } from "./guards";
import { renamed } from "./barrel";
declare const o: Option<string>, all: Option<string>[], any: Option<unknown>, session: Session, flag: boolean;
`;

const reportsIn = (code) =>
  withMarks(code, linter.verify(PRELUDE + code, config, join(folder, "main.ts")));

test.each([
  "if (isKnown(o)) o.get();",
  "if (isKnownOr(o, flag)) o.«get»();",
  "demand(o); o.get();",
  "if (has(o)) o.get();",
  "if (guards.isKnown(o)) o.get();",
  "if (Guards.has(o)) o.get();",
  "if (Checks.has(o)) o.get();",
  "if (alias(o)) o.get();",
  "if (renamed(o)) o.get();",
  "if (swappable(o)) o.«get»();",
  "if (unseen(o)) o.«get»();",
  "all.filter(isKnown).map((it) => it.get());",
  "guest().get(); o.or(guest).get(); ADMIN.get();",
  "if (session.isOpen) session.token.get();",
  "if (session.isLive()) session.token.get();",
  "if (session.isValid()) session.token.«get»();",
  "class Mine extends Session { m() { return this.isLive() && this.token.get(); } }",
  "any.orElse(guards.origin()); any.orElse(new guards.Point(1)); any.orElse(session.isLive());",
  "any.orElse(«guards.locate()»); any.orElse(«new guards.Socket(1)»); any.orElse(«unseen(o)»);",
])("%s", (marked) => {
  expect(reportsIn(marked.replace(/[«»]/g, ""))).toBe(marked);
});

test("an edit to a helper takes effect at the next lint, as in an editor", () => {
  const edit = (text) => linter.verify(text, config, join(folder, "deeper.ts"));
  expect(reportsIn("demand(o); o.get();")).toBe("demand(o); o.get();");
  edit(FILES["deeper.ts"].replace("o.isPresent()", "o !== null"));
  expect(reportsIn("demand(o); o.get();")).toBe("demand(o); o.«get»();");
  edit(FILES["deeper.ts"].replace("();", "( ;"));
  expect(reportsIn("demand(o); o.get();")).toBe("demand(o); o.«get»();");
  edit(FILES["deeper.ts"]);
  expect(reportsIn("demand(o); o.get();")).toBe("demand(o); o.get();");
});
