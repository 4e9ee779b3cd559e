import {
  ANNOTATED,
  COMMONJS,
  EVERY_MODE,
  LOOK_ALIKE,
  NAMESPACE,
  OTHER_FILE,
  OTHER_FILE_LOOSE_TOO,
  PLAIN,
  RENAMED,
  silent,
  suggested,
  TYPED,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

function nullable(codes, shared, data) {
  const pairs = codes.map((code) => [code, code.replace(".of(«", ".ofNullable(").replace("»", "")]);
  return suggested(
    { messageId: "nullable", ...(data && { data }) },
    "useOfNullable",
    pairs,
    shared,
  );
}

testRule("no-nullable-of", {
  valid: [
    "(name: string) => Option.of(name);",
    "(name?: string) => Option.of(name ?? 'none');",
    "(name?: string) => Option.of(name!);",
    "(name?: string) => (name ? Option.of(name) : Option.empty());",
    "(name: string | undefined = 'none') => Option.of(name);",
    "({ name = 'none' }: { name?: string }) => Option.of(name);",
    "(name: any) => Option.of(name);",
    "(xs: string[]) => Option.of(xs[0]);",
    "(user?: { name: string }) => user && Option.of(user?.name);",
    "(r: { ok: true; value: string } | { ok: false; value: null }) => r.ok && Option.of(r.value);",
    "declare function named(u: object): u is { name: string }; (u: { name?: string }) => named(u) && Option.of(u.name);",
    "function word(k: 1 | 2) { switch (k) { case 1: return 'one'; case 2: return 'two'; } } Option.of(word(1));",
    "declare function fail(): never; function f(k: number) { if (k) return 'a'; fail(); } Option.of(f(1));",
    "function poll() { while (true) { if (Math.random()) return 1; } } Option.of(poll());",
    ...silent(
      [
        "(a) => Option.of(a);",
        "[0, '', false, NaN].map((it) => Option.of(it));",
        "const m = new Map(); (k) => m.has(k) && Option.of(m.get(k));",
        "const xs = [1]; if (xs.length > 0) { const last = xs.pop(); Option.of(last); }",
      ],
      PLAIN,
    ),
    ...silent(["Option.of(null);"], LOOK_ALIKE),
    ...silent(
      [
        "const name = nickname(); if (name) Option.of(name);",
        "account.alias && Option.of(account.alias);",
        "Option.of(findName());",
      ],
      OTHER_FILE_LOOSE_TOO,
    ),
    "(name?: string) => { if (!name) return; const copy = name; return Option.of(copy); };",
    "(user: { name?: string }) => { if (!user.name) return; const { name } = user; return Option.of(name); };",
    "const orNone = (name?: string) => (name ? name : 'none'); Option.of(orNone());",
    "async (m: Map<string, Promise<number>>, p: Promise<number>) => Option.of(await (m.get('k') ?? p));",
  ],
  invalid: [
    ...nullable(
      [
        "Option.of(«null»);",
        "Option.of(«undefined»);",
        "Option.of(«void 0»);",
        "(u) => Option.of(«u ? 1 : null»);",
      ],
      EVERY_MODE,
    ),
    ...nullable(
      [
        "(name?: string) => Option.of(«name»);",
        "(u: { name: string | null }) => Option.of(«u.name»);",
        "(u?: { name: string }) => Option.of(«u?.name»);",
        "(m: Map<string, number>) => Option.of(«m.get('k')»);",
      ],
      ANNOTATED,
    ),
    ...nullable([
      "(xs: number[]) => Option.of(«xs.find((x) => x > 1)»);",
      "async (p: Promise<string | null>) => Option.of(«await p»);",
      "(o: Option<string>) => Option.of(«o.orElse(null)»);",
      "(pair: [string, string?]) => Option.of(«pair[1]»);",
      "function first(xs: number[]) { for (const x of xs) return x; } Option.of(«first([])»);",
    ]),
    ...nullable(["(u) => Option.of(«u?.name»);", "(u) => Option.of(«u.name || null»);"], COMMONJS),
    ...nullable(["rt.Option.of(«null»);"], NAMESPACE),
    ...nullable(["Opt.of(«null»);"], RENAMED),
    ...nullable(["Maybe.of(«nickname()»);"], OTHER_FILE),
    ...nullable(
      ["let s: string | null = null; [1].forEach(() => { s = 'a'; }); Option.of(«s»);"],
      TYPED,
      { value: "`s`", isAbsent: "may be", of: "Option.of", ofNullable: "Option.ofNullable" },
    ),
    ...nullable(
      ["Option.of(«nickname()»);", "const name = nickname(); Option.of(«name»);"],
      OTHER_FILE_LOOSE_TOO,
    ),
  ],
});
