import fc from "fast-check";
import { IMPORT } from "../support/lint.js";

// In a pattern, E is an expression, O an Option, S a statement and T a type.
const EXPRESSIONS = [
  ...["O.get()", "O.isPresent()", "!O.isEmpty()", "O?.get?.()", 'O["get"]()', "O.isPresent"],
  ...["O.orElse(E)", "O.orElse(...xs)", "O.orElse()", "O.orElseGet(() => (E))", "O.orElseGet(E)"],
  ...["O.fold(E, E)", "O.fold()", "O.equals(O)", "O.orElseThrow(E)", "O.get`a${E}`"],
  ...["(o.isPresent() ? o.get() : E)", "(o.isEmpty() ? E : [o.get(), E])", "(O === O)"],
  ...["(x == null ? Option.empty() : Option.of(x))", "(x != null && x.y != null ? x.y.z : E)"],
  ...["(E ?? E)", "(E || E)", "(E && E)", "(E, E)", "(E ? E : E)", "(E == null)", "(typeof (E))"],
  ...["(void (E))", "(x ??= E)", "(o ||= O)", "([o, , ...xs] = E)", "({ o = E, [E]: x } = E)"],
  ...["[, E, ...xs]", "({ ...E, o, get g() { return E; }, [E]: E })", "`a${E}`", "(E)?.[E]"],
  ...["(async () => await (E))()", "(function* (...r) { yield* E; })", "new (E)(E)", "import(E)"],
  ...["(class extends (E) { static #p = E; [E] = O; static { S } })", "(delete x[E])", "(O)"],
  ...["xs.filter((e) => e.isPresent()).map((e) => e.get())", "xs.filter(E).map(E)", "f(/* c */ E)"],
  ...["pipe(E, Fn.map(E), Fn.getOrElse(E))", "pipe()", "Fn.isSome(Fn.some(E))", "Fn.getOrNull(E)"],
  ...[
    "pipe(...xs, Fn.isSome)",
    "Fn.map(E)(E)",
    "Fn.none().pipe(E, Fn.getOrThrow)",
    "Fn.match(E, E)",
  ],
];
const OPTIONS = [
  ...["Option.of(E)", "Option.ofNullable(E)", "Option.of()", "Option.of(...xs)", "Option?.of?.(E)"],
  ...["O.map(E)", "O.map((v) => v)", "O.map(function (v) { S })", "O.map(async ({ v }) => (E))"],
  ...["O.flatMap((v) => O)", "O.flatMap(() => O.map(E))", "O.filter(() => (E))", "O.or(() => O)"],
  ...["O.zip(O)", "O.zipWith(O, E)", "O.zip()", "(O)", "(o = O)", "(E ? O : O)", "(O ?? O)"],
  ...["O\n// c\n.peek(E)", "Option.sequence([O])"],
];
const STATEMENTS = [
  ...["(E);", "O;", "if (E) S else S", "if (o.isPresent()) f(o.get(), E)\n", "{ S S }", ";"],
  ...["if (o.isPresent()) { f(o.get()); S } else { S }", "for (const e of [O]) { e.get(); S }"],
  ...["for (x.y in E) S", "for (;;) { S break; }", "do S while (E)\n", "while (O) { S continue; }"],
  ...["try { S } catch ({ e = O }) { S } finally { S }", "switch (E) { default: S case E: S }"],
  ...["switch (true) {}", "{ const a = b, b = a, { [a]: c, ...d } = O; (c.get(), a.get()); }"],
  ...["{ function g(a = O, ...[b]) { S return g(); } g().get(); }", "throw (E);", "var o = O;"],
  ...[
    "{ class A extends A { constructor() { super(); this.o = O; } set s(v) { S } } new A().o.get(); }",
  ],
  ...["(function () { if (o.isEmpty()) throw (E); const v = o.get(); S return O; })();"],
  ...["(() => { l: if (o.isPresent()) return o.get(); else { S break l; } })();"],
];
const TYPED = {
  E: ["(E as T)", "(<T>(E))", "(E)!", "(E satisfies T)", "f<T>(E)", "O.orElse(null)!"],
  O: ["(O as T)", "O!", "Option.empty<T>()", "(null as Option<T>)"],
  S: [
    "{ type A<K = T> = A<A<K>> | T; let a!: A; a.get(); }",
    "{ interface I extends I { m(o?: T): T; new (o: T): T; [k: string]: T } (x as I).m().get(); }",
    "{ abstract class B { constructor(readonly o: T = O) {} abstract p: T; accessor a = O; m(this: B, o: T): asserts o {} } }",
    "{ enum N { A = 1 } function h(o: T): T; function h(o: T): T { return E; } }",
  ],
  T: [
    "Option<T>",
    "Option<T>[]",
    "(T | null)",
    "Map<T, T>",
    "Promise<T>",
    "[T, T?]",
    "{ o: T }",
  ].concat(["((o: T) => T)", "Fn.Option<T>", 'import("effect").Option.Option<T>', "Option"]),
};
const LEAVES = {
  E: ["x", "o", "null", "undefined", "0", '""', "1n", "/x/u", "this", "true", "false", "f()"],
  O: ["o", "o", "box.o", "xs[0]", "Option.empty()", "Option.ofNullable(x)"],
  S: ["o.get();", "f();"],
  T: ["string", "never", "any", "typeof o", "Option<number>"],
};

const HOLE = /\b[EOST]\b/;

/** Programs that parse, and need not make sense. */
export function oddPrograms({ typeSyntax }) {
  const patterns = { E: EXPRESSIONS, O: OPTIONS, S: STATEMENTS, T: [] };
  const { S } = fc.letrec((tie) => {
    const filled = (pattern) =>
      fc
        .tuple(...(pattern.match(new RegExp(HOLE, "g")) ?? []).map((hole) => tie(hole)))
        .map((parts) => pattern.split(HOLE).reduce((text, rest, i) => text + parts[i - 1] + rest));
    const kindOf = (kind) => {
      const all = [...patterns[kind], ...(typeSyntax ? TYPED[kind] : [])];
      const leaf = fc.constantFrom(...LEAVES[kind]);
      const branch = all.length > 0 ? fc.oneof(...all.map(filled)) : leaf;
      return fc.oneof({ depthIdentifier: "any", maxDepth: 4 }, leaf, {
        arbitrary: branch,
        weight: 6,
      });
    };
    return Object.fromEntries(Object.keys(LEAVES).map((kind) => [kind, kindOf(kind)]));
  });
  return fc.array(S, { minLength: 2, maxLength: 4 }).map(
    (statements) => `${IMPORT}import * as Fn from "effect/Option";
import { pipe } from "effect/Function";
export function run(x, f) {
var o = Option.ofNullable(x), xs = [o], box = { o };
${statements.join("\n")}
}`,
  );
}
