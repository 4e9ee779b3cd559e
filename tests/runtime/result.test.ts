import fc from "fast-check";
import { expect, test } from "vitest";
import { Option } from "../../runtime/option.js";
import { Result } from "../../runtime/result.js";
import { ABSENT, check, option, present, thrownBy, unreachable } from "./arbitraries.js";

const { ok, err } = Result;
const result = fc.oneof(present.map(ok), present.map(err));
const raise = (error) => {
  throw error;
};

test("the functor and monad laws hold", () => {
  check(
    fc.property(present, result, fc.func(result), fc.func(result), (x, m, f, g) => {
      expect(m.map((value) => value)).toEqual(m);
      expect(ok(x).flatMap(f)).toEqual(f(x));
      expect(m.flatMap(ok)).toEqual(m);
      expect(m.flatMap(f).flatMap(g)).toEqual(m.flatMap((value) => f(value).flatMap(g)));
    }),
  );
});

test("a success runs only the callbacks for a value", () => {
  check(
    fc.property(present, fc.func(present), (x, f) => {
      const success = Result.try(() => x);
      expect([success.isOk(), success.isError(), success.get()]).toEqual([true, false, x]);
      expect(success.map(f)).toEqual(ok(f(x)));
      expect(success.filter(() => true, unreachable)).toEqual(ok(x));
      expect(success.filter(() => false, f)).toEqual(err(f(x)));
      expect(success.mapError(unreachable).recover(unreachable)).toEqual(ok(x));
      expect(success.fold(unreachable, f)).toEqual(f(x));
      expect(success.orElse(null)).toBe(x);
      expect([success.orElseGet(unreachable), success.orElseThrow(unreachable)]).toEqual([x, x]);
      expect(thrownBy(() => success.getError())).toMatchObject({
        name: "NoSuchElementError",
        cause: x,
      });
    }),
  );
});

test("a failure runs only the callbacks for an error", () => {
  check(
    fc.property(present, fc.func(present), (e, f) => {
      const failure = Result.try(() => raise(e));
      expect([failure.isOk(), failure.isError(), failure.getError()]).toEqual([false, true, e]);
      expect(failure.map(unreachable).flatMap(unreachable)).toEqual(err(e));
      expect(failure.filter(unreachable, unreachable)).toEqual(err(e));
      expect([failure.mapError(f), failure.recover(f)]).toEqual([err(f(e)), ok(f(e))]);
      expect([failure.fold(f, unreachable), failure.orElseGet(f)]).toEqual([f(e), f(e)]);
      expect(failure.orElse(null)).toBe(null);
      expect(thrownBy(() => failure.orElseThrow())).toBe(e);
      expect(thrownBy(() => failure.orElseThrow(f))).toEqual(f(e));
      expect(thrownBy(() => failure.get())).toMatchObject({ name: "NoSuchElementError", cause: e });
    }),
  );
});

test("an Option survives the round trip", () => {
  check(
    fc.property(option, (m) => {
      expect(Result.fromOption(m, () => "missing").toOption()).toStrictEqual(m);
    }),
  );
  expect(Result.fromOption(Option.empty(), () => "missing")).toEqual(err("missing"));
  expect(Result.fromOption(Option.of(1), unreachable)).toEqual(ok(1));
});

test("sequence gives all the values or the first error", () => {
  check(
    fc.property(fc.array(result, { maxLength: 4 }), (results) => {
      const firstFailure = results.find((each) => each.isError());
      const expected = firstFailure ?? ok(results.map((each) => each.orElseThrow()));
      expect(Result.sequence(results.values())).toEqual(expected);
    }),
  );
});

test("traverse stops at the first error", () => {
  const steps = [() => ok(1), () => err("second"), unreachable];
  expect(Result.traverse(steps, (step) => step())).toEqual(err("second"));
});

test("map does not catch", () => {
  expect(thrownBy(() => ok(1).map(raise))).toBe(1);
});

test.each(ABSENT)("storing %o is a TypeError", (absent) => {
  const stores = [
    () => ok(absent),
    () => err(absent),
    () => Result.try(() => absent),
    () => Result.try(() => raise(absent)),
    () => ok(1).map(() => absent),
    () => err(1).mapError(() => absent),
    () => err(1).recover(() => absent),
  ];
  for (const store of stores) {
    expect(store).toThrow(TypeError);
    expect(store).toThrow(`cannot hold ${absent}`);
  }
});
