import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Option } from "../../runtime/option.js";
import { Value } from "../../runtime/value.js";
import { ABSENT, check, FALSY, nullable, unreachable } from "./arbitraries.js";
import { observe, READINGS } from "./readings.js";

test.each(Object.keys(READINGS))("%s answers as Option does", (method) => {
  check(
    fc.property(nullable, (content) => {
      const cell = content == null ? Value.empty() : Value.of(content);
      expect(observe(cell, method)).toEqual(observe(Option.ofNullable(content), method));
    }),
  );
});

/** From the old content and the argument, the new content and the result. */
const MODEL = {
  set: (old, item) => [item, undefined],
  setIfEmpty: (old, item) => [old ?? item, old === undefined],
  update: (old, updater) => [old === undefined ? old : updater(old), undefined],
  getAndSet: (old, item) => [item, Option.ofNullable(old)],
  getAndUnset: (old) => [undefined, Option.ofNullable(old)],
};

test("follows a variable, and a listener hears of each change", () => {
  const item = fc.constantFrom(...FALSY, 1);
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("set", "setIfEmpty", "getAndSet"), item),
    fc.tuple(fc.constant("update"), fc.func(item)),
    fc.tuple(fc.constant("getAndUnset")),
  );
  check(
    fc.property(fc.array(step), (steps) => {
      const cell = Value.empty();
      const heard = [];
      cell.listener((current, previous) => heard.push([cell.toOption(), current, previous]));
      let content;
      for (const [method, argument] of steps) {
        const [next, result] = MODEL[method](content, argument);
        const change = [next, next, content].map(Option.ofNullable);
        expect(cell[method](argument)).toEqual(result);
        expect(cell.orElse(undefined)).toBe(next);
        expect(heard.splice(0)).toEqual(Object.is(next, content) ? [] : [change]);
        content = next;
      }
    }),
  );
});

test("a listener that is added or removed during a change does not hear of it", () => {
  const cell = Value.of(1);
  const late = vi.fn();
  const stopFirst = cell.listener(() => {
    stopFirst();
    stopSecond();
    cell.listener(late);
  });
  const stopSecond = cell.listener(unreachable);
  cell.set(2);
  cell.set(3);
  expect(late.mock.calls).toEqual([[Option.of(3), Option.of(2)]]);
});

test.each(ABSENT)("storing %o is a TypeError, and changes nothing", (absent) => {
  const cell = Value.of(1);
  const stores = [
    () => Value.of(absent),
    () => cell.set(absent),
    () => cell.setIfEmpty(absent),
    () => cell.getAndSet(absent),
    () => cell.update(() => absent),
  ];
  for (const store of stores) {
    expect(store).toThrow(new TypeError(`Value cannot hold ${absent}`));
  }
  expect(cell.equals(Value.of(1))).toBe(true);
});
