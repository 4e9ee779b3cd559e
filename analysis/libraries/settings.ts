import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { declaresTypeOf } from "./declaring-files.js";
import { lastSegmentOf, FORMS, type Library, type Names } from "./library.js";
import { renamed } from "./renamed.js";
import { ROLES } from "./roles.js";
import { PACKAGE_NAME } from "./rows/bundled.js";
import { LIBRARIES, RESULTS } from "./table.js";

const MODELS = LIBRARIES.filter(({ standsForNull }) => standsForNull);
const MODEL_NAMES = [...new Set(MODELS.map(({ name }) => name))];

/** Those that only the runtime's companions have are left out. */
const OPTION_ROLES = ROLES.filter((role) =>
  MODELS.some((model) => FORMS.some((form) => model[form]?.[role])),
);

/** The flags of a row in which a team's type may differ from the library that it resembles. */
const BEHAVIOURS = {
  emptyValue: ["constant", "shared", "fresh"],
  ofNull: ["throws", "wraps"],
  mapToNull: ["empties", "throws", "wraps"],
} as const satisfies { [Flag in keyof Library]?: readonly Library[Flag][] };

function reject(key: string, value: unknown, allowed: string): never {
  const found = value === undefined ? "is missing" : `is ${JSON.stringify(value)}`;
  throw new Error(`${PACKAGE_NAME}: ${key} ${found}, but must be ${allowed}.`);
}

function listed(values: readonly string[]): string {
  return values.map((value) => `"${value}"`).join(", ");
}

function readObject(
  key: string,
  value: unknown,
  allowedKeys: readonly string[],
): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    reject(key, value, `an object with the keys ${listed(allowedKeys)}`);
  }
  const stray = Object.keys(value).find((name) => !allowedKeys.includes(name));
  if (stray !== undefined) {
    throw new Error(
      `${PACKAGE_NAME}: ${key}.${stray} is not a setting. The allowed keys are ${listed(allowedKeys)}.`,
    );
  }
  return value as Record<string, unknown>;
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isIdentifier(value: unknown): value is string {
  return isName(value) && /^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*$/u.test(value);
}

function readNames(key: string, value: unknown): [string, ...string[]] {
  const [first, ...others]: unknown[] = Array.isArray(value) ? value : [value];
  if (!isIdentifier(first) || !others.every(isIdentifier))
    reject(key, value, "a name or a list of names");
  return [first, ...others];
}

/** The same for a source file and its declarations, and on every platform. */
function stemOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

type Origin = Pick<Library, "package" | "files" | "modules" | "home">;

function readFileOrigin(key: string, path: unknown, types: Library["types"], cwd: string): Origin {
  const origin = { package: undefined, files: undefined, modules: {} };
  if (path === undefined) return origin;
  const file = isName(path) ? resolve(cwd, path) : cwd;
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    reject(key, path, `the path of a file that exists, absolute or from ${cwd}`);
  }
  const source = readFileSync(file, "utf8");
  // Plain JavaScript may have the functions and no type.
  if (/\.[cm]?tsx?$/.test(file) && !declaresTypeOf({ types }, source)) {
    reject(key, path, `the file that declares ${listed(types)}`);
  }
  const stems = [file, realpathSync(file)].map(stemOf);
  const files = { test: (other: string) => stems.includes(stemOf(other)) };
  return { ...origin, files, home: { path: file, text: source } };
}

function readPackageOrigin(key: string, name: unknown, [type]: Library["types"]): Origin {
  if (!isName(name) || !/^(@[^/]+\/)?[^/.@][^/]*$/.test(name)) {
    reject(key, name, "the name of a package, without a path");
  }
  const modules = [name, `${name}/${type}`, `${name}/${type.toLowerCase()}`];
  return {
    package: name,
    files: undefined,
    modules: Object.fromEntries(modules.map((it) => [it, ""])),
  };
}

function readOrigin(
  key: string,
  entry: Record<string, unknown>,
  types: Library["types"],
  cwd: string,
): Origin {
  if (entry.from !== "file" && entry.from !== "package") {
    reject(`${key}.from`, entry.from, `one of ${listed(["file", "package"])}`);
  }
  readObject(key, entry, entryKeys(entry.from === "file" ? "path" : "package"));
  return entry.from === "file"
    ? readFileOrigin(`${key}.path`, entry.path, types, cwd)
    : readPackageOrigin(`${key}.package`, entry.package, types);
}

function entryKeys(...locations: string[]): string[] {
  return ["from", ...locations, "name", "like", "names", "tag", ...Object.keys(BEHAVIOURS)];
}

function readTag(key: string, value: unknown): Library["tag"] {
  const tag = readObject(key, value, ["property", "present", "empty"]);
  const read = (part: string): string =>
    isName(tag[part]) ? tag[part] : reject(`${key}.${part}`, tag[part], "a string");
  return { property: read("property"), present: read("present"), empty: read("empty") };
}

function readBehaviours(key: string, entry: Record<string, unknown>): Partial<Library> {
  const given = Object.entries(BEHAVIOURS).filter(([flag]) => entry[flag] !== undefined);
  return Object.fromEntries(
    given.map(([flag, allowed]) => [
      flag,
      allowed.find((it) => it === entry[flag]) ??
        reject(`${key}.${flag}`, entry[flag], `one of ${listed(allowed)}`),
    ]),
  );
}

/** A misspelt name would silently switch its rules off. */
function readDeclaredNames(key: string, value: unknown, source: string | undefined): string[] {
  const names = readNames(key, value);
  const holdsAll = source !== undefined && !/\b(import|require|from)\s*[("'{*]/.test(source);
  if (holdsAll && names.some((name) => !source.includes(lastSegmentOf(name)))) {
    reject(key, value, "a name that the type's file declares");
  }
  return names;
}

function readRenames(key: string, value: unknown, source: string | undefined): Names {
  return Object.fromEntries(
    Object.entries(readObject(key, value ?? {}, OPTION_ROLES)).map(([role, names]) => [
      role,
      names === null ? [] : readDeclaredNames(`${key}.${role}`, names, source),
    ]),
  );
}

function readType(key: string, value: unknown, cwd: string): Library {
  const entry = readObject(key, value, entryKeys("path", "package"));
  const types = readNames(`${key}.name`, entry.name);
  const origin = readOrigin(key, entry, types, cwd);
  const source = origin.home?.text;
  const model = MODELS.find(({ name }) => name === (entry.like ?? PACKAGE_NAME));
  if (!model) reject(`${key}.like`, entry.like, `one of ${listed(MODEL_NAMES)}`);
  return {
    ...model,
    ...origin,
    ...renamed(model, readRenames(`${key}.names`, entry.names, source), types[0], source),
    ...readBehaviours(key, entry),
    name: types[0],
    types,
    tag: entry.tag === undefined ? model.tag : readTag(`${key}.tag`, entry.tag),
    since: undefined,
    namespace: undefined,
    hasPipeMethod: undefined,
    // What the compiler accepts of a team's own type is not known from the model's names.
    widens: model.wideningNames ? [] : model.widens,
    wideningNames: undefined,
    equality: undefined,
    isOwn: true,
  };
}

/** The library table, with a team's own types from `settings.optional` ahead of the known ones. */
export function tableFor(settings: unknown, cwd: string): readonly Library[] {
  if (settings === undefined) return LIBRARIES;
  const { types = [], results = false } = readObject("settings.optional", settings, [
    "types",
    "results",
  ]);
  if (typeof results !== "boolean") reject("settings.optional.results", results, "true or false");
  if (!Array.isArray(types)) reject("settings.optional.types", types, "an array of objects");
  const own = types.map((type, index) => readType(`settings.optional.types[${index}]`, type, cwd));
  return [...own, ...LIBRARIES, ...(results ? RESULTS : [])];
}
