import { lastSegmentOf, nameOf } from "../../analysis/libraries/library.js";

/** Every form that the fixing rules know, as far as one style of one library can spell it. */
export function moduleFor(dialect, library) {
  const { type, of, ofNullable, empty, isPresent, isEmpty, chain, flatMap, toNullable } = dialect;
  const { orElse, orElseGet } = dialect;
  const unwrap = dialect.get ?? (nameOf(library, "getOrThrow") && "getOrThrow");
  const get = (o) => chain(o, [[unwrap]]);
  const { value } = dialect;
  const keys = library.cases;
  const fold = nameOf(library, "fold") && lastSegmentOf(nameOf(library, "fold"));
  const canMatch = dialect.style !== "named imports" && !dialect.isCurried && (fold || keys);
  const match = (onEmpty, onPresent) =>
    chain("o", [
      fold
        ? [fold, onEmpty, onPresent]
        : [
            nameOf(library, "match"),
            `{ ${keys.onEmpty}: ${onEmpty}, ${keys.onPresent}: ${onPresent} }`,
          ],
    ]);
  const or = (value) => (orElse ? [orElse, value] : [orElseGet, `() => ${value}`]);
  const hasFilter = nameOf(library, "filter") && dialect.style !== "named imports";
  const filter = hasFilter && lastSegmentOf(nameOf(library, "filter"));
  // A curried function's callback gets no type for its parameter from the Option.
  const it = dialect.isCurried ? "(it: string)" : "(it)";
  const [o, p] = ["o", "p"].map((name) => `${name}: ${type}<string>`);
  const text = "text: string | null | undefined";

  const cases = {
    orDefault: ofNullable && `(${text}) => ${chain(`${ofNullable}(text)`, [or('"none"')])}`,
    isSet: ofNullable && `(${text}) => [${isPresent(`${ofNullable}(text)`)}]`,
    taken: unwrap && `(word: string) => ${get(`${of}(word)`)}`,
    rewrapped: `(${o}): ${type}<number> => ${chain("o", [[flatMap, `${it} => ${of}(it.length)`]])}`,
    rewrappedAbsent: `(${o}): ${type}<string> => ${chain("o", [[flatMap, `${it} => ${of}(it[9])`]])}`,
    rewrappedNullable:
      ofNullable && `(${o}) => ${chain("o", [[flatMap, `${it} => ${ofNullable}(it.at(0))`]])}`,
    identity: `(${o}) => ${chain("o", [["map", `${it} => it`]])}`,
    identityInChain: `(${o}) => ${chain("o", [["map", `${it} => it`], or('""')])}`,
    literal: orElseGet && `(${o}) => ${chain("o", [[orElseGet, '() => "none"']])}`,
    negated: `(${o}) => !(${isPresent("o")})`,
    negatedGuard:
      unwrap &&
      `(${o}) => { if (!(${isPresent("o")})) return 0; note(1); return ${get("o")}.length; }`,
    tested: `(${o}) => ${chain("o", [["map", `${it} => it > "a"`], or("false")])}`,
    compared: toNullable && `(${o}) => ${chain("o", [[toNullable].flat()])} !== undefined`,
    inner: `(${o}) => ${chain("o", [[flatMap, `${it} => ${chain("next(it)", [["map", "size"]])}`]])}`,
    alternative: `(${o}, ${p}) => (${isPresent("o")} ? o : p)`,
    fromNull: `(${text}): ${type}<string> => (text == null ? ${empty} : ${of}(text))`,
    absentDefault:
      orElseGet === "orLazy" || library.hasPipeMethod
        ? `(${o}) => ${chain("o", [[orElseGet, "() => null"]])}`
        : undefined,
    ...(canMatch && {
      matchedDefault: `(${o}) => ${match('() => "none"', "(it) => it")}`,
      matchedTest: `(${o}) => ${match("() => false", "() => true")}`,
      // The other libraries want one type from both callbacks, and infer it from the first.
      matchedMap:
        (keys || library.namespace) &&
        !library.subject?.includes("last") &&
        `(${o}): ${type}<number> => ${match(`() => ${empty}`, `(it) => ${of}(it.length)`)}`,
      matchedFlatMap: `(${o}): ${type}<string> => ${match(`() => ${empty}`, "(it) => next(it)")}`,
    }),
    ...(value && {
      value: `(${o}) => (${isPresent("o")} ? o${value} : "none")`,
      narrowerDefault: `(${o}) => { const it = ${chain("o", [["map", `${it} => (it > "a" ? ("x" as const) : ("y" as const))`]])}; return ${isPresent("it")} ? it${value} : "x"; }`,
      mappedValue: `(${o}) => (${isPresent("o")} ? o${value}.length : 0)`,
    }),
    ...(unwrap && {
      orElse: `(${o}) => (${isPresent("o")} ? ${get("o")} : "none")`,
      orUndefined: `(${o}) => (${isPresent("o")} ? ${get("o")} : undefined)`,
      orOtherType: `(${o}) => (${isPresent("o")} ? ${get("o")} : 0)`,
      orElseGet: `(${o}, log: Log) => (${isEmpty("o")} ? log(String(1)) : ${get("o")})`,
      mapped: `(${o}) => (${isPresent("o")} ? ${get("o")}.length : 0)`,
      mappedAbsent: `(${o}) => (${isPresent("o")} ? ${get("o")}.at(0) : "none")`,
      flatMapped: `(${o}): ${type}<string> => (${isPresent("o")} ? next(${get("o")}) : ${empty})`,
      filtered: filter && `(${o}) => (${isPresent("o")} && ${get("o")} > "a" ? ${get("o")} : "")`,
      condition: `(${o}) => ${isPresent("o")} && ${get("o")} > "a"`,
      effect: `(${o}, log: Log) => { if (${isPresent("o")}) log(${get("o")}); }`,
      thrown: `(${o}) => { if (${isEmpty("o")}) throw new RangeError("none"); return ${get("o")}; }`,
      own: `(${o}) => ${chain("o", [["map", `() => ${get("o")}.length`]])}`,
      collected: `(os: ${type}<string>[]) => os.filter((o) => ${isPresent("o")}).map((o) => ${get("o")})`,
    }),
  };
  return [
    dialect.imports,
    "type Log = <Value>(value: Value) => Value;",
    "const note = (value: number): void => void value;",
    "const size = (word: string): number => word.length;",
    `export const next = (word: string): ${type}<string> => (word > "a" ? ${of}(word) : ${empty});`,
    `export const wrap = (word: string): ${type}<string> => ${of}(word);`,
    ...Object.entries(cases).flatMap(([name, code]) =>
      code ? [`export const ${name} = ${code};`] : [],
    ),
    "",
  ].join("\n");
}
