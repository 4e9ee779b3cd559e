import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  NAMESPACE,
  OTHER_FILE_LOOSE_TOO,
  RENAMED,
  replaced,
  reported,
  silent,
  suggested,
  TYPED,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

const unchecked = (codes, shared) =>
  replaced("unchecked", "throwOnPurpose", "orElseThrow", codes, shared);

const LIBRARIES = {
  prelude: `import * as E from "fp-ts/Either";
import * as O from "fp-ts/Option";
import { Result } from "neverthrow";
import type { Either, Maybe } from "purify-ts";
interface User { name: string }
`,
  settings: { optional: { results: true } },
};

testRule("no-unchecked-get", {
  valid: [
    ...silent(
      [
        "(o: O.Option<number>) => O.isSome(o) && (o as O.Some<number>).value;",
        "(o: O.Option<number>) => { switch (o._tag) { case 'Some': return (o as O.Some<number>).value; } };",
        "(o: O.Option<number>) => [o as O.None, (o as any).value ?? 0, O.some(1) as O.Some<number>];",
        "(e: E.Either<Error, number>) => E.isLeft(e) && (e as E.Left<Error>).left;",
        "(m: Maybe<User>) => m.extract() as User | undefined;",
        "(m: Maybe<User>) => (m.isNothing() ? null : (m.extract() as User));",
        "(m: Maybe<User>) => { const user = m.extract() as User; return user ? 1 : 0; };",
        "(e: Either<Error, User>) => (e.isLeft() ? (e.extract() as Error) : (e.extract() as User));",
        "(r: Result<number, Error>) => (r.isErr() ? r._unsafeUnwrapErr() : r._unsafeUnwrap());",
        "(r: Result<number, Error>) => Result.combine([r]).isOk() && r._unsafeUnwrap();",
      ],
      LIBRARIES,
    ),
    "(o: Option<string>) => o.isPresent() && o.get();",
    "(o: Option<string>) => o.orElseThrow();",
    "(o: Option<string>) => o.isPresent() && o.orElse(null)!;",
    "(m: Map<string, Option<string>>) => m.get('k');",
    ...silent(["(o: Option<string>) => o.get();"], LOOK_ALIKE),
    ...silent(
      [
        "(m: OMap<string, number>) => m.get('k');",
        "(r: Result<string, Error>) => (r.isOk() ? r.get() : r.getError());",
        "(v: Value<number>) => { v.set(1); return v.get(); };",
      ],
      COMPANIONS,
    ),
    ...silent(
      ["(o: Option<string>) => o.orElseThrow();", "(m: Map<string, number>) => m.get('k');"],
      { options: [{ ban: true }] },
    ),
  ],
  invalid: [
    ...reported(
      "cast",
      [
        "(o: O.Option<number>) => («o as O.Some<number>»).value;",
        "(o: O.Option<number>) => («o as unknown as O.Some<number>»).value;",
        "(o: O.Option<number>) => («o as any»).value;",
        "(o: O.Option<number>) => («o as O.Some<number>»).value + («o as O.Some<number>»).value;",
        "(o: O.Option<number>) => O.«toNullable»(o) as number;",
        "(e: E.Either<Error, number>) => [«e as E.Right<number>», «e as E.Left<Error>»];",
        "(m: Maybe<User>) => m.«extract»() as User;",
        "<T,>(m: Maybe<T>) => m.«extract»() as T;",
      ],
      LIBRARIES,
    ),
    ...reported(
      "cast",
      ["(e: Either<Error, User>) => [«e.extract() as User», «e.extract() as Error»];"],
      { ...LIBRARIES, ...TYPED },
    ),
    ...suggested("cast", "throwOnPurpose", [
      [
        "(o: Option<string>) => o.«orElse»(null) as string;",
        "(o: Option<string>) => o.orElseThrow() as string;",
      ],
    ]),
    ...reported(
      {
        messageId: "unchecked",
        data: {
          option: "`r`",
          empty: "an error",
          get: "_unsafeUnwrap",
          test: "isOk()",
          alternatives: "`unwrapOr` or `match`",
        },
      },
      ["(r: Result<number, Error>) => r.«_unsafeUnwrap»();"],
      LIBRARIES,
    ),
    ...replaced(
      {
        messageId: "unchecked",
        data: {
          option: "`o`",
          empty: "empty",
          get: "get",
          test: "isPresent()",
          alternatives: "`orElse`, `map` or `orElseThrow()`",
        },
      },
      "throwOnPurpose",
      "orElseThrow",
      ["(o: Option<string>) => o.«get»();"],
      ANNOTATED,
    ),
    ...unchecked([
      "(o?: Option<string>) => o?.«get»();",
      "<O extends Option<string>>(o: O) => o.«get»();",
      "type Name = Option<string>; async (p: Promise<Name>) => (await p).«get»();",
      "(p: Promise<string>) => p.then((s) => Option.ofNullable(s.at(0))).then((o) => o.«get»());",
      "(m: Map<string, Option<string>>) => { for (const [, o] of m) o.«get»(); };",
      "(m: Map<string, Option<string>>) => [...m.values()].map((o) => o.«get»());",
      "(r: Record<string, Option<string>>) => Object.values(r).map((o) => o.«get»());",
    ]),
    ...unchecked(
      [
        "function find(x) { return Option.ofNullable(x); } find(1).«get»();",
        "class A { constructor(x) { this.o = Option.ofNullable(x); } m() { return this.o.«get»(); } }",
      ],
      COMMONJS,
    ),
    ...unchecked(["(o: rt.Option<string>) => o.«get»();"], NAMESPACE),
    ...unchecked(["(x?: string) => Opt.ofNullable(x).«get»();"], RENAMED),
    ...unchecked(
      ["findName().«get»();", "(o: MaybeName) => o.«get»();", "(await loadName()).«get»();"],
      OTHER_FILE_LOOSE_TOO,
    ),
    ...unchecked(
      [
        "(r: Result<string, Error>) => r.«get»();",
        "(s: OStack<number>) => s.pop().«get»();",
        "(v: Value<number>) => v.«get»();",
      ],
      COMPANIONS,
    ),
    ...reported("unchecked", ["(r: Result<string, Error>) => r.«getError»();"], COMPANIONS),
    ...replaced(
      "lazy",
      "throwOnPurpose",
      "orElseThrow",
      ["(l: LazyOption<string>) => l.isPresent() && l.«get»();"],
      COMPANIONS,
    ),
    ...reported("empty", ["Option.empty().«get»();"], EVERY_MODE),
    ...reported("empty", ["(o: Option<string>) => o.isEmpty() && o.«get»();"]),
    ...replaced("twoCalls", "throwOnPurpose", "orElseThrow", [
      "(f: () => Option<string>) => f().isPresent() && f().«get»();",
    ]),
    ...suggested("asserted", "throwOnPurpose", [
      [
        "(o: Option<string>) => o.«orElse»(null)!.length;",
        "(o: Option<string>) => o.orElseThrow().length;",
      ],
      [
        "(o: Option<string>) => (o.«orElseGet»(() => undefined))!;",
        "(o: Option<string>) => (o.orElseThrow());",
      ],
    ]),
    ...replaced(
      "banned",
      "throwOnPurpose",
      "orElseThrow",
      ["Option.of(1).«get»();", "(o: Option<string>) => o.isPresent() && o.«get»();"],
      { options: [{ ban: true }] },
    ),
    ...reported("unchecked", ["(o: Option<string>) => o.«get»(/* sure */);"]),
    ...unchecked([
      "async (p: Promise<Option<string>>) => { const [, o] = await Promise.all([1, p]); return o.«get»(); };",
      "declare function f(k: string): Option<string>; declare function f(k: number): Option<number>; f(1).«get»();",
      "(box: Partial<{ o: Option<string> }>) => box.o?.«get»();",
    ]),
  ],
});
