import { expect, test } from "vitest";
import { convert, problemsIn, run } from "./support.js";

const BUNDLED = 'import { Option } from "eslint-plugin-optional/runtime";';

const projectOf = (imports, use) => ({
  "main.ts": `${imports}
const users = new Map([["a", { age: 0 }]]);
function find(id: string): { age: number } | undefined {
  return users.get(id);
}
const lookUp = (id: string | null) => ${use};
export const main = () => [lookUp("a"), lookUp("b"), lookUp(null)];
`,
});

test.each([
  [
    BUNDLED,
    "Option.ofNullable(id).map((it) => find(it)).orElse(1)",
    "Option.ofNullable(id).flatMap((it) => find(it)).orElse(1)",
  ],
  [
    BUNDLED,
    "Option.ofNullable(id).map((it) => find(it)?.age).orElse(1)",
    "Option.ofNullable(id).flatMap((it) => find(it).map((value) => value.age)).orElse(1)",
  ],
  [
    BUNDLED,
    "Option.ofNullable(id).map<object | undefined>((it) => find(it)).orElse(1)",
    "Option.ofNullable(id).map<object | undefined>((it) => find(it).orElse(undefined)).orElse(1)",
  ],
  [
    BUNDLED,
    '[id ?? ""].map((it) => find(it))',
    '[id ?? ""].map((it) => find(it).orElse(undefined))',
  ],
  [
    'import { Maybe } from "purify-ts";',
    "Maybe.fromNullable(id).chainNullable((it) => find(it)).isJust()",
    "Maybe.fromNullable(id).chain((it) => find(it)).isJust()",
  ],
  [
    // Here `map` keeps an undefined, so `flatMap` would give another answer.
    'import { Maybe } from "purify-ts";',
    "Maybe.fromNullable(id).map((it) => find(it)).isJust()",
    "Maybe.fromNullable(id).map((it) => find(it).extract()).isJust()",
  ],
  [
    'import * as O from "fp-ts/Option";\nimport { pipe } from "fp-ts/function";',
    "pipe(O.fromNullable(id), O.chainNullableK((it) => find(it)), O.isSome)",
    "pipe(O.fromNullable(id), O.flatMap((it) => find(it)), O.isSome)",
  ],
])("a call in a step of a chain: %s %s", async (imports, before, after) => {
  const given = projectOf(imports, before);
  const { files } = convert(given, ["main.ts#find"]);
  expect(/^const lookUp.*/m.exec(files["main.ts"])[0]).toBe(
    `const lookUp = (id: string | null) => ${after};`,
  );
  expect(problemsIn(files, { lints: false })).toEqual([]);
  expect(await run(files)).toBe(await run(given));
});
