import { createRequire } from "node:module";
import { buildSync, transformSync } from "esbuild";
import { expect } from "vitest";
import * as runtime from "../../../runtime/option.js";

const requirePackage = createRequire(__filename);

/** `fp-ts2.5/lib/Option` for `fp-ts/lib/Option`. */
function aliased(name: string, aliases: Record<string, string>) {
  const own = Object.keys(aliases).find((it) => `${name}/`.startsWith(`${it}/`));
  return own ? aliases[own] + name.slice(own.length) : name;
}

const bundles = new Map();

/** Node alone cannot load katamari, whose ES modules import each other without extensions. */
export function loadPackage(name: string) {
  if (name !== "@ephox/katamari") return requirePackage(name);
  if (!bundles.has(name)) {
    const stdin = { contents: `export * from "${name}";`, resolveDir: __dirname };
    const { outputFiles } = buildSync({ stdin, bundle: true, write: false, format: "esm" });
    bundles.set(name, load(outputFiles[0].text));
  }
  return bundles.get(name);
}

/** Runs a module's text, and gives its exports. */
export function load(source: string, aliases: Record<string, string> = {}) {
  const { code } = transformSync(source, { loader: "tsx", format: "cjs", jsxFactory: "Array.of" });
  const module = { exports: {} };
  const require = (name: string) =>
    name === "eslint-plugin-optional/runtime" ? runtime : loadPackage(aliased(name, aliases));
  new Function("module", "exports", "require", code)(module, module.exports, require);
  return module.exports;
}

/** Unlike JSON, tells undefined from null and from a missing property. */
const show = (value: unknown) =>
  JSON.stringify(value, (_, it) =>
    it === undefined ? "(undefined)" : typeof it === "function" ? `(function ${it.name})` : it,
  );

export type Log = <Value>(value: Value) => Value;

/** All that can be seen of a call: its effects in order, its result or exception, and its inputs after. */
export async function observe(call, inputs: unknown[]) {
  const events: string[] = [];
  const later: (() => unknown)[] = [];
  const log: Log = (value) => {
    if (typeof value === "function") later.push(value as () => unknown);
    else events.push(show(value));
    return value;
  };
  try {
    events.push(`gives ${show(await call(...inputs, log))}`);
    for (const callback of later) events.push(`later ${show(callback())}`);
  } catch (error) {
    // The engine's own messages quote the source.
    const isBuiltIn = error instanceof TypeError || error instanceof ReferenceError;
    events.push(`throws ${isBuiltIn ? error.name : String(error)}`);
  }
  return [...events, show(inputs)].join("\n");
}

/** Calls each export of both modules with each list of inputs, and then a {@link Log}. */
export async function expectSameBehaviour(
  before: string,
  after: string,
  inputs: readonly (() => unknown[])[],
  aliases: Record<string, string> = {},
) {
  const [old, rewritten] = [load(before, aliases), load(after, aliases)];
  expect(Object.keys(rewritten)).toEqual(Object.keys(old));
  expect(Object.keys(old)).not.toEqual([]);
  for (const name of Object.keys(old)) {
    for (const make of inputs) {
      const [was, is] = [await observe(old[name], make()), await observe(rewritten[name], make())];
      if (is !== was) expect(is, `${old[name]}\n${rewritten[name]}\n${show(make())}`).toBe(was);
    }
  }
}

/** Orders whose parts are, at each depth, null, undefined, 0, "" or present. */
export function orderGrid({ falsyObjects = true } = {}): (() => unknown[])[] {
  const leaves = [null, undefined, 0, ""];
  const gaps = falsyObjects ? leaves : [null, undefined];
  const cards = [
    ...gaps,
    ...[...leaves, 7].map((limit) => ({ limit, brand: "visa", active: limit !== 7 })),
  ];
  const customers = [...gaps, ...cards.map((card) => ({ name: "Ada", card }))];
  const notes = [null, undefined, "", "fragile"];
  const orders = [
    ...gaps,
    ...customers.map((customer) => ({ id: 1, customer })),
    ...notes.flatMap((note) => notes.map((label) => ({ id: 2, note, label }))),
  ];
  return orders.map((order) => () => [structuredClone(order)]);
}

export function stripTypes(source: string) {
  return transformSync(source, { loader: "ts" }).code;
}
