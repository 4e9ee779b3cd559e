import { FP_TS, PURIFY, replaced, reported, silent, suggested, TYPED } from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

const MONET = {
  prelude: `import { Maybe } from "monet";
declare const pet: Maybe<{ name: string; nick?: string }>;
declare const nick: string | null;
`,
};
const EFFECT = {
  prelude: `import { Option } from "effect";
declare const pet: Option.Option<{ nick?: string }>;
`,
};
const RUST = {
  prelude: `import { Some } from "ts-results";
declare const nick: string | null;
`,
};

testRule("no-nullable-of", {
  valid: [
    ...silent(
      [
        "pipe(findPet(), O.map((pet) => pet.name), O.getOrElse(() => 'pet'));",
        "pipe(findPet(), O.map((pet) => pet.nick));",
        "pipe(findPet(), O.map((pet) => pet.nick), O.toUndefined);",
        "pipe(findPet(), O.map((pet) => pet.nick), O.getOrElseW(() => undefined));",
        "pipe(findPet(), O.map((pet) => pet.nick), O.getOrElseW(() => 'pet')) ?? 'pet';",
        "pipe(findPet(), O.map((pet) => pet.nick), O.chain(O.fromNullable), O.isSome);",
        "pipe(findPet(), O.map((pet) => pet.nick), O.match(() => 'none', (it) => it ?? 'unset'));",
        "pipe(findPet(), O.map((pet) => (pet.nick ? pet.nick : 'pet')), O.isSome);",
        "const nick = pipe(findPet(), O.map((pet) => pet.nick)); O.isSome(nick) && nick.value !== undefined;",
        "const nick: O.Option<string | undefined> = pipe(findPet(), O.map((pet) => pet.nick)); O.isSome(nick);",
        "(nick?: string) => [O.some(nick), O.isSome(O.some<string | undefined>(nick))];",
        "O.isSome(O.some(null));",
      ],
      FP_TS,
    ),
    "(names: string[]) => names.map(Option.of);",
    "(names: (string | null)[]) => names.map(Option.ofNullable);",
    "(names: (string | null)[]) => names.filter(Boolean).map(Option.of);",
    "(names: (string | null)[]) => { const kept = names.filter(Boolean).sort(); kept.map(Option.of); };",
    ...silent(["pet.map((it) => it.name);", "pet.map(() => {});"], MONET),
  ],
  invalid: [
    ...replaced(
      "mapKeeps",
      "useBetter",
      "chainNullableK",
      [
        "pipe(findPet(), O.«map»((pet) => pet.nick), O.getOrElseW(() => 'pet'));",
        "O.isSome(pipe(findPet(), O.«map»((pet) => pet.nick)));",
        "pipe(findPet(), O.«map»((pet) => pet.nick))._tag === 'None';",
        "pipe(findPet(), O.«map»((pet) => pet.nick), O.matchW(() => 'pet', (it) => it));",
        "const nick = pipe(findPet(), O.«map»((pet) => pet.nick)); if (O.isNone(nick)) log(1);",
        "flow(findPet, O.«map»((pet: { nick?: string }) => pet.nick), O.isSome);",
      ],
      FP_TS,
    ),
    ...replaced(
      { messageId: "mapKeeps", data: { map: "map", next: "orDefault", better: "`chainNullable`" } },
      "useBetter",
      "chainNullable",
      [
        "findPet().«map»((pet) => pet.nick).orDefault('pet');",
        "findPet().«map»((pet) => pet.nick).ifJust(log).orDefault('pet');",
        "declare function nickOf(pet: unknown): string | null; findPet().«map»(nickOf).orDefault('pet');",
      ],
      PURIFY,
    ),
    ...replaced(
      "mapKeeps",
      "useBetter",
      "flatMapNullishOr",
      [
        "Option.getOrElse(Option.«map»(pet, (it) => it.nick), () => 'pet');",
        "pet.pipe(Option.«map»((it) => it.nick), Option.getOrThrow);",
      ],
      EFFECT,
    ),
    ...suggested(
      "mapThrows",
      "useBetter",
      [["pet.«map»((it) => it.nick);", "pet.flatMap((it) => Maybe.fromNull(it.nick));"]],
      MONET,
    ),
    ...suggested(
      "nullable",
      "useOfNullable",
      ["pure", "unit"].map((name) => [`Maybe.${name}(«nick»);`, "Maybe.fromNull(nick);"]),
      MONET,
    ),
    ...suggested(
      "kept",
      "useOfNullable",
      [
        [
          "(nick?: string) => Just(«nick»).orDefault('pet');",
          "(nick?: string) => Maybe.fromNullable(nick).orDefault('pet');",
        ],
      ],
      PURIFY,
    ),
    ...reported("kept", ["Some(«nick»).unwrapOr('pet');"], RUST),
    ...replaced(
      "kept",
      "useOfNullable",
      "fromNullable",
      [
        "(nick?: string) => pipe(nick, O.«some», O.isSome);",
        "declare function nickOf(id: string): string | null; flow(nickOf, O.«some», O.isSome);",
      ],
      FP_TS,
    ),
    ...replaced("nullable", "useOfNullable", "ofNullable", [
      "(names: (string | null)[]) => names.map(Option.«of»);",
      "(name: Promise<string | undefined>) => name.then(Option.«of»);",
    ]),
    ...replaced(
      "nullable",
      "useOfNullable",
      "ofNullable",
      [
        "(users: { nick?: string }[]) => users.filter(Boolean).map((it) => it.nick).map(Option.«of»);",
      ],
      TYPED,
    ),
  ],
});
