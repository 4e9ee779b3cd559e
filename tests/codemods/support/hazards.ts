// Code that must stay as it is, with the reason that the codemod gives. The rules' fixes face it too.

export const inFunction = (body: string, head = "function") =>
  `export ${head} run(order, log) {\n${body}\n}\n`;
export const BOTH = "order != null && order.note != null";

export const BEHAVIOUR_HAZARDS = [
  ["strict", "return order !== undefined && order.note !== undefined;"],
  ["strict", "return order !== null && order.note !== null ? order.note : 0;"],
  ["truthiness", "return order && order.note ? order.note : 0;"],
  ["truthiness", "return order && order.note && order.note.length;"],
  ["operand", `return ${BOTH} && order.note.length;`],
  [
    "undeclared",
    'return typeof HOST !== "undefined" && HOST !== null && HOST.id != null ? HOST.id : 0;',
  ],
  ["earlier-value", `const note = "id"; return ${BOTH} ? order[note] : 0;`],
  ["repeated-call", "return order != null && order.pop() != null ? order.pop() : 0;"],
  ["repeated-call", "return order.getCard() != null && order.getCard().limit != null;"],
  [
    "getter",
    `const clock = { get note() { return log(1); } }; return ${BOTH} ? order.note : clock;`,
  ],
  [
    "getter",
    `Object.defineProperty(order, "note", { get: log }); return ${BOTH} ? order.note : 0;`,
  ],
  ["receiver", "return order != null && order.total != null ? order.total() : 0;"],
  ["receiver", "return order != null && order.tag != null ? order.tag`a` : 0;"],
  ["receiver", "return order != null && order.Icon != null ? <order.Icon of={order.Icon} /> : 0;"],
  ["changed", `if (${BOTH}) { order.note = order.note.trim(); }`],
  ["changed", `if (${BOTH}) { delete order.note; }`],
  ["changed", `if (${BOTH}) { log(order); log(order.note); }`],
  ["changed", `if (${BOTH}) { order = order.parent; log(order.note); }`],
  ["changed", `if (${BOTH}) { order[log] = 1; log(order.note); }`],
  ["changed", `if (${BOTH}) { for (;;) log(order.note); }`],
  ["changed", `if (${BOTH}) { log(() => order.note); }`],
  [
    "changed",
    "if (order != null && order.firstChild != null) { order.innerHTML = ''; log(order.firstChild); }",
  ],
  [
    "changed",
    "const drop = () => (order = null); if (order != null && drop() && order.note != null) log(order.note);",
  ],
  ["jump", `if (${BOTH}) { if (log) return 1; log(order.note); } return 2;`],
  ["jump", `for (;;) { if (${BOTH}) { log(order.note); break; } }`],
  [
    "jump",
    `if (log) log(); else if (order != null) if (order.note != null) return order.note; return 0;`,
  ],
  ["hoisting", `if (${BOTH}) { var size = order.note.length; } return size;`],
  ["hoisting", `if (${BOTH}) { function late() {} log(order.note); }`],
  [
    "hoisting",
    "if (order != null) { var note = order.note; if (note != null) log(note); } return note;",
  ],
  ["hoisting", `for (;;) if (${BOTH}) { var first; first ??= order.note; }`],
  ["eval", `if (${BOTH}) { eval(order.note); }`],
  ["hook", `return ${BOTH} ? useTranslation(order.note) : 0;`],
  ["super", `return class extends log { constructor() { if (${BOTH}) super(order.note); } };`],
  ["exits", "if (order == null) return 1; if (order.note == null) return 2; return order.note;"],
  [
    "exits",
    "if (order == null) return `\n a`; if (order.note == null) return `\n  a`; return order.note;",
  ],
  ["unrelated", `if (${BOTH} && order.label != null) log(order.note);`],
  ["directive", `// eslint-disable-next-line eqeqeq\nif (${BOTH}) log(order.note);`],
  [
    "directive",
    "if (order != null) {\n// @ts-expect-error\nif (order.note != null) log(order.note);\n}",
  ],
  ["clumsy", `while (order != null && order.next != null) order = order.next;`],

  [
    "changed",
    `const desk = { get ticket() { log(order); } }; if (${BOTH}) { const { ticket } = desk; log(order.note + ticket); }`,
  ],
  [
    "changed",
    `const desk = { get ticket() { log(order); } }; if (${BOTH}) { log({ ...desk }, order.note); }`,
  ],
  ["changed", `if (${BOTH}) { { using lock = log; } log(order.note); }`],
  ["serialised", `return log.evaluate((order) => (${BOTH} ? order.note : 0), order);`],
  ["serialised", `const read = () => (${BOTH} ? order.note : 0); return log.$eval("p", read);`],
  ["serialised", `function read() { if (${BOTH}) log(order.note); } return read.toString();`],
  ["serialised", `const read = () => (${BOTH} ? order.note : 0); return \`(\${read})()\`;`],
  ["serialised", `log.executeScript({ func: () => (${BOTH} ? order.note : 0) });`],
  [
    "assignment",
    `/** @type {number} */ let id; const card = {}; if (${BOTH}) card.note = order.note;`,
  ],
];

export const PAUSING_HAZARDS = [
  ["await", "async function", `if (${BOTH}) await log(order.note);`],
  ["await", "async function", `if (${BOTH}) for await (const part of order.note) log(part);`],
  ["await", "async function", `return ${BOTH} ? order.note : await log();`],
  ["yield", "function*", `if (${BOTH}) yield order.note;`],
];

export const TYPES = `
interface Card { limit: number; tags: string[]; code: string | number | null }
interface Order { id: number; card?: Card; cards: Card[]; sized?: { length: number }; any: any }
type Reply = { error: { code?: number }; data?: undefined } | { error?: undefined; data: Card };
declare function assert(condition: unknown): asserts condition;
declare function use(value: number): void;
`;
export const CARD = "order != null && order.card != null";

export const inTypedFunction = (body: string) =>
  `${TYPES}export function run(order: Order | null | undefined, other?: Order) {\n${body}\n}\n`;

export const TYPE_HAZARDS = [
  ["earlier-value", `if (${CARD}) use(order.id + order.card.limit);`],
  [
    "compiler",
    `if (!other) return; if (${CARD}) use(order.card.limit + other.id); other = undefined;`,
  ],
  ["compiler", `assert(other?.card); if (${CARD}) use(order.card.limit + other.card.limit);`],
  [
    "narrowing",
    "if (order == null) throw 1; const card = order.card; if (card == null) throw 1; use(card.limit); use(order.id);",
  ],
  ["narrowing", `const has = ${CARD}; if (has) use(order.id);`],
  [
    "compiler",
    `let limit: number | undefined = undefined; use(0); if (${CARD}) { limit = order.card.limit; use(1); } if (limit) limit.toFixed();`,
  ],
  [
    "compiler",
    `let limit: number; if (${CARD}) { limit = order.card.limit; use(1); } else { limit = 0; use(2); } use(limit);`,
  ],
  [
    "compiler",
    `return class { readonly limit: number = 0; constructor() { if (${CARD}) this.limit = order.card.limit; } };`,
  ],
  ["truthiness", "if (order && order.sized) use(order.sized.length);"],
  ["truthiness", "if (order && order.any) use(order.any);"],
  ["strict", "if (order != null && order.cards[0] !== null) use(order.cards[0].limit);"],
  [
    "strict",
    "const card = order?.cards[0] as Card | null; if (card !== null && card.code !== null) return card.code;",
  ],
  ["strict", "if (order !== undefined && order?.card !== undefined) use(order.card.limit);"],
  [
    "needless",
    "const { cards } = order!; if (cards != null && cards.length != null) use(cards.length);",
  ],

  [
    "narrowing",
    `if (${CARD}) assert(other && order.card.limit); else assert(other); use(other.id);`,
  ],
  ["narrowing", `assert(${CARD}); use(order.card.limit);`],
  ["narrowing", `switch (true) { case ${CARD}: use(order.card.limit); }`],
  [
    "strict",
    "const [card] = order!.cards as (Card | null)[]; if (card !== null && card.code !== null) return card.code;",
  ],
];
