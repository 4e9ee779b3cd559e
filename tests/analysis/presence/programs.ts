import fc from "fast-check";

const oneOf = (...texts) => fc.constantFrom(...texts);
const template = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const weighted = (depthIdentifier, ...choices) =>
  fc.oneof({ depthIdentifier, maxDepth: 5, depthSize: "medium" }, ...choices);
const often = (arbitrary, weight = 3) => ({ arbitrary, weight });

/** Stands for a number that tells one `get` or test from the others. */
const MARK = "/*#*/";

const place = oneOf("a", "a", "a", "b", "b", "box.x", "xs[0]", "xs[i]");
const flag = oneOf("p", "q");

const HELPERS = [1, 2];

/** The body of a helper of `(o, other, holder, flag)`. A later helper may call an earlier one. */
function helperBody(index, result) {
  const option = oneOf("o", "o", "other", "holder.x", "b");
  const args = template`${option}, ${option}, holder, ${oneOf("flag", "true", "false")}`;
  const calls = index > 1 ? [template`holds1(${args})`, template`give1(${args}).isPresent()`] : [];
  const atom = fc.oneof(
    often(template`${option}.${oneOf("isPresent", "isEmpty")}()`, 4),
    oneOf("flag", "coin()"),
    ...calls,
  );
  const test = fc.oneof(atom, template`!${atom}`, template`(${atom} ${oneOf("&&", "||")} ${atom})`);
  const value = {
    holds: fc.oneof(often(test), oneOf("true", "false", "")),
    give: fc.oneof(option, oneOf("Option.of(1)", "pick()"), template`${option}.filter(coin)`),
    demand: oneOf(""),
  }[result];
  const step = fc.oneof(
    often(template`if (${test}) return ${value};`),
    often(template`if (${test}) throw 0;`, result === "demand" ? 6 : 1),
    template`if (${test}) ${oneOf("o = pick()", "o = Option.of(1)", "flag = coin()")};`,
    ...(index > 1 ? [template`demand1(${args});`] : []),
  );
  const steps = fc.array(step, { maxLength: 2 }).map((list) => list.join(" "));
  return template`{ ${steps} return ${value}; }`;
}

/** Predicates, assertions and functions that give an Option. They write nothing of their caller's. */
const helpers = fc
  .tuple(
    ...HELPERS.flatMap((index) =>
      ["holds", "give", "demand"].map((kind) =>
        helperBody(index, kind).map(
          (body) =>
            `function ${kind}${index}(o: Option<number>, other: Option<number>, holder: { x: Option<number> }, flag) ${body}`,
        ),
      ),
    ),
  )
  .map((functions) => functions.join("\n"));

/**
 * Small functions of `(a, b, box, xs, coin)`, with helpers that they call. With `mutating`, they also call a function that
 * writes their Options, which by design only the reports of a known outcome must withstand.
 */
export function programs({ mutating }) {
  const { block } = fc.letrec((tie) => {
    const [option, test, block] = [tie("option"), tie("test"), tie("block")];
    const get = template`${option}.get(${oneOf(MARK)})`;
    const helped = (kind) =>
      template`${oneOf(...HELPERS.map((index) => kind + index))}(${option}, ${place}, box, ${fc.oneof(flag, test)})`;
    return {
      option: weighted(
        "expression",
        often(place, 12),
        oneOf("Option.of(1)", "Option.empty()", "pick()"),
        template`${option}.${oneOf("map((v) => v + 1)", "map(() => (coin() ? 1 : null))", "filter(coin)")}`,
        template`${option}.${oneOf("flatMap", "or")}(() => ${option})`,
        template`${option}.filter(() => ${test})`,
        template`${option}.zip(${option})`,
        template`(${test} ? ${option} : ${option})`,
        template`(${place} = ${option})`,
        helped("give"),
      ),
      test: weighted(
        "expression",
        often(template`${place}.${oneOf("isPresent", "isEmpty")}(${oneOf(MARK)})`, 8),
        often(flag, 2),
        oneOf("coin()"),
        template`${option}.${oneOf("isPresent", "isEmpty")}(${oneOf(MARK)})`,
        often(template`!(${test})`),
        often(template`(${test} ${oneOf("&&", "||")} ${test})`, 4),
        template`(${test} ${oneOf("===", "!==")} ${oneOf("true", "false")})`,
        template`(${test} ${oneOf("===", "!==")} ${place}.isPresent(${oneOf(MARK)}))`,
        template`(${test} ? ${test} : ${test})`,
        template`(${get} > 0)`,
        often(helped("holds"), 4),
        template`${option}.map((v) => v > 1).orElse(${oneOf("true", "false")})`,
        template`(${option}.orElse(${oneOf("null", "0", "1")}) ${oneOf("!== null", "== null", "> 0", "=== 1")})`,
        template`${place}.equals(${option})`,
        template`(i ${oneOf("===", "!==", "<", ">=")} ${oneOf("0", "1")})`,
      ),
      statement: weighted(
        "statement",
        often(template`${place}.get(${oneOf(MARK)});`, 6),
        template`${get};`,
        often(template`${place} = ${option};`),
        often(template`${flag} = ${test};`, 2),
        oneOf("i = 1 - i;", "[a, b] = [b, a];", "box = { x: b };", "xs = [a, Option.of(1)];"),
        oneOf("risk();", mutating ? "mutate();" : "risk();"),
        often(template`if (${test}) ${oneOf("return;", "throw 0;", "JUMP;", "JUMP;")}`),
        often(template`if (${test}) ${block} else ${block}`),
        often(template`if (${test}) ${block}`),
        template`check(${test});`,
        often(template`${helped("demand")};`),
        often(
          template`if (${helped("holds")}) ${place}.get(${oneOf(MARK)}); else ${place}.get(${oneOf(MARK)});`,
        ),
        template`{ const v = ${option}.orElse(null); ${block} if (v !== null) ${block} }`,
        template`{ const k = ${test}; ${block} if (k) ${block} else ${block} }`,
        template`{ const c = ${option}; ${block} if (${test}) c.get(${oneOf(MARK)}); }`,
        template`{ let b: Option<number> = ${oneOf("pick()", "a")}; ${block} }`,
        template`LOOP< while (${test} && fuel()) ${block} >LOOP`,
        template`LOOP< for (; fuel(); ${place} = ${option}) ${block} >LOOP`,
        template`LOOP< do ${block} while (${test} && fuel()); >LOOP`,
        template`try ${block} catch ${block}`,
        template`try ${block} finally ${block}`,
        template`switch (true) { case ${test}: ${block} break; case ${test}: ${block} default: ${block} }`,
        template`later.push(() => ${place}.get(${oneOf(MARK)}));`,
        template`BODY< ${option}.ifPresentOrElse(() => ${block}, () => ${block}); >BODY`,
        template`xs.filter((o) => ${oneOf("o.isPresent()", "!o.isEmpty() && coin()", "o.isPresent() || coin()")}).map((o) => o.get(${oneOf(MARK)}));`,
      ),
      block: fc
        .array(tie("statement"), { minLength: 1, maxLength: 4, depthIdentifier: "statement" })
        .map((statements) => `{\n${statements.join("\n")}\n}`),
    };
  });
  return fc
    .tuple(block, helpers)
    .map(([body, functions]) => frame(`${functions}\n${resolveJumps(body)}`, mutating));
}

/** A JUMP is a `break` or a `continue` inside a loop of its own function, and else a `return`. */
function resolveJumps(body) {
  const open = [];
  let count = 0;
  return body.replace(/(LOOP|BODY)<|>(LOOP|BODY)|JUMP/g, (token, opened, closed) => {
    if (opened) open.push(opened);
    if (closed) open.pop();
    if (token !== "JUMP") return "";
    return open.at(-1) === "LOOP" ? ["break", "continue"][count++ % 2] : "return";
  });
}

function frame(body, mutating) {
  let id = 0;
  const mutate =
    "const mutate = () => { a = pick(); box.x = pick(); xs[0] = pick(); q = coin(); };";
  return `function run(a: Option<number>, b: Option<number>, box: { x: Option<number> }, xs: Option<number>[], coin, later) {
  let i = 0, p = coin(), q = coin(), turns = 0;
  const fuel = () => turns++ < 4;
  const risk = () => { if (coin()) throw 0; };
  const pick = () => Option.ofNullable(coin() ? 1 : null);
  function check(condition) { if (!condition) throw 0; }
  ${mutating ? mutate : ""}
  ${body.replaceAll(MARK, () => `/*${id++}*/`)}
}`;
}
