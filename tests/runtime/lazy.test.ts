import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { LazyOption } from "../../runtime/lazy.js";
import { Option } from "../../runtime/option.js";
import { check, nullable, option, unreachable } from "./arbitraries.js";
import { observe, READINGS } from "./readings.js";

test.each(Object.keys(READINGS))("%s asks once, and answers as Option does", (method) => {
  check(
    fc.property(fc.array(nullable, { minLength: 1, maxLength: 3 }), (answers) => {
      const supplier = vi.fn();
      const lazy = LazyOption.of(supplier);
      for (const answer of answers) {
        supplier.mockReturnValue(answer);
        expect(observe(lazy, method)).toEqual(observe(Option.ofNullable(answer), method));
      }
      expect(supplier).toHaveBeenCalledTimes(answers.length);
    }),
  );
});

test("a chain gives what Option's gives", () => {
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("map", "filter"), fc.func(nullable)),
    fc.tuple(fc.constant("flatMap"), fc.func(option)),
  );
  check(
    fc.property(nullable, fc.array(step, { maxLength: 3 }), (value, steps) => {
      const chain = (start) => steps.reduce((link, [method, f]) => link[method](f), start);
      expect(chain(LazyOption.of(() => value)).toOption()).toEqual(chain(Option.ofNullable(value)));
    }),
  );
});

test("a chain runs nothing until it is asked, and all of it at each ask", () => {
  const supplier = vi.fn(() => 1);
  const mapper = vi.fn((value) => value + 1);
  const chain = LazyOption.of(supplier).map(mapper).filter(mapper);
  chain.flatMap(unreachable);
  expect([supplier.mock.calls, mapper.mock.calls]).toEqual([[], []]);
  expect([chain.orElse(0), chain.orElse(0)]).toEqual([2, 2]);
  expect(supplier.mock.calls).toEqual([[], []]);
  expect(mapper.mock.calls).toEqual([[1], [2], [1], [2]]);
});

test("flatMap and equals take a LazyOption too", () => {
  const one = LazyOption.of(() => 1);
  const two = one.flatMap((value) => LazyOption.of(() => value + 1));
  expect([two.orElse(0), one.equals(two), two.equals(two)]).toEqual([2, false, true]);
});

test("of rejects a plain value at once", () => {
  expect(() => LazyOption.of(1)).toThrow(new TypeError("LazyOption.of takes a function"));
});
