import fc from "fast-check";
import { expect, test } from "vitest";
import { Option } from "../../runtime/option.js";
import { check, nullable, option, present } from "./arbitraries.js";

const toOption = fc.func(option);

/** Each law gives its two sides. */
const LAWS = {
  "functor identity": [[option], (m) => [m.map((x) => x), m]],
  // As in Java, it holds only where the first function gives a present value.
  "functor composition": [
    [option, fc.func(present), fc.func(nullable)],
    (m, f, g) => [m.map(f).map(g), m.map((x) => g(f(x)))],
  ],
  "monad left identity": [[present, toOption], (x, f) => [Option.of(x).flatMap(f), f(x)]],
  "monad right identity": [[option], (m) => [m.flatMap(Option.of), m]],
  "monad associativity": [
    [option, toOption, toOption],
    (m, f, g) => [m.flatMap(f).flatMap(g), m.flatMap((x) => f(x).flatMap(g))],
  ],
  "map is flatMap of ofNullable": [
    [option, fc.func(nullable)],
    (m, f) => [m.map(f), m.flatMap((x) => Option.ofNullable(f(x)))],
  ],
  "filter agrees with Array's": [
    [option, fc.func(nullable)],
    (m, p) => [[...m.filter(p)], [...m].filter((x) => p(x))],
  ],
  "or agrees with ??": [
    [nullable, nullable],
    (x, y) => [Option.ofNullable(x).or(() => Option.ofNullable(y)), Option.ofNullable(x ?? y)],
  ],
  "collectPresent agrees with filtering": [
    [fc.array(nullable)],
    (xs) => [
      Option.collectPresent(xs.map(Option.ofNullable).values()),
      xs.filter((x) => x != null),
    ],
  ],
  "traverse gives all or nothing": [
    [fc.array(nullable, { maxLength: 4 })],
    (xs) => [
      Option.traverse(xs.values(), Option.ofNullable).orElse(null),
      xs.every((x) => x != null) ? xs : null,
    ],
  ],
};

test.each(Object.keys(LAWS))("%s", (name) => {
  const [arbitraries, sidesOf] = LAWS[name];
  check(
    fc.property(...arbitraries, (...inputs) => {
      const [left, right] = sidesOf(...inputs);
      expect(left).toStrictEqual(right);
    }),
  );
});
