import { describe, expect, it, vi } from "vitest";
import { FORMS } from "../../../analysis/libraries/library.js";
import { ROLES, signatureOf } from "../../../analysis/libraries/roles.js";
import { LIBRARIES, RESULTS } from "../../../analysis/libraries/table.js";
import { asInstalled, labelOf, running } from "./support/running.js";

const double = (value) => value * 2;
const isOne = (value) => value === 1;
const unreachable = () => expect.unreachable("The callback is not lazy");

function outcomeOf(contents, build) {
  try {
    return contents(build()).length === 0 ? "empties" : "wraps";
  } catch {
    return "throws";
  }
}

/** What each role must do. `run` applies one of the row's names to an Option and its arguments. */
function contractsFor(library, { some, none, contents }) {
  const table =
    (...args) =>
    (run) =>
      [some(1), some(2), none()].map((o) => run(o, ...args));
  const gives = (results, expected) => (run) => expect(results(run)).toEqual(expected);
  const holds = (results, expected) => (run) =>
    expect(results(run).map(contents)).toEqual(expected);
  const throwing =
    (...args) =>
    (run) => {
      expect(run(some(1), ...args)).toBe(1);
      expect(() => run(none(), ...args)).toThrow(args.length > 0 ? "why" : undefined);
    };
  const effect = (calls) => async (run) => {
    const callback = vi.fn();
    for (const option of [some(1), none()]) {
      // A Result may come back as a copy.
      expect(await run(option, callback))[library.holdsError ? "toEqual" : "toBe"](option);
    }
    expect(callback.mock.calls).toEqual(calls);
  };
  const cases = {
    [library.cases?.onPresent]: double,
    [library.cases?.onEmpty]: () => "empty",
  };
  return {
    isPresent: gives(table(), [true, true, false]),
    isEmpty: gives(table(), [false, false, true]),
    isPresentAnd: gives(table(isOne), [true, false, false]),
    isEmptyOr: gives(table(isOne), [true, false, true]),
    contains: gives(table(1), [true, false, false]),
    equals: (run) => gives(table(some(1)), [true, false, false])(run),
    notEquals: (run) => gives(table(some(1)), [false, true, true])(run),
    hasSamePresence: (run) => gives(table(some(1)), [true, true, false])(run),
    isEmptyAnd: gives(table(Boolean), [false, false, true]),
    get: throwing(),
    getError(run) {
      expect(run(none())).toBe("failed");
      expect(() => run(some(1))).toThrow();
    },
    getEitherSide: gives(table(), [1, 2, "failed"]),
    getOrThrow: throwing(),
    expect: throwing("why"),
    orElseThrow: throwing(() => new Error("why")),
    checkedGet: (run) => expect(run(some(1))).toBe(1),
    toNull: gives(table(), [1, 2, null]),
    toUndefined: gives(table(), [1, 2, undefined]),
    // An eager default is handed back as it is, even a function.
    orElse: gives(table(unreachable), [1, 2, unreachable]),
    orElseGet: (run) => expect([run(some(1), unreachable), run(none(), () => 9)]).toEqual([1, 9]),
    mapOr: gives(table(unreachable, double), [2, 4, unreachable]),
    mapOrDefault: gives(table(double, unreachable), [2, 4, unreachable]),
    fold: gives(
      table(() => "empty", double),
      [2, 4, "empty"],
    ),
    foldPresentFirst: gives(
      table(double, () => "empty"),
      [2, 4, "empty"],
    ),
    match: gives(table(cases), [2, 4, "empty"]),
    ifPresent(run) {
      const seen = [];
      table((value) => void seen.push(value))(run);
      expect(seen).toEqual([1, 2]);
    },
    ifEmpty(run) {
      const callback = vi.fn();
      table(callback)(run);
      expect(callback).toHaveBeenCalledOnce();
    },
    ifPresentOrElse(run) {
      const seen = [];
      table(
        (value) => seen.push(value),
        () => seen.push("empty"),
      )(run);
      expect(seen).toEqual([1, 2, "empty"]);
    },
    map(run) {
      holds(table(double), [[2], [4], []])(run);
      for (const absent of library.holdsError ? [] : [null, undefined]) {
        expect(outcomeOf(contents, () => run(some(1), () => absent))).toBe(library.mapToNull);
      }
    },
    mapNullable(run) {
      holds(
        table((value) => (isOne(value) ? 0 : null)),
        [[0], [], []],
      )(run);
      holds(
        table(() => undefined),
        [[], [], []],
      )(run);
    },
    flatMap: holds(
      table((value) => (isOne(value) ? some(9) : none())),
      [[9], [], []],
    ),
    flatten: holds(
      (run) => [some(some(1)), some(none()), none()].map((o) => run(o)),
      [[1], [], []],
    ),
    mapBoth: holds(table(String, double), [[2], [4], []]),
    mapError: holds((run) => [run(some(1), unreachable), run(none(), String)], [[1], []]),
    filter: holds(table(isOne), [[1], [], []]),
    or: holds((run) => [run(some(1), unreachable), run(none(), () => some(9))], [[1], [9]]),
    orEager: (run) => holds(table(some(9)), [[1], [2], [9]])(run),
    zip: (run) => holds(table(some(9)), [[[1, 9]], [[2, 9]], []])(run),
    zipWith: (run) =>
      holds(
        table(some(9), (a, b) => a - b),
        [[-8], [-7], []],
      )(run),
    peek: effect([[1]]),
    peekAsync: effect([[1]]),
    peekEmpty: effect([library.holdsError ? ["failed"] : []]),
    peekOption: (run) => effect([[some(1)], [none()]])(run),
  };
}

describe.each(
  [...LIBRARIES, ...RESULTS].map((library) => [labelOf(library), asInstalled(library)]),
)("%s", (_, library) => {
  const real = running(library);
  const { named, call, some, none, contents } = real;
  const isCompanion = !library.standsForNull && !RESULTS.some(({ name }) => name === library.name);
  const functions = Object.values(library.functions).flat();

  it("exports every function, and some of them under each module", () => {
    expect(functions.filter((name) => named(name) === undefined)).toEqual([]);
    // The modules are those of the newest release.
    if (library.lacks) return;
    const isDead = (key) => ![...functions, library.types[0]].some((name) => named(name, [key]));
    expect(Object.keys(library.modules).filter(isDead)).toEqual([]);
  });

  it("has every method and property", () => {
    const owner = !isCompanion ? some(1) : named(library.types[0]).prototype;
    const wrong = (form, isRight) =>
      Object.values(library[form] ?? {})
        .flat()
        .filter((name) => !(name in owner && isRight(typeof owner[name])));
    expect(wrong("methods", (type) => type === "function")).toEqual([]);
    expect(wrong("properties", (type) => type !== "function")).toEqual([]);
  });

  if (isCompanion || library.resolvesTo) return;

  const contracts = contractsFor(library, real);
  const roles = ROLES.filter((role) => FORMS.some((form) => library[form]?.[role]));
  for (const role of roles.filter((it) => !signatureOf(it).creates && it !== "transform")) {
    it.each(real.ways(role))(`${role} is %s`, (_, run) => contracts[role](run));
  }

  it("has the tag and pipes that the row gives it", () => {
    const { tag, pipes = [] } = library;
    expect(typeof none()).toBe("object");
    if (tag)
      expect([some(1), none()].map((o) => o[tag.property])).toEqual([tag.present, tag.empty]);
    for (const pipe of pipes) expect(real.exports[pipe](1, double, String)).toBe("2");
  });

  if (library.holdsError) {
    it("makes successes and errors", () => {
      for (const name of library.functions.of) expect(contents(call(name, 0))).toEqual([0]);
      for (const name of library.functions.empty) expect(contents(call(name, 0))).toEqual([]);
    });
    return;
  }

  it.each(library.functions.of)(`%s ${library.ofNull} given null`, (name) => {
    expect(contents(call(name, 0))).toEqual([0]);
    for (const absent of [null, undefined]) {
      expect(outcomeOf(contents, () => call(name, absent))).toBe(library.ofNull);
    }
  });

  it.each(library.functions.ofNullable ?? [])("%s empties null and undefined", (name) => {
    const quirk = library.ofNullableQuirk;
    const error = new Error("kept");
    const values = [null, undefined, 0, "", false, error, NaN, Date.now];
    expect(values.map((value) => contents(call(name, value)))).toEqual([
      ...[[], [], [0], [""], [false], [error]],
      quirk === "empties NaN" ? [] : [NaN],
      [quirk === "calls functions" ? expect.any(Number) : Date.now],
    ]);
  });

  it.each(library.functions.empty)("%s is empty", (name) => {
    const isCalled = typeof named(name) === "function";
    const make = () => (isCalled ? call(name) : named(name));
    expect(contents(make())).toEqual([]);
    expect(make() === none()).toBe(library.emptyValue !== "fresh");
  });

  it.each(library.functions.collectPresent ?? [])("%s keeps the present values", (name) => {
    expect(call(name, [some(1), none(), some(2)])).toEqual([1, 2]);
  });

  it("has the identity that the row gives it", () => {
    expect(some(1) === some(1)).toBe(library.interned ?? false);
  });
});
