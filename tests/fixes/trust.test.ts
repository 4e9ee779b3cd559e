import { describe, expect, test } from "vitest";
import { fix, IMPORT, lint } from "../support/lint.js";

const PRELUDE = `${IMPORT}interface Row { name: string; pair: [string, string]; names: string[]; byId: Record<string, string>; flags: Record<string, boolean>; data: unknown }
declare function declared(row: Row): string;
declare function identity<Value>(value: Value): Value;
function firstName(row: Row) { return row.names[0]; }
const parsed = (row: Row) => row.data as Row;
const written = (row: Row): string => row.names[0];
class Table { names = [""]; first = this.names[0]; get last() { return this.names[9]; } }
declare const table: Table;
`;
const rules = ["prefer-option-methods"];
const inFunction = (lead, result) =>
  `${PRELUDE}export function run(row: Row, o: Option<Row>): string {\n${lead}\nreturn ${result};\n}\n`;

/** `map` would turn a hidden undefined into the default, where `fold` hands it on. */
function expectEnding(lead, result, ending) {
  const before = inFunction(lead, `o.isPresent() ? ${result.replaceAll("$", "o.get()")} : "none"`);
  const callback = `(value) => ${result.replaceAll("$", "value")}`;
  const chain =
    ending === "map" ? `o.map(${callback}).orElse("none")` : `o.fold(() => "none", ${callback})`;
  expect(fix(before, { rules })).toBe(inFunction(lead, chain));
}

describe("a type proves that a value is present", () => {
  test.each([
    "$.name",
    "$.pair[1]",
    '$["name"]',
    "declared($)",
    "written($)",
    "$.names[0].trim()",
    '$.names[0] ?? ""',
    "JSON.stringify([$])",
  ])("if it is declared: %s", (result) => expectEnding("", result, "map"));

  test.each([
    "$.names[0]",
    "$.byId.main",
    "$.data as string",
    "($.data as Row).name",
    "($.data as Row).name.trim()",
    "JSON.stringify($.data)",
    "firstName($)",
    "parsed($).name",
    "identity($.names[0])",
    "($.name, table.first)",
    "($.name, table.last)",
  ])("but not in %s", (result) => expectEnding("", result, "fold"));

  test.each([
    ["const [it] = row.pair;", "map"],
    ['const [it = ""] = row.names;', "map"],
    ["const { name: it } = row;", "map"],
    ["const [it] = row.names;", "fold"],
    ["const { main: it } = row.byId;", "fold"],
    ["const { name: it } = row.data as Row;", "fold"],
    ["const it: string = row.names[0];", "fold"],
    ['let it = ""; it = row.names[0];', "fold"],
    ['let it = ""; [it] = row.names;', "fold"],
  ])("after %s the chain is a %s", (lead, ending) => expectEnding(lead, "($.name, it)", ending));
});

test("an index read is not proven to be a boolean", () => {
  const code = `${PRELUDE}export const has = (o: Option<Row>) => o.isPresent() && o.get().flags.beta;\n`;
  expect(lint(code, { rules }).filter((it) => it.fix)).toEqual([]);
});
