import fc from "fast-check";
import { expect, test } from "vitest";
import { Option } from "../../runtime/option.js";
import { Result } from "../../runtime/result.js";
import { Validated } from "../../runtime/validated.js";
import { ABSENT, check, present, thrownBy, unreachable } from "./arbitraries.js";

const { valid, invalid, all } = Validated;
const result = fc.oneof(present.map(Result.ok), present.map(Result.err));
const validated = result.map(Validated.fromResult);

test("the functor laws hold", () => {
  check(
    fc.property(validated, fc.func(present), fc.func(present), (v, f, g) => {
      expect(v.map((value) => value)).toEqual(v);
      expect(v.map(f).map(g)).toEqual(v.map((value) => g(f(value))));
    }),
  );
});

test("only the callback for the outcome runs", () => {
  check(
    fc.property(present, fc.func(present), (x, f) => {
      expect(valid(x).map(f).fold(unreachable, Array.of)).toEqual([f(x)]);
      expect(invalid(x).map(unreachable).fold(Array.of, unreachable)).toEqual([[x]]);
      expect(Validated.fromOption(Option.of(x), unreachable)).toEqual(valid(x));
      expect(Validated.fromOption(Option.empty(), () => x)).toEqual(invalid(x));
    }),
  );
});

test("all gives every value, or every error in order", () => {
  check(
    fc.property(fc.array(result, { maxLength: 5 }), (results) => {
      const errors = results.filter((it) => it.isError()).map((it) => it.getError());
      const expected = errors.length > 0 ? Result.err(errors) : Result.sequence(results);
      const parts = results.map(Validated.fromResult);
      const byName = (items) => Object.fromEntries(items.map((it, at) => [`k${9 - at}`, it]));
      expect(all(parts).toResult()).toStrictEqual(expected);
      expect(all(byName(parts)).toResult()).toStrictEqual(expected.map(byName));
    }),
  );
});

test("nested parts give one flat list, in which an array is still one error", () => {
  const form = all({ a: invalid(1), b: all([invalid([2, 3]), valid(0), invalid(4)]) });
  expect(form.toResult()).toEqual(Result.err([1, [2, 3], 4]));
});

test("a record keeps symbols and a key named __proto__", () => {
  const symbol = Symbol();
  const values = all({ ["__proto__"]: valid(1), [symbol]: valid(2) }).fold(unreachable, (it) => it);
  expect([Object.entries(values), values[symbol]]).toEqual([[["__proto__", 1]], 2]);
});

test("neither the parts nor the errors can be changed through it", () => {
  expect(all(Object.freeze([valid(1)]))).toEqual(valid([1]));
  const failure = invalid("a");
  failure.toResult().getError().push("b");
  expect(failure).toEqual(invalid("a"));
});

test("a part may have more errors than a call can have arguments", () => {
  const many = all(Array(200_000).fill(invalid("a")));
  expect(all([many]).toResult().getError()).toHaveLength(200_000);
});

test("all names what it cannot take", () => {
  expect(() => all({ age: 1 })).toThrow("Validated.all: part age is not a Validated");
  expect(() => all([valid(1), null])).toThrow("Validated.all: part 1 is not a Validated");
  for (const parts of [new Set([invalid(1)]), 1, null]) {
    expect(() => all(parts)).toThrow("Validated.all takes an array or a record");
  }
});

test("map does not catch", () => {
  expect(thrownBy(() => valid(1).map(unreachable)).message).toBe("This callback must not run");
});

test.each(ABSENT)("storing %o is a TypeError", (absent) => {
  const stores = [
    () => valid(absent),
    () => invalid(absent),
    () => valid(1).map(() => absent),
    () => Validated.fromOption(Option.empty(), () => absent),
  ];
  for (const store of stores) {
    expect(store).toThrow(TypeError);
    expect(store).toThrow(`cannot hold ${absent}`);
  }
});
