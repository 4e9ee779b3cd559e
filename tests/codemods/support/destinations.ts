// Small functions that pair each kind of result with each place that a result can go. Many do not
// compile; the compiler says which, and the others must still compile after a rewrite.

const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";\n';

export const PRELUDE = `${IMPORT}
interface Item { name: string; size: number; side: "left" | "right"; tags: string[]; flags: Record<string, boolean>; server: { host: string }; next: Item | null; up: Option<Item> }
interface Holder { item?: Item | null }
declare function assert(condition: unknown): asserts condition;
declare function state<Value>(initial: Value): (next: Value) => void;
declare function use(value: unknown): void;
function sideOf(size: number) { if (size < 0) return "left"; if (size > 0) return "right"; return undefined; }
declare const lanes: Map<"left" | "right", Item>;
`;

/** The ways to reach an Item: the test, and the value that it guards. */
const GUARDS = [
  ["holder != null && holder.item != null", "holder.item"],
  ["option.isPresent()", "option.get()"],
];

/** With $ as the Item: what is given if it is there, what if not, and a type that holds both. */
const RESULTS = [
  ["$", "null", "Item | null"],
  ["$.name", '"none"', "string"],
  ["$.size", '"none"', 'number | "none"'],
  ["$.side", '"left"', '"left" | "right"'],
  ['"on"', '"off"', '"on" | "off"'],
  ["`${$.size}rem`", '"0rem"', "`${number}rem`"],
  ["$.server", "{}", "{ host?: string }"],
  ["{ host: $.name }", "{}", "{ host?: string }"],
  [
    '{ kind: "item", size: $.size }',
    '{ kind: "none" }',
    '{ kind: "item"; size: number } | { kind: "none" }',
  ],
  ["$.tags", "[]", "string[]"],
  ["[$.name, $.size]", '["", 0]', "[string, number]"],
  ["SELF($.next && { item: $.next }, $.up)", "0", "number"],
];

/** With # as the result and TYPE as its type. */
const PLACES = [
  "return #;",
  "const typed = (): TYPE => #; return typed();",
  "const held = #; const typed: TYPE = held; return typed;",
  "const typed: TYPE = #; return typed;",
  "let held = #; held = null! as TYPE; return held;",
  "state(#)(null! as TYPE);",
  "state<TYPE>(null!)(#);",
  'const { host = "localhost" } = #; return host;',
  'const [first = ""] = #; return first;',
  "return { ...(#) };",
  "return [...(#)];",
  "return { held: # };",
  "return [#] as const;",
  "return (#) satisfies TYPE;",
  "return `<${#}>`;",
];

/** With ? as the test, $ as the Item and ! as the opposite test. */
const STATEMENTS = [
  "assert(?); return $.name;",
  "assert(? && $.size > 0); return $.name;",
  "switch (true) { case ?: return $.name; default: return 0; }",
  "switch (true) { case ? && $.size > 0: return $.name; default: return 0; }",
  "if (?) assert(token && $.name); else assert(token); return token.length;",
  "const isKnown = ? && $.size > 0; return isKnown ? $.name : 0;",
  "if (?) return SELF({ item: $.next }, $.up); return 0;",
  "if (?) return `${$.size}rem` as const; return 0;",
  "const flag: boolean = ? && $.flags.beta; return flag;",
  "function run() { return 1; } if (?) run.size = $.size; return run.size;",
];

const OTHERS = [
  'const side = sideOf(1); if (side == null) return ""; const lane = lanes.get(side); if (lane == null) return ""; return lane.name;',
  "let last: Item | null = null; for (const item of lanes.values()) { const skipped: Item | null = last !== null && last.next !== null ? last.next.next : null; if (skipped !== item) use(item.name); last = item; }",
  "let at: Item | null = null! as Item | null; while (at) { const next: Item | null = at != null && at.next != null ? at.next.next : null; at = next; }",
];

const withGuard = (template: string, [test, item]: string[]) =>
  template.replace(/\?(?=[):]| &&| \?)(?<![\w?]\?)/g, test).replace(/\$(?!\{)/g, () => item);

function named(bodies: string[], parameters: string, comment = "") {
  return bodies.map(
    (body, index) =>
      `${comment}export function f${index}(${parameters}) {\n${body.replaceAll("SELF", `f${index}`)}\n}\n`,
  );
}

export const FUNCTIONS = named(
  [
    ...GUARDS.flatMap((guard) => [
      ...RESULTS.flatMap(([present, absent, type]) =>
        PLACES.map((place) =>
          place
            .replace("#", () => `${guard[0]} ? ${withGuard(present, guard)} : ${absent}`)
            .replaceAll("TYPE", () => type),
        ),
      ),
      ...STATEMENTS.map((statement) => withGuard(statement, guard)),
    ]),
    ...OTHERS,
  ],
  "holder: Holder | null | undefined, option: Option<Item>, token?: string",
);

export const JAVASCRIPT_PRELUDE = `// @ts-check
${IMPORT}
/** @typedef {{ name: string, cargo: object }} Item */
`;

export const JAVASCRIPT_FUNCTIONS = named(
  GUARDS.flatMap((guard) =>
    [
      "return ? ? $.name : 0;",
      "return ? ? /** @type {{ kilos: number }} */ ($.cargo).kilos : 0;",
      "const load = ? ? /** @type {{ kilos: number }} */ ($.cargo) : null; return load?.kilos;",
      "const load = /** @type {{ kilos: number } | null} */ (? ? $.cargo : null); return load?.kilos;",
      "if (?) { /** @type {{ kilos?: number }} */ const load = $.cargo; return load.kilos; } return 0;",
      'const card = {}; card.kind = "item"; if (?) card.name = $.name; return card.name;',
      "class Card {} if (?) { Card.title = $.name; } return Card.title;",
    ].map((statement) => withGuard(statement, guard)),
  ),
  "holder, option",
  "/** @param {{ item?: Item | null } | null} holder @param {Option<Item>} option */\n",
);
