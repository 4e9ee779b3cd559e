import fc from "fast-check";
import { expect, test } from "vitest";
import { NonEmptySet, OMap, OQueue, OStack } from "../../runtime/collections.js";
import { Option } from "../../runtime/option.js";
import { ABSENT, check, FALSY, present } from "./arbitraries.js";

const key = fc.constantFrom(...FALSY, 1, "a");
const keys = fc.array(key, { maxLength: 6 });

test.each([
  { Collection: OStack, put: "push", take: "pop", arrayTake: "pop", next: -1 },
  { Collection: OQueue, put: "add", take: "remove", arrayTake: "shift", next: 0 },
])("$put and $take follow an Array", ({ Collection, put, take, arrayTake, next }) => {
  const steps = fc.array(fc.tuple(fc.boolean(), present), { maxLength: 30, size: "max" });
  check(
    fc.property(keys, steps, (initial, steps) => {
      const [collection, model] = [new Collection(initial), [...initial]];
      for (const [puts, item] of steps) {
        if (puts) {
          collection[put](item);
          model.push(item);
        } else {
          expect(collection[take]().orElse(undefined)).toBe(model[arrayTake]());
        }
        expect(collection.peek().orElse(undefined)).toBe(model.at(next));
        expect([collection.size, ...collection]).toEqual([model.length, ...model]);
      }
    }),
  );
});

test("a loop on isPresent visits falsy items too", () => {
  const stack = new OStack(FALSY);
  const visited = [];
  for (let item = stack.pop(); item.isPresent(); item = stack.pop()) visited.unshift(item.get());
  expect(visited).toEqual(FALSY);
});

test("OMap follows a Map", () => {
  const step = fc.tuple(fc.constantFrom("set", "set", "delete", "has", "clear"), key, present);
  const observe = (map) => {
    const visits = [];
    const receiver = { name: "thisArg" };
    map.forEach(function (value, key, self) {
      visits.push([value, key, self === map, this]);
    }, receiver);
    return [map.size, [...map], [...map.keys()], [...map.values()], [...map.entries()], visits];
  };
  check(
    fc.property(fc.array(fc.tuple(key, present)), fc.array(step), (entries, steps) => {
      const [map, model] = [new OMap(entries), new Map(entries)];
      for (const [method, key, value] of steps) {
        const expected = model[method](key, value);
        expect(map[method](key, value)).toBe(expected === model ? map : expected);
        expect(map.get(key)).toEqual(Option.ofNullable(model.get(key)));
        expect(observe(map)).toEqual(observe(model));
      }
    }),
  );
});

test("OMap's constructor takes and rejects what Map's does", () => {
  expect([new OMap().size, new OMap(null).size]).toEqual([0, 0]);
  expect(() => new OMap(["ab"])).toThrow(TypeError);
});

test("NonEmptySet follows a Set", () => {
  const unique = (items) => [...new Set(items)];
  const itemsIn = (option) => option.map((set) => [...set]).orElse(null);
  const orNull = (items) => (items.length > 0 ? unique(items) : null);
  check(
    fc.property(key, keys, keys, fc.func(key), (first, rest, others, callback) => {
      const [set, model] = [NonEmptySet.of(first, ...rest), unique([first, ...rest])];
      expect([...set.map(callback)]).toEqual(unique(model.map((item) => callback(item))));
      expect([...set.union(others)]).toEqual(unique([...model, ...others]));
      expect(itemsIn(set.filter(callback))).toEqual(orNull(model.filter((item) => callback(item))));
      expect(itemsIn(set.intersection(others.values()))).toEqual(
        orNull(model.filter((item) => others.includes(item))),
      );
      expect(itemsIn(NonEmptySet.from(others.values()))).toEqual(orNull(others));
      expect(others.map((item) => set.has(item))).toEqual(others.map((it) => model.includes(it)));
      expect([set.size, set.head(), ...set]).toEqual([model.length, model[0], ...model]);
    }),
  );
});

test.each(ABSENT)("storing %o is a TypeError, and changes nothing", (absent) => {
  const [stack, queue, map] = [new OStack([1]), new OQueue([1]), new OMap([[1, 1]])];
  const stores = [
    () => stack.push(absent),
    () => queue.add(absent),
    () => map.set(1, absent),
    () => map.set(absent, 1),
    () => new OStack([absent]),
    () => new OQueue([absent]),
    () => new OMap([[1, absent]]),
    () => NonEmptySet.of(absent),
    () => NonEmptySet.from([1, absent]),
    () => NonEmptySet.of(1).map(() => absent),
    () => NonEmptySet.of(1).union([absent]),
  ];
  for (const store of stores) {
    expect(store).toThrow(TypeError);
    expect(store).toThrow(`cannot hold ${absent}`);
  }
  expect([...stack, ...queue, ...map]).toEqual([1, 1, [1, 1]]);
});
