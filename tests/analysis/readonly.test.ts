import { expect, test } from "vitest";
import { IMPORT, lint } from "../support/lint.js";

// A check outlives the step into a callback only for a property that cannot change.
const reportsFor = (declaration) =>
  lint(
    `${IMPORT}type O = Option<string>;
    ${declaration}
    if (it.name.isPresent()) setTimeout(() => it.name.get());`,
    { rules: ["no-unchecked-get"] },
  ).map(({ line }) => line);

test.each([
  "declare const it: { readonly name: O };",
  "declare const it: Readonly<{ name: O }>;",
  "declare const it: Pick<{ readonly name: O; id: 1 }, 'name'>;",
  "declare const it: { readonly name: O } & { id: 1 };",
  "declare const name: O; const it = { name } as const;",
  "class Box<T> { constructor(readonly name: T) {} } declare const it: Box<O>;",
  "declare namespace space { const name: O; } declare const it: typeof space;",
])("readonly: %s", (declaration) => expect(reportsFor(declaration)).toEqual([]));

test.each([
  "declare const it: { name: O };",
  "declare const it: { get name(): O };",
  "type A = { readonly name: O }; declare const it: { -readonly [K in keyof A]: A[K] };",
  "declare namespace space { let name: O; } declare const it: typeof space;",
])("may change: %s", (declaration) => expect(reportsFor(declaration)).toEqual([4]));
