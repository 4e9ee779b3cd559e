import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { Option } from "../../runtime/option.js";
import { ABSENT, FALSY, thrownBy, unreachable } from "./arbitraries.js";

const one = Option.of(1);
const none = Option.empty();

describe("creating", () => {
  test.each(FALSY)("%o is present, and comes out as it went in", (value) => {
    for (const option of [Option.of(value), Option.ofNullable(value), one.map(() => value)]) {
      expect([option.isPresent(), option.isEmpty()]).toEqual([true, false]);
      expect([option.orElse(1), option.orElseThrow(), ...option]).toEqual([value, value, value]);
    }
  });

  test.each(ABSENT)("%o is absent", (value) => {
    expect(() => Option.of(value)).toThrow(
      new TypeError(`Option.of(${value}): use Option.ofNullable`),
    );
    for (const option of [Option.ofNullable(value), one.map(() => value)]) {
      expect([option.isPresent(), option.isEmpty()]).toEqual([false, true]);
      expect(option).toStrictEqual(none);
    }
  });

  test("static methods can be passed as callbacks", () => {
    expect([1, null].map(Option.ofNullable)).toEqual([one, none]);
    expect([[one]].map(Option.sequence)).toEqual([Option.of([1])]);
  });
});

test("equals compares by Object.is, or by the given test", () => {
  expect(Option.of(NaN).equals(Option.of(NaN))).toBe(true);
  expect(Option.of(0).equals(Option.of(-0))).toBe(false);
  expect(Option.of([]).equals(Option.of([]))).toBe(false);
  expect(one.equals(Option.of(2), (left, right) => left < right)).toBe(true);
  expect(one.equals(none, unreachable)).toBe(false);
  expect(none.equals(one, unreachable)).toBe(false);
  expect(none.equals(Option.ofNullable(null), unreachable)).toBe(true);
});

describe("transforming", () => {
  test.each(["map", "flatMap", "filter", "peek"])("%s passes the value alone", (method) => {
    const callback = vi.fn(() => one);
    one[method](callback);
    expect(none[method](callback)).toEqual(none);
    expect(callback.mock.calls).toEqual([[1]]);
    expect(callback.mock.contexts).toEqual([undefined]);
  });

  test("map does not flatten, and flatMap does", () => {
    expect(one.map(() => none).orElseThrow()).toBe(none);
    expect(one.flatMap(() => none)).toEqual(none);
  });

  test.each([null, undefined, 2])("flatMap and or reject %o in place of an Option", (result) => {
    expect(() => one.flatMap(() => result)).toThrow(TypeError);
    expect(() => none.or(() => result)).toThrow(TypeError);
  });

  test("filter goes by truthiness", () => {
    expect([one.filter(() => "yes"), one.filter(() => 0)]).toEqual([one, none]);
  });

  test("or asks for the alternative only when empty", () => {
    expect([one.or(unreachable), none.or(() => one)]).toEqual([one, one]);
  });

  test("peek ignores the action's result", () => {
    expect(one.peek(() => null)).toEqual(one);
  });

  test("zip and zipWith need both values", () => {
    const two = Option.of(2);
    expect([one.zip(two), one.zip(none), none.zip(two)]).toEqual([Option.of([1, 2]), none, none]);
    expect(one.zipWith(two, (left, right) => left - right)).toEqual(Option.of(-1));
    expect(one.zipWith(two, () => null)).toEqual(none);
  });
});

describe("leaving", () => {
  test.each(["get", "orElseThrow"])("%s throws a NoSuchElementError when empty", (method) => {
    expect(one[method]()).toBe(1);
    const error = thrownBy(() => none[method]());
    expect(error).toBeInstanceOf(Error);
    expect(String(error)).toBe("NoSuchElementError: No value present");
  });

  test("orElseThrow throws whatever the supplier gives", () => {
    expect(one.orElseThrow(unreachable)).toBe(1);
    expect(thrownBy(() => none.orElseThrow(() => null))).toBe(null);
  });

  test.each([...ABSENT, "other"])("a fallback or a fold may give %o", (result) => {
    expect(none.orElse(result)).toBe(result);
    expect(none.orElseGet(() => result)).toBe(result);
    expect(one.orElseGet(unreachable)).toBe(1);
    expect(none.fold(() => result, unreachable)).toBe(result);
    expect(one.fold(unreachable, () => result)).toBe(result);
  });

  test("ifPresent and ifPresentOrElse run one action and return nothing", () => {
    const action = vi.fn(() => "ignored");
    const results = [
      one.ifPresent(action),
      none.ifPresent(unreachable),
      one.ifPresentOrElse(action, unreachable),
      none.ifPresentOrElse(unreachable, action),
    ];
    expect(results).toEqual([undefined, undefined, undefined, undefined]);
    expect(action.mock.calls).toEqual([[1], [1], []]);
  });
});

test("sequence stops at the first empty Option and closes the iterator", () => {
  const close = vi.fn();
  function* options() {
    try {
      yield* [one, none];
      unreachable();
    } finally {
      close();
    }
  }
  expect(Option.sequence(options())).toEqual(none);
  expect(close).toHaveBeenCalledOnce();
});

describe("as a JavaScript value", () => {
  test("prints", () => {
    expect([one, none, Option.of(one), Option.of(Symbol("s"))].map(String)).toEqual([
      "Option[1]",
      "Option.empty",
      "Option[Option[1]]",
      "Option[Symbol(s)]",
    ]);
    expect(inspect(Option.of({ id: 1 }))).toBe("Option { value: { id: 1 } }");
  });

  test("is written to JSON as its value would be", () => {
    const date = new Date(0);
    expect([Option.of(date).toJSON(), none.toJSON()]).toEqual([date, null]);
    expect(JSON.stringify([one, none, Option.of(date), Option.of(one)])).toBe(
      JSON.stringify([1, null, date, 1]),
    );
  });

  test("toEqual tells values apart", () => {
    expect(Option.of([1])).toEqual(Option.of([1]));
    expect(one).not.toEqual(Option.of(2));
    expect(one).not.toEqual(none);
  });
});
