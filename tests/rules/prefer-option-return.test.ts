import {
  ANNOTATED,
  COMMONJS,
  EVERY_MODE,
  OTHER_FILE,
  PLAIN,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("prefer-option-return", {
  valid: [
    "export function f(x?: string) { return Option.ofNullable(x); }",
    "function own(x?: string): string | undefined { return x; }",
    "export function f(x: number) { if (x) return; x++; }",
    "declare function save(): void; export function f(x: number) { if (x) return; return save(); }",
    "export function word(k: 1 | 2) { switch (k) { case 1: return 'one'; case 2: return 'two'; } }",
    "export function f(x: number): string | void { if (x) return 'a'; }",
    "export function f(o?: Option<string>): Option<string> | undefined { return o; }",
    "export class A { private a(): string | null { return null; } protected b(): string | null { return null; } #c(): string | null { return null; } toJSON(): string | null { return null; } }",
    "interface I { m(): string | null } export class A implements I { m(): string | null { return null; } }",
    "export const f: () => string | null = () => (Math.random() ? 'a' : null);",
    "export function Title(x: string) { return x ? x : null; }",
    ...silent(
      ["export default ({ x }) => (x ? <b /> : null);", "export const f = (x) => x.name;"],
      PLAIN,
    ),
    "export function f(name?: string) { if (name) return name; return 'none'; }",
    ...silent(
      [
        "const cache = new Map(); export function f(k) { if (cache.has(k)) return cache.get(k); return 1; }",
      ],
      PLAIN,
    ),
    "export const f = (m: Map<string, number>) => m.get('k') ?? 0;",
  ],
  invalid: [
    ...reported("nullable", ["export function «f»(x) { return x ? 1 : null; }"], {
      ...EVERY_MODE,
      prelude: "",
    }),
    ...reported(
      "nullable",
      ["export const «f» = (x?: string): string | undefined => x;"],
      ANNOTATED,
    ),
    ...reported("nullable", [
      "export async function «f»(): Promise<string | null> { return null; }",
      "function «f»(xs: number[]) { return xs.find((x) => x > 1); } export { f };",
      "export default function «f»(u?: { name: string }) { return u?.name; }",
      "export function «f»(xs: number[]) { for (const x of xs) if (x) return x; }",
      "export const api = { «find»(x: string) { return x || null; } };",
      "export class A { «m»(): string | null { return null; } static «s» = (): string | undefined => undefined; }",
    ]),
    ...reported(
      "nullable",
      [
        "«exports.f» = (x) => x ?? null;",
        "function «f»(x) { if (x) return 1; } module.exports = { f };",
      ],
      COMMONJS,
    ),
    ...reported("nullable", ["export const «f» = () => nickname();"], OTHER_FILE),
    ...Object.entries({
      findUser: "export const «findUser» = (x: string) => x || null;",
      "Store.load": "export class Store { «load»(): string | null { return null; } }",
      "api.find": "export const api = { «find»: (x: string): string | null => x || null };",
      default: "export default «(x: string): string | null => x || null»;",
    }).map(([name, code]) => ({
      code,
      modes: ["typed"],
      errors: [{ messageId: "nullable", data: { target: `file.ts#${name}` } }],
    })),
  ],
});
