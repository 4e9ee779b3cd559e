import fc from "fast-check";
import type { Files } from "./support.js";

// Small projects that compile by construction. Every function and fallback writes to a log, so a
// call that is repeated, skipped or reordered shows as well as a wrong value.

const KINDS = {
  number: { values: "[0, 1, NaN, 7]", constant: "5", read: "toFixed(1)" },
  string: { values: '["", "a", "bc", "0"]', constant: '"d"', read: "length" },
  boolean: { values: "[false, true, false, true]", constant: "true", read: "valueOf()" },
  Item: { values: "[item(0), item(1), item(2), item(3)]", constant: "item(9)", read: "tag" },
};
type Kind = keyof typeof KINDS;

const MODEL = `export interface Item {
  id: number;
  tag: string | null;
  inner?: { size: number };
}
export type Nullable<T> = T | null;
export const log: unknown[] = [];
export function note<T>(value: T): T {
  log.push(value);
  return value;
}
export function item(id: number): Item {
  return { id, tag: id % 2 ? "" : null, ...(id > 1 ? { inner: { size: id - 2 } } : {}) };
}
${Object.entries(KINDS)
  .map(
    ([kind, { values }]) =>
      `export function ${kind}At(n: number): ${kind} {\n  const all: ${kind}[] = ${values};\n  return all[(n || 0) % 4];\n}`,
  )
  .join("\n")}
`;
const FROM_MODEL = `import { type Item, type Nullable, item, note, ${Object.keys(KINDS)
  .map((it) => `${it}At`)
  .join(", ")} } from "./model";\n`;

const MAIN = `import { log } from "./model";
import { calls as first } from "./use0";
import { calls as second } from "./use1";

export async function main(): Promise<unknown[]> {
  for (const call of [...first, ...second]) {
    for (let n = 0; n < 8; n++) {
      try {
        log.push(await call(n));
      } catch (error) {
        log.push(error instanceof RangeError ? error.message : "threw");
      }
    }
  }
  return log;
}
`;

interface Fn {
  name: string;
  module: number;
  kind: Kind;
  absent: "null" | "undefined";
  isAsync: boolean;
  form: "function" | "arrow" | "static" | "interface" | "subclass" | "literal";
}

export function generateProject(seed: number): { files: Files; targets: string[] } {
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 5000 });
  const roll = (sides: number) => dice.pop() % sides;
  const pick = <T>(items: readonly T[]): T => items[roll(items.length)];
  const fns: Fn[] = [];
  let names = 0;

  /** How a file names a function: directly, or through the barrel under another name or a namespace. */
  const calleeOf = ({ name, form, module }: Fn, from?: number) => {
    const member = form === "function" || form === "arrow" ? "" : ".get";
    if (from !== undefined) return (module === from ? "" : `m${module}.`) + name + member;
    return pick([name, `all.${name}`, `${name}Renamed`]) + member;
  };

  /** An expression with the function's nullable value. */
  function callOf(fn: Fn, canAwait: boolean, from?: number, n = "n", depth = 0): string {
    const counter = depth < 1 && roll(5) === 0 && fnOf(canAwait, { kind: "number" });
    const argument = counter
      ? `${callOf(counter, canAwait, from, n, depth + 1)} ?? ${n}`
      : pick([n, `${n} + 1`, `${n} * 2`]);
    const call = `${calleeOf(fn, from)}(${argument})`;
    return fn.isAsync ? `(await ${call})` : call;
  }

  function fnOf(canAwait: boolean, wanted: Partial<Fn> = {}): Fn | undefined {
    const fitting = fns.filter(
      (fn) =>
        (canAwait || !fn.isAsync) &&
        Object.entries(wanted).every(([key, value]) => fn[key] === value),
    );
    return fitting.length > 0 ? pick(fitting) : undefined;
  }

  const absenceTest = (value: string, { absent }: Fn) =>
    pick([`!${value}`, `${value} == null`, `${value} === ${absent}`, `${absent} === ${value}`]);
  const presenceTest = (value: string, { absent }: Fn) =>
    pick([value, `${value} != undefined`, `${value} !== ${absent}`]);
  const fallback = (kind: Kind) =>
    pick([KINDS[kind].constant, `note(${kind}At(n))`, '"other"', "null", "undefined"]);

  function bodyOf(fn: Fn): string {
    const { kind, absent, isAsync, module } = fn;
    const value = `${kind}At(n + ${roll(4)})`;
    const test = `n % ${2 + roll(3)} === ${roll(2)}`;
    const bodies = [
      `if (${test}) return ${absent};\n  return ${value};`,
      `return ${test} ? ${absent} : ${value};`,
      `const found = [${value}].find(() => ${test});\n  return found${absent === "null" ? " ?? null" : ""};`,
      `try {\n    if (${test}) throw new Error();\n    return ${value};\n  } catch {\n    return ${absent}; // Not found.\n  }`,
      `switch (n % 3) {\n    case 0: return ${value};\n    default: return ${absent};\n  }`,
      ...(absent === "undefined" ? [`if (n > 6) return;\n  if (${test}) { return ${value} }`] : []),
      ...(isAsync
        ? [`return Promise.resolve(n).then((n) => (${test} ? ${absent} : ${value}));`]
        : []),
    ];
    const [same, other] = [fnOf(isAsync, { kind }), fnOf(isAsync)];
    const call = (it: Fn) => callOf(it, isAsync, module);
    if (same) {
      bodies.push(
        `return ${call(same)} ?? ${absent};`,
        `return ${call(same)} || ${absent};`,
        `return ${call(same)} ?? ${call(same)} ?? ${absent};`,
        `return ${call(same)} ?? (${test} ? ${value} : ${absent});`,
        `const cached = ${call(same)};\n  if (${presenceTest("cached", same)}) return cached;\n  return ${test} ? ${value} : ${absent};`,
      );
      if (same.absent === absent)
        bodies.push(
          `return ${calleeOf(same, module)}(n);`,
          `return ${test} ? ${call(same)} : ${absent};`,
        );
    }
    if (other) {
      const derived = `${kind}At(String(v).length)`;
      bodies.push(
        `const v = ${call(other)};\n  if (${absenceTest("v", other)}) return ${absent};\n  return ${derived};`,
        `const v = ${call(other)};\n  return ${presenceTest("v", other)} ? ${derived} : ${absent};`,
      );
      if (same && !same.isAsync) {
        const next = `${calleeOf(same, module)}(String(v).length)`;
        bodies.push(
          `const v = ${call(other)};\n  if (${absenceTest("v", other)}) return ${absent};\n  const w = ${next};\n  if (${absenceTest("w", same)}) return ${absent};\n  return w;`,
        );
      }
    }
    return `{\n  note("${fn.name}");\n  ${pick(bodies.slice(roll(2) && bodies.length > 8 ? 5 : 0))}\n}`;
  }

  function declarationOf(fn: Fn): string {
    const { name, kind, absent, isAsync, form } = fn;
    const value = absent === "null" && roll(3) === 0 ? `Nullable<${kind}>` : `${kind} | ${absent}`;
    const type = `: ${isAsync ? `Promise<${value}>` : value}`;
    const async = isAsync ? "async " : "";
    const method = () => `${async}get(n: number)${type} ${bodyOf(fn)}`;
    return {
      function: () => `export ${async}function ${name}(n: number)${type} ${bodyOf(fn)}`,
      arrow: () => `export const ${name} = ${async}(n: number)${type} => ${bodyOf(fn)};`,
      static: () => `export class ${name} {\nstatic ${method()}\n}`,
      literal: () => `export const ${name} = {\n${method()},\n};`,
      interface: () =>
        `interface I${name} { get(n: number)${type} }\nclass A${name} {\n${method()}\n}\nexport const ${name}: I${name} = ${pick(["true", "false"])} ? new A${name}() : {\n${method()},\n};`,
      subclass: () =>
        `class A${name} {\n${method()}\n}\nclass B${name} extends A${name} {\noverride ${async}get(n: number)${type} {\n  return n > 3 ? super.get(n) : ${absent};\n}\n}\nexport const ${name}: A${name} = new B${name}();`,
    }[form]();
  }

  function expressionOf(canAwait: boolean): string {
    const fn = fnOf(canAwait) ?? fns[0];
    const [call, { read }] = [callOf(fn, canAwait), KINDS[fn.kind]];
    const other = callOf(fnOf(canAwait, { kind: fn.kind }), canAwait);
    return pick([
      call,
      `${call} ?? ${fallback(fn.kind)}`,
      `${call} || ${fallback(fn.kind)}`,
      `${call} && note("and")`,
      `${call} ?? ${other}`,
      `${call} || (${other} ?? ${fallback(fn.kind)})`,
      `String(${call} ?? ${other} ?? 1).length`,
      absenceTest(call, fn),
      `${presenceTest(call, fn)} ? note(1) : note(2)`,
      `${call} === ${fn.absent === "null" ? "undefined" : "null"}`,
      `typeof ${call} === "undefined"`,
      `!!${call} || !${other}`,
      `${call}?.${read}`,
      `${call}?.${read} ?? ${fallback("string")}`,
      `${call}?.${read} === undefined`,
      `${call}?.${read} ? 1 : 2`,
      `[${call}, \`\${${other}}\`]`,
      `${call}!.${read}`,
      `[${call}!, ${call} as ${fn.kind}]`,
      ...(fn.kind === "Item" ? [`${call}?.inner?.size || -1`, `${call}?.inner?.size`] : []),
      ...(canAwait
        ? [`${call} ?? (await note("late"))`, `await Promise.all([${calleeOf(fn)}(n)])`]
        : []),
      ...(fn.isAsync || /function|arrow/.test(fn.form)
        ? []
        : [
            `(n > 4 ? undefined : ${fn.name})?.get(n)`,
            `(n > 4 ? undefined : ${fn.name})?.get(n) ?? 3`,
          ]),
    ]);
  }

  function statementOf(canAwait: boolean): string {
    const fn = fnOf(canAwait) ?? fns[0];
    const v = `v${names++}`;
    const lookUp = `${pick(["const", "let"])} ${v} = ${callOf(fn, canAwait)};\n  `;
    const { read } = KINDS[fn.kind];
    return pick([
      `note(${expressionOf(canAwait)});`,
      `note(${expressionOf(canAwait)});`,
      `${callOf(fn, canAwait)};`,
      `if (${callOf(fn, canAwait)}) note("yes");`,
      `${lookUp}if (${absenceTest(v, fn)}) throw new RangeError(note("${v}"));\n  note(${v});`,
      `${lookUp}if (${presenceTest(v, fn)}) note(${v}.${read});`,
      `${lookUp}note([${v}?.${read} ?? 0, ${absenceTest(v, fn)}]);`,
      `${lookUp}if (${absenceTest(v, fn)}) return "gone";\n  note(${v});`,
      `if (n % 2) {\n  ${lookUp}if (${absenceTest(v, fn)}) return ${fallback(fn.kind)};\n  return ${v}.${read};\n  }`,
      `if (n % 3) {\n  ${lookUp}return ${presenceTest(v, fn)} && String(${v}) !== "1" ? ${pick([v, `[${v}]`])} : ${fallback(fn.kind)};\n  }`,
    ]);
  }

  const files: Files = { "model.ts": MODEL, "main.ts": MAIN };
  for (const module of [0, 1, 2]) {
    const imports = [0, 1].slice(0, module).map((it) => `import * as m${it} from "./m${it}";\n`);
    const declarations = [0, 1, 2, 3].map((index) => {
      const fn: Fn = {
        name: `f${module}${index}`,
        module,
        kind: pick(Object.keys(KINDS) as Kind[]),
        absent: pick(["null", "undefined"] as const),
        isAsync: fns.length > 0 && roll(4) === 0,
        form: pick([
          "function",
          "function",
          "arrow",
          "static",
          "interface",
          "subclass",
          "literal",
        ] as const),
      };
      const declaration = declarationOf(fn);
      fns.push(fn);
      return declaration;
    });
    files[`m${module}.ts`] = `${FROM_MODEL}${imports.join("")}\n${declarations.join("\n\n")}\n`;
  }
  files["barrel.ts"] = fns
    .map(
      ({ name, module }) => `export { ${name}, ${name} as ${name}Renamed } from "./m${module}";\n`,
    )
    .join("");
  for (const file of ["use0.ts", "use1.ts"]) {
    const callers = Array.from({ length: 10 }, () => {
      const isAsync = roll(2) === 0;
      const statements = [
        statementOf(isAsync),
        statementOf(isAsync),
        `return ${expressionOf(isAsync)};`,
      ];
      return `${isAsync ? "async " : ""}(n: number): ${isAsync ? "Promise<unknown>" : "unknown"} => {\n  ${statements.join("\n  ")}\n},\n`;
    });
    const imported = fns.flatMap(({ name }) => [name, `${name}Renamed`]).join(", ");
    const text = `${FROM_MODEL}import * as all from "./barrel";\nimport { ${imported} } from "./barrel";\n\nexport const calls = [\n${callers.join("")}];\n`;
    files[file] = roll(3) === 0 ? text.replaceAll("\n", "\r\n") : text;
  }
  const targetOf = ({ name, module, form }: Fn) =>
    `m${module}.ts#${{ function: name, arrow: name, interface: `I${name}.get`, subclass: `B${name}.get` }[form] ?? `${name}.get`}`;
  const named = roll(3) === 0 ? fns.filter(() => roll(2)) : fns;
  return { files, targets: [".", ...named.map(targetOf)] };
}
