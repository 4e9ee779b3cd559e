import {
  ANNOTATED,
  COMMONJS,
  EVERY_MODE,
  LOOK_ALIKE,
  NAMESPACE,
  OTHER_FILE,
  OTHER_FILE_LOOSE_TOO,
  PLAIN,
  replaced,
  reported,
  silent,
  suggested,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

const emptied = (codes, shared) => replaced("value", "useBetter", "Option.empty()", codes, shared);

testRule("no-nullable-option", {
  valid: [
    ...silent(
      [
        "(o?: Option<string>) => o === undefined;",
        "function f(o?: Option<string>) {} f(undefined);",
        "(m: Map<string, Option<string>>) => m.get('k') == null;",
        "class A { o?: Option<string>; clear() { this.o = undefined; } }",
        "(xs: Option<string>[]) => xs[0] === undefined;",
      ],
      ANNOTATED,
    ),
    "interface Props { o?: Option<string> | undefined }",
    "type Inner<T> = T extends Option<infer U> | null ? U : never;",
    "(o: Option<string>) => o.orElse(null) ?? o.orElseThrow(undefined);",
    "(o: Option<string>) => o.map(() => null);",
    "(m: Map<string, Option<string>>) => (m.get('k') as Option<string>) === undefined;",
    "let later: Option<string>; () => later === undefined;",
    "[1].forEach((n) => { if (n) return; return Option.of(n); });",
    "function* each(): Generator<Option<string>> { return; }",
    ...silent(
      [
        "let cache = null; function f() { if (cache === null) cache = Option.of(1); } function reset() { cache = null; }",
        "class A { constructor() { this.o = null; } load() { this.o = Option.of(1); } reset() { this.o = null; } }",
      ],
      PLAIN,
    ),
    ...silent(
      [
        "rename(findName(), undefined);",
        "account.alias = undefined;",
        "cachedName() === undefined;",
      ],
      OTHER_FILE_LOOSE_TOO,
    ),
    ...silent(
      ["let o: Option<string> | null = null;", "(o: Option<string>) => o === null;"],
      LOOK_ALIKE,
    ),
    ...silent(
      [
        "[1].map((n) => (n ? findName() : null));",
        "const copy: typeof account = { name: findName(), alias: undefined };",
      ],
      OTHER_FILE_LOOSE_TOO,
    ),
  ],
  invalid: [
    ...replaced("compare", "useBetter", "o.isEmpty()", [
      "(o: Option<string>) => «typeof o === 'undefined'»;",
    ]),
    ...emptied(
      [
        "const o: Option<string> = «null»;",
        "function f(): Option<string> { return «undefined»; }",
        "function f(o: Option<string>) {} f(«null»);",
        "class A { o: Option<string> = Option.of('a'); clear() { this.o = «null»; } }",
      ],
      ANNOTATED,
    ),
    ...emptied([
      "const f = async (): Promise<Option<string>> => «null»;",
      "(a: boolean): Option<string> => (a ? Option.of('a') : «void 0»);",
      "(m: Map<string, Option<string>>): Option<string> => m.get('k') ?? «null»;",
      "function f(o: Option<string> = «null») {}",
      "const box: { o: Option<string> } = { o: «null» };",
      "const xs: Option<string>[] = [«null»];",
      "class A { constructor(o: Option<string>) {} } new A(«null»);",
      "(o: Option<string>) => o.flatMap(() => «null»);",
      "(o: Option<string>) => o.equals(«null»);",
    ]),
    ...emptied(
      [
        "function f(a) { if (a) return «null»; return Option.of(a); }",
        "let o = Option.of(1); o = «null»;",
      ],
      EVERY_MODE,
    ),
    ...emptied(
      ["class A { constructor() { this.o = Option.empty(); } clear() { this.o = «null»; } }"],
      COMMONJS,
    ),
    ...emptied(["rename(«null»);", "account.name = «null»;"], OTHER_FILE_LOOSE_TOO),
    ...replaced(
      "value",
      "useBetter",
      "return Option.empty();",
      ["function f(a) { if (a) «return;» return Option.of(a); }"],
      EVERY_MODE,
    ),
    ...replaced("value", "useBetter", "return Option.empty();", [
      "async function f(a: string): Promise<Option<string>> { if (a) «return;» return Option.of(a); }",
    ]),
    ...replaced(
      "value",
      "useBetter",
      "rt.Option.empty()",
      ["const o: rt.Option<string> = «null»;"],
      NAMESPACE,
    ),
    ...reported("value", ["const o: Option<string> = «null»;"], {
      prelude: 'import type { Option } from "eslint-plugin-optional/runtime";\n',
    }),
    ...replaced(
      "compare",
      "useBetter",
      "o.isEmpty()",
      ["(o: Option<string>) => «o === null»;", "(o: Option<string>) => «undefined == o»;"],
      ANNOTATED,
    ),
    ...replaced(
      "compare",
      "useBetter",
      "o.isPresent()",
      ["const o = Option.ofNullable(globalThis.x); «o != null»;"],
      EVERY_MODE,
    ),
    ...replaced(
      "compare",
      "useBetter",
      "(await loadName()).isPresent()",
      ["«(await loadName()) !== undefined»;"],
      OTHER_FILE,
    ),
    ...suggested(
      "type",
      "removeAbsent",
      [
        [
          "let o: «Option<string> | null» = null; o = Option.of('a');",
          "let o: Option<string> = Option.empty(); o = Option.of('a');",
        ],
        [
          "(a: string): «Option<string> | undefined» => (a ? Option.of(a) : undefined);",
          "(a: string): Option<string> => (a ? Option.of(a) : Option.empty());",
        ],
      ],
      ANNOTATED,
    ),
    ...reported("type", [
      "(o: «null | Option<string>») => o;",
      "type Name = «Option<string> | undefined»;",
      "interface Props { o?: «Option<string> | null» }",
      "(m: Map<string, Option<string>>): «Option<string> | undefined» => m.get('k');",
      "let o: «Option<string> | undefined»;",
    ]),
    ...reported("type", ["type T = «MaybeName | null»;"], OTHER_FILE),
    ...reported(
      "callback",
      ["Option.of(1).map(«null»);", "Option.of(1).fold(«undefined», String);"],
      EVERY_MODE,
    ),
    ...suggested("callback", "useBetter", [
      ["Option.of(1).orElseGet(«null»);", "Option.of(1).orElse(null);"],
    ]),
    ...emptied(
      [
        "const copy: typeof account = { name: «undefined» };",
        "const name: MaybeName = «null»;",
        "async (): Promise<MaybeName> => «null»;",
      ],
      OTHER_FILE_LOOSE_TOO,
    ),
  ],
});
