import {
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  reported,
  silent,
  suggested,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const DECLARED = {
  prelude: `${IMPORT}declare const o: Option<string>, text: string;
declare function work(input?: unknown): string;
`,
};

const WORK = "declare function work(): number;\n";

function deferred(codes, shared) {
  const lazy = (code) => code.replace("orElse(«", "orElseGet(() => ").replace("»", "");
  return suggested(
    "eager",
    "makeLazy",
    codes.map((code) => [code, lazy(code)]),
    shared,
  );
}

testRule("no-eager-fallback", {
  valid: [
    ...silent(
      [
        "o.orElse([1, -1, `${text}!`, text.length, { text }, null, /a/, () => work()]);",
        "o.orElse([new Map(), new Set<string>(), Option.empty(), Option.of(1), Promise.resolve(1), Object.freeze({})]);",
        "o.orElse([Math.max(1, 2), String(1), text.trim(), text.slice(1), '-'.repeat(3), work.bind(null)]);",
        "declare const List: any; o.orElse(List.empty());",
        "o.orElse(o.orElse('none'));",
        "const none = () => 'none'; function label() { return none() + '!'; } o.orElse(label());",
        "const defaults = { name: () => 'none' }; o.orElse(defaults.name());",
        "class A { static label() { return 'a'; } own() { return 'b'; } m() { return o.orElse(A.label() + this.own()); } }",
        "o.orElse([Uint8Array.from([0]), new Uint8Array(4), new Map([[1, 2]]), new Date(0), Buffer.from('')]);",
        "function total(n: number) { let sum = n; sum += 1; return sum; } o.orElse(total(1));",
        "class P { x = 0; constructor(y: number) { this.x = y; } } class Q extends P {} o.orElse(new Q(1));",
        "declare function useId(): string; o.orElse(useId()); o.orElse(work(useId()));",
        "o.orElseGet(() => work());",
        "({ orElse: (x: string) => x }).orElse(work());",
      ],
      DECLARED,
    ),
    ...silent(
      [
        "o.orElse(work());",
        "declare const Color: any; o.orElse(Color.rgb(1));",
        "o.orElse(new Date());",
      ],
      { ...DECLARED, options: [{ allow: ["work", "Color.rgb", "Date"] }] },
    ),
    ...silent(
      [
        "(o: Option<string>) => o.orElse([LazyOption.of(() => JSON.parse('1')), new OStack(), Result.ok(1)]);",
      ],
      COMPANIONS,
    ),
    ...silent(["(o: Option<unknown>) => o.orElse([Effect.succeed(1), Duration.seconds(5)]);"], {
      prelude: `${IMPORT}import { Duration, Effect } from "effect";\n`,
      modes: ["untyped"],
    }),
    ...silent(["Option.of('a').orElse(JSON.parse('1'));"], LOOK_ALIKE),
  ],
  invalid: [
    ...deferred(["Option.ofNullable(globalThis.x).orElse(«JSON.parse('1')»);"], EVERY_MODE),
    ...deferred(
      [
        "o.orElse(«work()»);",
        "o.orElse(«new Date()»);",
        "o.orElse(«`${work()}!`»);",
        "o.orElse(«Option.of(work())»);",
        "o.orElse(«Math.random()»);",
        "o.orElse(«new Set(text)»);",
        "o.orElse(«new Uint8Array(1e6)»);",
        "o.orElse(«new Set([work()])»);",
        "let count = 0; const next = () => ++count; o.orElse(«next()»);",
        "class P { id = work(); } class Q extends P {} o.orElse(«new Q()»);",
        "const box = { n: 0 }; o.orElse(«box.n++»);",
        "o.orElse(«o.map(work).orElse('')»);",
        "const slow = () => work(); o.orElse(«slow()»);",
        "function fail(): string { throw new Error(); } o.orElse(«fail()»);",
        "function again(): string { return again(); } o.orElse(«again()»);",
      ],
      DECLARED,
    ),
    ...deferred(["o.orElse(«Color.rgb(work())»);"], { ...DECLARED, options: [{ allow: ["rgb"] }] }),
    ...deferred(["(x) => Option.ofNullable(x).orElse(«load()»);"], COMMONJS),
    ...deferred(["findName().orElse(«nickname()»);"], OTHER_FILE),
    ...deferred(
      [
        "(r: Result<string, Error>) => r.orElse(«JSON.parse('1')»);",
        "(l: LazyOption<string>) => l.orElse(«JSON.parse('1')»);",
        "(v: Value<string>) => v.orElse(«JSON.parse('1')»);",
        "(o: Option<string>, l: LazyOption<string>) => o.orElse(«l.orElse('')»);",
        "(o: Option<string>, f: () => string) => o.orElse(«Result.try(f)»);",
      ],
      COMPANIONS,
    ),
    ...suggested(
      "eager",
      "makeLazy",
      [
        ["o.orElse(«{ text: work() }»);", "o.orElseGet(() => ({ text: work() }));"],
        ["o.orElse(/* why */ «work()»);", "o.orElseGet(/* why */ () => work());"],
      ],
      DECLARED,
    ),
    ...suggested(
      {
        messageId: "eager",
        data: { eager: "mapOrDefault", lazy: "map(...).orDefaultLazy" },
      },
      "makeLazy",
      [
        [
          "(m: Maybe<string>) => m.mapOrDefault((it) => it.length, «work()»);",
          "(m: Maybe<string>) => m.map((it) => it.length).orDefaultLazy(() => work());",
        ],
      ],
      { prelude: `import type { Maybe } from "purify-ts";\n${WORK}` },
    ),
    ...suggested(
      { messageId: "eager", data: { eager: "unwrapOr", lazy: "match" } },
      "makeLazy",
      [
        [
          "(r: Result<number, Error>) => r.unwrapOr(«work()»);",
          "(r: Result<number, Error>) => r.match((value) => value, () => work());",
        ],
      ],
      {
        prelude: `import type { Result } from "neverthrow";\n${WORK}`,
        settings: { optional: { results: true } },
      },
    ),
    ...reported(
      "suspends",
      [
        "o.orElse(«await work()»);",
        "function* g(): Generator<number, string, string> { return o.orElse(«yield 1»); }",
      ],
      DECLARED,
    ),
    ...reported(
      "eager",
      ["(box: { s?: string }) => box.s && o.orElse(«work(box.s.length)»);"],
      DECLARED,
    ),
    {
      ...DECLARED,
      code: "o.orElse(«work()»);",
      options: [{ fix: true }],
      errors: ["eager"],
      output: "o.orElseGet(() => work());",
    },
  ],
});
