import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { type Form, FORMS, lastSegmentOf, type Library, type Names } from "./library.js";
import { type Role, ROLES, signatureOf } from "./roles.js";
import { PACKAGE_NAME } from "./rows/bundled.js";
import { LIBRARIES } from "./table.js";

const MODELS = LIBRARIES.filter(({ kind }) => kind === "option");
const MODEL_NAMES = [...new Set(MODELS.map(({ name }) => name))];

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

function readNames(key: string, value: unknown): [string, ...string[]] {
  const [first, ...others]: unknown[] = Array.isArray(value) ? value : [value];
  if (!isName(first) || !others.every(isName)) reject(key, value, "a name or a list of names");
  return [first, ...others];
}

/** The same for a source file and its declarations, and on every platform. */
function stemOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

type Origin = Pick<Library, "package" | "files" | "modules">;

function readFileOrigin(key: string, path: unknown, cwd: string): Origin {
  const origin = { package: undefined, modules: {} };
  if (path === undefined) {
    return { ...origin, files: { test: (file) => !/[\\/]node_modules[\\/]/.test(file) } };
  }
  if (!isName(path) || !existsSync(resolve(cwd, path))) {
    reject(key, path, `the path of a file that exists, absolute or from ${cwd}`);
  }
  const stems = [resolve(cwd, path), realpathSync(resolve(cwd, path))].map(stemOf);
  return { ...origin, files: { test: (file) => stems.includes(stemOf(file)) } };
}

function readOrigin(key: string, entry: Record<string, unknown>, cwd: string): Origin {
  if (entry.from !== "file" && entry.from !== "package") {
    reject(`${key}.from`, entry.from, `one of ${listed(["file", "package"])}`);
  }
  readObject(key, entry, entryKeys(entry.from === "file" ? "path" : "package"));
  if (entry.from === "file") return readFileOrigin(`${key}.path`, entry.path, cwd);
  if (!isName(entry.package)) reject(`${key}.package`, entry.package, "the name of a package");
  return { package: entry.package, files: undefined, modules: { [entry.package]: "" } };
}

function entryKeys(...locations: string[]): string[] {
  return ["from", ...locations, "name", "like", "names"];
}

/** A role that the model lacks takes the form of the model's other operations. */
function formsOf(model: Library, role: Role): Form[] {
  if (signatureOf(role).creates) return ["functions"];
  const forms = FORMS.filter((form) => model[form]?.[role]);
  return forms.length > 0 ? forms : [model.methods ? "methods" : "functions"];
}

function readRenames(
  key: string,
  value: unknown,
  model: Library,
  type: string,
): Record<Form, Names> {
  const renames = Object.entries(readObject(key, value ?? {}, ROLES)).map(
    ([role, names]) =>
      [role as Role, names === null ? [] : readNames(`${key}.${role}`, names)] as const,
  );
  // A name that is given a role loses the one that it has in the model.
  const taken = (form: Form): string[] =>
    renames.flatMap(([role, names]) =>
      formsOf(model, role).includes(form) ? names.map(lastSegmentOf) : [],
    );
  const namesIn = (form: Form): Names => {
    const names: Names = {};
    for (const role of ROLES) {
      const renamed = renames.find(([candidate]) => candidate === role)?.[1];
      const own = (renamed && formsOf(model, role).includes(form) ? renamed : undefined) ?? [
        ...(model[form]?.[role] ?? [])
          .map(lastSegmentOf)
          .filter((name) => !taken(form).includes(name)),
      ];
      if (own.length === 0) continue;
      names[role] = form === "functions" ? qualified(own, role, type) : own;
    }
    return names;
  };
  return {
    methods: namesIn("methods"),
    properties: namesIn("properties"),
    functions: namesIn("functions"),
  };
}

/** A bare constructor name may be a static member or a free function: both are recognised. */
function qualified(names: readonly string[], role: Role, type: string): string[] {
  const isBareConstructor = (name: string): boolean =>
    signatureOf(role).creates === true && !name.includes(".");
  return [
    ...new Set(
      names.flatMap((name) => (isBareConstructor(name) ? [name, `${type}.${name}`] : name)),
    ),
  ];
}

function readType(key: string, value: unknown, cwd: string): Library {
  const entry = readObject(key, value, entryKeys("path", "package"));
  const origin = readOrigin(key, entry, cwd);
  const types = readNames(`${key}.name`, entry.name);
  const model = MODELS.find(({ name }) => name === (entry.like ?? PACKAGE_NAME));
  if (!model) reject(`${key}.like`, entry.like, `one of ${listed(MODEL_NAMES)}`);
  const names = readRenames(`${key}.names`, entry.names, model, types[0]);
  return { ...model, ...origin, ...names, name: types[0], types, major: undefined, isOwn: true };
}

/** The library table, with a team's own types from `settings.optional` ahead of the known ones. */
export function tableFor(settings: unknown, cwd: string): readonly Library[] {
  if (settings === undefined) return LIBRARIES;
  const { types = [] } = readObject("settings.optional", settings, ["types"]);
  if (!Array.isArray(types)) reject("settings.optional.types", types, "an array of objects");
  const own = types.map((type, index) => readType(`settings.optional.types[${index}]`, type, cwd));
  return [...own, ...LIBRARIES];
}
