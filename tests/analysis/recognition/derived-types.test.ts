import { expect, it } from "vitest";
import { IMPORT, lint } from "../../support/lint.js";

const VUE = 'import { reactive, readonly, ref } from "@vue/reactivity";';
const DEEP =
  "type Deep<T> = T extends Function ? T : T extends object ? { readonly [K in keyof T]: Deep<T[K]> } : T;";
const FP_TS = 'import * as O from "fp-ts/Option"; declare const given: O.Option<string>;\n';
const PURIFY = 'import { Maybe } from "purify-ts"; declare const given: Maybe<string>;\n';
const BUNDLED = `${IMPORT.trim()} declare const given: Option<string>;\n`;

/** Each report as its rule and the code it is on. Every case is one line. */
const reportsOn = (prelude, code, mode = "typed") =>
  lint(prelude + code, { rules: "correctness", mode }).map(
    ({ ruleId, column, endColumn }) =>
      `${ruleId.replace("optional/", "")}: ${code.slice(column - 1, endColumn - 1)}`,
  );

const HOLDERS = [
  `${VUE} const o = ref(given).value;`,
  `${VUE} const { o } = reactive({ o: given });`,
  `${VUE} const { o } = readonly({ o: given });`,
  'import type { Draft } from "immer"; declare const draft: Draft<{ o: typeof given }>; const { o } = draft;',
  `${DEEP} declare const o: Deep<typeof given>;`,
  "declare function copy<T>(it: T): { [K in keyof T]: T[K] }; const o = copy(given);",
];

it.each(HOLDERS)("sees an Option through a mapped type: %s", (holder) => {
  for (const prelude of [BUNDLED, FP_TS, PURIFY]) {
    expect(reportsOn(prelude, `${holder} if (o) {}`)).toEqual(["no-option-truthiness: o"]);
  }
  expect(reportsOn(BUNDLED, `${holder} o.get();`)).toEqual(["no-unchecked-get: get"]);
  expect(reportsOn(BUNDLED, `${holder} if (o.isPresent()) o.get();`)).toEqual([]);
});

it("knows the value of a mapped Option", () => {
  const code = `${DEEP} declare function close(): Deep<Maybe<void>>; close();`;
  expect(reportsOn(PURIFY, code)).toEqual([]);
});

it.each([
  'Pick<Option<string>, "get">',
  "Partial<Option<string>>",
  "{ [K in keyof Option<string>]: object }",
])("does not take %s for an Option", (type) =>
  expect(reportsOn(BUNDLED, `declare const o: ${type}; if (o) {}`)).toEqual([]),
);

it.each(["typed", "untyped"])("sees an interface that extends an Option, %s", (mode) => {
  const code =
    "interface Named<T> extends Maybe<T> { label: string } interface Nick extends Named<string> {} declare const o: Nick; o.unsafeCoerce();";
  expect(reportsOn(PURIFY, code, mode)).toEqual(["no-unchecked-get: unsafeCoerce"]);
});

it.each([
  'import { option as O } from "fp-ts/lib/index.js"; const o = O.fromNullable(1);',
  'import * as O from "fp-ts/Option"; const o = O.fromPredicate(Boolean)(1);',
  'import * as O from "fp-ts/Option"; const parse = O.tryCatchK(JSON.parse); const o = parse("");',
  'import { Maybe } from "purify-ts"; const o = Maybe.fromPredicate(Boolean, 1);',
  'import { Optionals } from "@ephox/katamari"; const o = Optionals.someIf(true, 1);',
])("knows without types what makes an Option: %s", (code) => {
  expect(reportsOn("", `${code} if (o) {}`, "js")).toEqual(["no-option-truthiness: o"]);
});

it.each([
  "const o = ref(given);",
  "const o = ref<Option<string>>(given);",
  "const o = computed(() => given);",
  "const o = reactive({ value: given });",
])("follows Vue's functions without types: %s", (holder) => {
  const code = `import { computed, reactive, ref } from "vue"; ${holder} o.value.get();`;
  expect(reportsOn(BUNDLED, code, "untyped")).toEqual(["no-unchecked-get: get"]);
});

it("lets a ref that starts as undefined be tested", () => {
  const code = 'import { ref } from "vue"; const o = ref<Option<string>>(); if (o.value) {}';
  expect(reportsOn(BUNDLED, code, "untyped")).toEqual([]);
});
