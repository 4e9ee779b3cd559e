import type { Form, Library, Names } from "./library.js";
import { parseModule, type Statement } from "./parse-module.js";
import type { Role } from "./roles.js";

// A team's own port of Java's Optional is checked with no settings. Its row is read off the class.

const CLASS = /\bclass\s+(Option|Optional|Maybe)\b/;
const CLASS_NAME = /^(Option|Optional|Maybe)$/;

/** Java's names, each of which is also the name of its role. */
const CONSTRUCTORS: readonly Role[] = ["of", "ofNullable", "empty"];
const TESTS: readonly Role[] = ["isPresent", "isEmpty"];
const DEFAULTS: readonly Role[] = ["orElse", "orElseGet", "orElseThrow"];
const METHODS: readonly Role[] = [
  ...TESTS,
  ...DEFAULTS,
  ...(["get", "ifPresent", "ifPresentOrElse", "map", "flatMap", "filter", "or", "equals"] as const),
];

/** A `throw`, or a call such as `requireNonNull(value)`. */
const THROWS = /\bthrow\b|\b(assert|check|ensure|invariant|require)\w*[.(]/;

type ClassNode = Extract<Statement, { type: "ClassDeclaration" }>;

interface Member {
  readonly form: Form;
  readonly name: string;
  readonly isCallable: boolean;
  readonly text: string;
}

function membersOf({ body }: ClassNode, text: string): Member[] {
  return body.body.flatMap((member) => {
    if (!("key" in member) || member.key.type !== "Identifier") return [];
    const { name } = member.key;
    const isHidden = "accessibility" in member && /^pr/.test(member.accessibility ?? "");
    if (isHidden && name !== "constructor") return [];
    const own = text.slice(member.start ?? 0, member.end ?? 0);
    const isCallable = "kind" in member ? member.kind !== "get" : /=>|\bfunction\b/.test(own);
    const form = member.static ? "functions" : isCallable ? "methods" : "properties";
    return { form, name, isCallable, text: own };
  });
}

function hasJavasCore(node: ClassNode, members: readonly Member[]): boolean {
  const has = (name: string): boolean => members.some((it) => it.name === name);
  // `declare class` shows no code, and may describe anything: it needs the constructors too.
  const isOpaque = node.declare && !CONSTRUCTORS.every(has);
  return !isOpaque && has("isPresent") && has("get") && DEFAULTS.some(has);
}

function rowOf(name: string, members: readonly Member[]): Library {
  const find = (form: Form, word: string): Member | undefined =>
    members.find((it) => it.form === form && it.name === word);
  const textOf = (form: Form, word: string): string => find(form, word)?.text ?? "";
  // After `const Optional = require("./optional")`, `of` is an export of the module itself.
  const spellingsOf = (form: Form, word: string): string[] =>
    form === "functions" ? [`${name}.${word}`, word] : [word];
  const namesIn = (form: Form, roles: readonly Role[]): Names =>
    Object.fromEntries(
      roles.filter((it) => find(form, it)).map((it) => [it, spellingsOf(form, it)]),
    );

  const ofThrows = THROWS.test(textOf("functions", "of") + textOf("methods", "constructor"));
  const { of, ...others } = namesIn("functions", CONSTRUCTORS);
  // Where `of` is the only way in and does not throw, it is the one that takes null.
  const isStrict = ofThrows || others.ofNullable !== undefined;
  const { get, ...methods } = namesIn("methods", METHODS);
  const getsNullable = /^[^{]*\|\s*(null|undefined)\b/.test(textOf("methods", "get"));
  const empty = find("functions", "empty");
  const isEmptyNew = /(\breturn|=>)\s*new\b/.test(empty?.text ?? "");
  return {
    name,
    standsForNull: true,
    isOwn: true,
    isUndeclared: true,
    package: undefined,
    types: [name],
    modules: {},
    functions: { ...others, ...(of && (isStrict ? { of } : { ofNullable: of })) },
    methods: { ...methods, ...(get && !getsNullable && { get }) },
    properties: namesIn("properties", TESTS),
    ofNull: ofThrows ? "throws" : "wraps",
    mapToNull: ofThrows && /\.of[<(]/.test(textOf("methods", "map")) ? "throws" : "empties",
    emptyValue: empty?.isCallable === false ? "constant" : isEmptyNew ? "fresh" : "shared",
  };
}

/** Rows are compared by identity, so a class keeps its row for as long as that stays the same. */
const rowsByContent = new Map<string, Library>();
const rowsByPath = new Map<string, { text: string; rows: readonly Library[] }>();

function interned(path: string, row: Library): Library {
  const key = path + JSON.stringify(row);
  const known = rowsByContent.get(key) ?? row;
  rowsByContent.set(key, known);
  return known;
}

/** A row for each class in a file of the project that has the name and the core of Java's Optional. */
export function lookAlikesIn(file: string, text: string): readonly Library[] {
  const path = file.replaceAll("\\", "/");
  if (path.includes("/node_modules/") || !text.includes("isPresent") || !CLASS.test(text))
    return [];
  const known = rowsByPath.get(path);
  if (known?.text === text) return known.rows;
  const rows = parseModule(path, text).flatMap((statement) => {
    const node = ("declaration" in statement && statement.declaration) || statement;
    if (node.type !== "ClassDeclaration" || !node.id || !CLASS_NAME.test(node.id.name)) return [];
    const members = membersOf(node, text);
    return hasJavasCore(node, members) ? interned(path, rowOf(node.id.name, members)) : [];
  });
  rowsByPath.set(path, { text, rows });
  return rows;
}

/** The entry of `settings.optional.types` that declares a look-alike as it was read. */
export function settingsFor(row: Library, path: string): Record<string, unknown> {
  const { name, ofNull, mapToNull, emptyValue, functions, methods } = row;
  const names = {
    ...(functions.ofNullable?.[0] === `${name}.of` && { ofNullable: "of" }),
    ...(!methods?.get && { get: null }),
  };
  const hasNames = Object.keys(names).length > 0;
  return { from: "file", path, name, ...(hasNames && { names }), ofNull, mapToNull, emptyValue };
}
