import fc from "fast-check";

/** What the generated functions are written against. */
export const PRELUDE = `
interface Box {
  id: number;
  next?: Box | null;
  nul: Box | null;
  und: Box | undefined;
  items: (Box | null)[];
  count: number | null | undefined;
  text?: string | null;
  mixed?: string | number | null;
  flag: boolean;
  kind: "round" | "square";
  own?: (this: Box) => number;
  take(): Box | null | undefined;
}
type Log = <Value>(value: Value) => Value;
const cut = (box: Box | null | undefined): void => {
  if (box) Object.assign(box, { next: null, nul: null, und: undefined, items: [null], count: null, text: null });
};
const FALLBACK = "constant";
/** Finds a box for 0 and "" too, so that a lost truthiness test shows. */
const boxFor = (key: unknown, box: Box | null | undefined): Box | undefined =>
  key === 4 || !box ? undefined : { ...box, id: String(key).length };
`;

const pick = <const Choices extends readonly unknown[]>(...choices: Choices) =>
  fc.constantFrom<Choices[number]>(...choices);
/** Mostly the first, so that enough sites are safe to rewrite. */
const mostly = <Choice>(usual: fc.Arbitrary<Choice>, rare: fc.Arbitrary<Choice>) =>
  fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 });

// In all templates, $ is the value at hand. Tests are given as [present, absent].
const test = mostly<readonly [string, string]>(
  pick(
    ["$ != null", "$ == null"],
    ["null != $", "null == $"],
    ["$ != undefined", "!($ != void 0)"],
    ["$ !== null && $ !== undefined", "$ === null || $ === undefined"],
  ),
  pick(
    ["$", "!$"],
    ["!!$", "!$"],
    ["$ !== null", "$ === null"],
    ["$ !== undefined", "$ === undefined"],
    ['typeof $ !== "undefined"', 'typeof $ === "undefined"'],
  ),
);

const typeTest = pick(
  ['typeof $ === "string"', 'typeof $ !== "string"'],
  ['"number" == typeof $', '!(typeof $ == "number")'],
  ['typeof $ === "object"', 'typeof $ !== "object"'],
  ["$ instanceof Object", "!($ instanceof Object)"],
  ["Array.isArray($)", "!Array.isArray($)"],
);

const link = fc.record({
  /** A text or a number that is tested on the way to the next box. */
  key: mostly(pick(""), pick("$.text", "$.count", "$.mixed", "$.id")),
  keyTest: fc.oneof(pick(["$", "!$"] as const), test, typeTest),
  /** An untested constant, and the step that uses it, if one does. # is its name. */
  constant: mostly<readonly string[]>(
    pick([]),
    pick(
      ["1"],
      ["index"],
      ["index + 1"],
      ["b?.count"],
      ["log(7)"],
      ["$.id"],
      ["0", "$.items[#]"],
      ["$.id", "boxFor(#, b)"],
      ["$.count", "boxFor(#, b)"],
      ["$.id", "$.items[#]"],
      ["$.id", "boxFor(cut(b) ?? #, b)"],
      ["log($.id)", "boxFor(#, b)"],
      ["log($.text)", "boxFor(#, b)"],
    ),
  ),
  /** Hides the test before this link in its declaration. @ is that test, and % this link. */
  hides: mostly(
    pick(""),
    pick("@ ? % : null", "@ ? % : undefined", "!(@) ? undefined : %", "@ && %", "@ ? % : b"),
  ),
  step: mostly(
    pick("$.next", "$.nul", "$.und", "$.items[0]", '$["next"]', "$?.next"),
    pick("$.take()", "log($.next)", "$.items[index]", "b", "(cut(b), $.next)"),
  ),
  test,
  keyword: mostly(pick("", "", "const"), pick("let", "var")),
  filter: mostly(
    pick(""),
    pick("$.flag", "$.id > 1", '$.kind === "round"', "log($.id)", "index", "b", "(cut(a), true)"),
  ),
});

const leaf = mostly(pick("", "", "$.count", "$.text"), pick("$.mixed", "$.own", "$.flag"));

const result = mostly(
  pick("$", "$", "log($)", "`<${String($)}>`", "[$]", "({ held: $ })", "String($)", "typeof $"),
  pick(
    "true",
    '"found"',
    "[$, a]",
    "(cut(a), $)",
    "[cut(b), $]",
    "await $",
    "(index++, $)",
    "null",
    "log(() => $)",
    "b ?? $",
    "(a = b, $)",
    'typeof $ === "function" ? $() : 0',
    "arguments.length",
  ),
);

const boxResult = pick(
  "$.id",
  "$.count",
  "$.text",
  "$.kind",
  "$.items",
  "$.own?.()",
  "$.next?.id",
  "$.take()",
  "$.kind.toUpperCase() + $.id",
);

const fallback = mostly(
  pick("null", "undefined", '"none"', "-1", "FALLBACK", "log(0)", "index", "b?.id", "false"),
  pick(
    "a",
    "[]",
    "{}",
    "b!.id",
    "await index",
    "index++",
    "(log(1), 2)",
    "() => index",
    'index ? "odd" : log("even")',
    "b ? b.id : 0",
  ),
);

const effect = mostly(
  pick(
    "log($);",
    "log($); log(index);",
    "out = $;",
    "const held = $; log(held); log(held);",
    "log(1);",
  ),
  pick(
    "cut(a); log($);",
    "cut(b); log($);",
    "log($); cut(a);",
    "a = b; log($);",
    "index = 1; log($);",
    "log(() => $); a = null;",
    "for (const round of [1, 2]) { log([round, $]); cut(a); }",
    "var leaked = $;",
    "if (index) return 5; log($);",
    "if (index) cut(a); else log($);",
    "await 0; log($);",
    "throw new RangeError(String($));",
    "log([$, a?.id]);",
    "const next = 1, count = 2; log([$, next, count]);",
    "if (b) b.next = b.nul = null; log($);",
    "log({ a, $ });",
  ),
);

const shape = pick(
  "nested",
  "nested",
  "guards",
  "guards",
  "and",
  "and",
  "or",
  "ternary",
  "negatedTernary",
  "nestedTernary",
  "inferred",
  "boolean",
  "coerced",
  "frozen",
  "shortCircuit",
  "fallbacks",
  "refill",
  "lookUps",
  "lookUps",
  "heldTernary",
  "nestedFallbacks",
  "nestedRefill",
);

const program = fc.record({
  links: fc.array(link, { minLength: 1, maxLength: 3 }),
  leaf,
  leafTest: mostly(test, fc.oneof(pick(["$", "!$"] as const), typeTest)),
  head: mostly(
    pick("a", "a", "a?.next"),
    pick("log(a)", "a?.take()", "await a", "(cut(b), a)", "a!.items[index]"),
  ),
  shape,
  sink: pick("return", "return", "assign", "effect", "effect"),
  failure: pick("value", "value", "nothing", "throw", "differs"),
  result,
  boxResult: fc.option(boxResult, { freq: 2 }),
  fallback,
  effect,
  place: mostly(
    pick("body"),
    pick("loop", "elseIf", "try", "label", "switch", "narrowed", "followed"),
  ),
  lead: mostly(pick(""), pick("index === 0 && ", "b != null && ")),
  comment: mostly(pick(""), pick("/* note */", "// note\n")),
});

type Program = typeof program extends fc.Arbitrary<infer Value> ? Value : never;

const fill = (template: string, value: string) =>
  template
    .replace(
      /\{ a, \$ \}/,
      /^\w+$/.test(value) && value !== "a" ? `{ a, ${value} }` : "{ a, it: $ }",
    )
    .replace(/\$(?!\{)/g, () => value);

/** The declarations before each test, its two polarities, and the value that they lead to. */
function levelsOf({ links, leaf, leafTest, head, shape }: Program) {
  const mayDeclare = ["nested", "guards", "lookUps"].includes(shape);
  const plain = { keyword: "", filter: "", constant: [], hides: "" };
  const all = links.flatMap((link, depth) =>
    link.key && depth > 0
      ? [
          { ...plain, step: link.key, test: link.keyTest, keyword: link.keyword },
          { ...link, step: "boxFor($, b)", constant: [] },
        ]
      : link,
  );
  if (leaf) all.push({ ...plain, step: leaf, test: leafTest, keyword: links[0].keyword });
  let value = "a";
  const levels: { declaration: string; present: string; absent: string }[] = [];
  for (const [depth, { step, test, filter, constant, hides, ...link }] of all.entries()) {
    const isHeld =
      shape === "lookUps" || (depth === 0 && (shape === "heldTernary" || /\(|await/.test(head)));
    const keyword =
      mayDeclare || (depth === 0 && shape === "heldTernary")
        ? link.keyword || (isHeld ? "const" : "")
        : "";
    const previous = keyword && hides && constant.length === 0 ? levels.pop() : undefined;
    const [init, usedIn = step] = mayDeclare && depth > 0 ? constant : [];
    const own = depth === 0 ? head : fill(usedIn.replace("#", `k${depth}`), value);
    const expression = previous ? hides.replace("@", previous.present).replace("%", own) : own;
    const before = previous?.declaration ?? (init ? `const k${depth} = ${fill(init, value)};` : "");
    value = keyword ? `v${depth}` : expression.startsWith("await") ? `(${expression})` : expression;
    const condition = filter && fill(filter, value);
    levels.push({
      declaration: before + (keyword && `${keyword} ${value} = ${expression};`),
      present: fill(test[0], value) + (condition && ` && ${condition}`),
      absent: fill(test[1], value) + (condition && ` || !(${condition})`),
    });
  }
  return { levels, value };
}

function siteOf(program: Program) {
  const { shape, sink, failure, fallback, lead, comment } = program;
  const { levels, value } = levelsOf(program);
  const result = fill((!program.leaf && program.boxResult) || program.result, value);
  const deliver = (it: string) => (sink === "return" ? `return ${it};` : `out = ${it};`);
  const success = sink === "effect" ? fill(program.effect, value) : deliver(result);
  const failureAt = (depth: number) => {
    if (failure === "throw") return 'throw new RangeError("absent");';
    if (failure === "nothing") return "";
    const given = failure === "differs" ? String(depth) : fallback;
    return sink === "effect" ? `log(${given});` : deliver(given);
  };
  const otherwise = (depth: number) => failureAt(depth) && ` else { ${failureAt(depth)} }`;
  const present = lead + levels.map((level) => level.present).join(` && ${comment}`);
  const absent = levels.map((level) => level.absent).join(` || ${comment}`);
  const sources = ["a?.text", "b?.count", "log(a?.next)", "a?.take()"].slice(0, levels.length + 1);

  switch (shape) {
    case "nested": {
      const isFollowed = sink === "return" && failure !== "differs";
      const nest = levels.reduceRight(
        (inner, level, depth) =>
          `${level.declaration} if (${level.present}) { ${comment}\n${inner}\n}${isFollowed ? "" : otherwise(depth)}`,
        success,
      );
      return isFollowed ? `${nest}\n${failureAt(0)}` : nest;
    }
    case "guards": {
      const exit = (depth: number) =>
        /^(return|throw)/.test(failureAt(depth)) ? failureAt(depth) : "return;";
      const guards = levels.map(
        (level, depth) => `${level.declaration} if (${level.absent}) ${exit(depth)} ${comment}`,
      );
      return [...guards, success].join("\n");
    }
    case "lookUps": {
      const guards = levels.map(
        ({ declaration, absent }, depth) =>
          `${declaration} if (${absent}) throw new RangeError(String(log(${failure === "throw" ? 0 : depth}))); ${comment}`,
      );
      return [...guards, success].join(failure === "nothing" ? "\nlog(index);\n" : "\n");
    }
    case "heldTernary":
      return sink === "return"
        ? `${levels[0].declaration} return ${present} ? (${result}) : (${fallback});`
        : `${levels[0].declaration} const picked = ${absent} ? (${fallback}) : (${result}); out = picked;`;
    case "nestedFallbacks": {
      const { test = program.leafTest } = program.links[1] ?? {};
      const rungs = ["a.text", program.leaf ? "a.count" : "b?.text", "a.mixed"]
        .slice(0, program.links.length + 1)
        .map(
          (source, at) =>
            `if (${fill((at < 2 ? test : program.leafTest)[0], source)}) ${deliver(source)}`,
        );
      const inner = rungs.join(sink === "return" ? "\n" : "\nelse ");
      return `if (${fill(program.links[0].test[0], "a")}) {\n${inner}\n}\n${sink === "return" ? failureAt(0) : ""}`;
    }
    case "nestedRefill": {
      const refills = [...sources.slice(1), fallback].reduceRight(
        (inner, source) => `if (${fill(program.leafTest[1], "got")}) { got = ${source}; ${inner} }`,
        "",
      );
      return `let got: unknown = ${sources[0]};\n${refills}\n${deliver("got")}`;
    }
    case "and":
      return `if (${present}) { ${success} }${otherwise(0)}`;
    case "or":
      return `if (${absent}) { ${failureAt(0)} } else { ${success} }`;
    case "ternary":
      return deliver(`${present} ? (${result}) : (${fallback})`);
    case "negatedTernary":
      return `const picked = ${absent} ? (${fallback}) : (${result}); ${deliver("picked")}`;
    case "inferred":
      // A variable of the original type must still accept the result, and the other way round.
      return `const picked = ${present} ? (${result}) : (${fallback});
        let model = ${present.replaceAll("!= null", "!= (null as null)")} ? (${result}) : (${fallback}), widened = picked;
        model = picked; widened = model; log(model); ${deliver("picked")}`;
    case "nestedTernary":
      return deliver(
        levels.reduceRight(
          (inner, level) => `${level.present} ? (${inner}) : (${fallback})`,
          result,
        ),
      );
    case "boolean":
      return `const verdict = ${failure === "value" ? present : absent}; ${deliver(failure === "throw" ? `verdict ? 0 : (${result})` : "verdict")}`;
    case "coerced":
      return deliver(
        `${failure === "value" ? "!!" : failure === "throw" ? "!Boolean" : "Boolean"}(${sink === "assign" ? absent : present})`,
      );
    case "frozen":
      return `const held = [${present} ? "on" : "off"] as const; const state: "on" | "off" = held[0]; ${deliver("state")}`;
    case "shortCircuit":
      return `${present} && log(${result});`;
    case "fallbacks": {
      const rungs = sources.map((source, depth) => {
        const { test = program.leafTest } = program.links[depth] ?? {};
        return `if (${fill(test[0], source)}) ${deliver(source)}`;
      });
      return (
        rungs.join(sink === "return" ? "\n" : "\nelse ") +
        (sink === "return" ? `\n${failureAt(0)}` : otherwise(0))
      );
    }
    case "refill": {
      const refills = [...sources.slice(1), fallback].map(
        (source) => `if (${fill(program.leafTest[1], "got")}) got = ${source};`,
      );
      return [`let got: unknown = ${sources[0]};`, ...refills, deliver("got")].join("\n");
    }
  }
}

function bodyOf(program: Program) {
  const site = siteOf(program);
  const places = {
    body: site,
    loop: `for (const turn of [0, 1]) { log(turn);\n${site.replaceAll("return;", "continue;")}\n}`,
    elseIf: `if (index > 1) { log(9); } else ${/^ ?if/.test(site) ? site : `{ ${site}\n}`}`,
    try: `try {\n${site}\n} catch { log(out); } finally { log(index); }`,
    label: `done: {\n${site.replaceAll("return;", "break done;")}\n}`,
    switch: `switch (index) { case 0:\n${site}\ncase 1: log("next"); }`,
    narrowed: `if (b == null) return 0;\n${site}\nb = null;`,
    followed: `${site}\nlog(a?.id);`,
  };
  const isLast =
    program.sink !== "assign" && !site.includes("out =") && program.place !== "followed";
  const end = site.includes("leaked") ? "return leaked;" : isLast ? "" : "return out;";
  return `let out: unknown = "start";\n${places[program.place]}\n${end}`;
}

/** Functions `f0`, `f1` ... of a few shapes, test styles and hazards each. Not all of them compile. */
export function generateFunctions(seed: number, count: number) {
  return fc
    .sample(program, { seed, numRuns: count })
    .map(
      (sample, index) =>
        `export async function f${index}(a: Box | null | undefined, b: Box | null, index: number, log: Log) {\n${bodyOf(sample)}\n}\n`,
    );
}

/** Inputs that the types allow or, if `wild`, any that JavaScript does. `b` is often part of `a`. */
export function generateInputs(seed: number, count: number, { wild }: { wild: boolean }) {
  const gap = (...allowed: unknown[]) =>
    pick(...(wild ? [null, undefined, 0, "", false] : allowed));
  const box = (depth: number, ...allowed: unknown[]) => {
    if (depth === 0) return gap(...allowed);
    const filled = fc.record({
      id: fc.nat(3),
      next: box(depth - 1, null, undefined),
      nul: box(depth - 1, null),
      und: box(depth - 1, undefined),
      items: fc.array(box(depth - 1, null), { maxLength: 1 }),
      count: pick(null, undefined, 0, 4),
      text: pick(null, undefined, "", "text"),
      mixed: pick(null, undefined, 0, "mixed"),
      flag: fc.boolean(),
      kind: pick("round", "square"),
    });
    return mostly(filled, gap(...allowed));
  };
  const revive = (data) =>
    data && {
      ...data,
      next: revive(data.next),
      nul: revive(data.nul),
      und: revive(data.und),
      items: data.items.map(revive),
      own: data.flag
        ? function () {
            return this.id;
          }
        : undefined,
      take() {
        return this.id++ % 2 ? null : this.next;
      },
    };
  const input = fc.tuple(box(3, null, undefined), pick("self", "next", "nul", "none"), fc.nat(1));
  return fc.sample(input, { seed, numRuns: count }).map(([data, sharing, index]) => () => {
    const a = revive(data);
    return [a, (sharing === "self" ? a : a?.[sharing]) ?? null, index];
  });
}
