import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { FORMS, writableNames } from "../../../../analysis/libraries/library.js";

export const ROOT = join(import.meta.dirname, "../../../..");

/** The aliases under which the releases of older rows are installed, by name and `since`. */
const ALIASES = {
  "effect 3.0.0": "effect3",
  "fp-ts 2.10.0": "fp-ts2.13",
  "fp-ts 2.0.0": "fp-ts2.5",
  "true-myth 5.0.0": "true-myth7",
  "ts-results-es 6.0.0": "ts-results-es6",
  "ts-results-es 4.0.0": "ts-results-es4",
  "ts-results-es 3.0.0": "ts-results-es3",
  "@swan-io/boxed 3.0.0": "boxed3.0",
  "@swan-io/boxed 2.3.0": "boxed2",
  "@swan-io/boxed 1.0.0": "boxed1",
};

/** The folder in node_modules that holds a release which the row is for. */
export const aliasOf = ({ name, since, package: own }) => ALIASES[`${name} ${since}`] ?? own;

export function labelOf({ name, since, lacks, holdsError, types }) {
  if (holdsError && name !== types[0]) return `${labelOf({ name, since, lacks })} ${types[0]}`;
  if (name === "effect") return `effect ${Number.parseInt(since)}`;
  return lacks ? `${name} from ${since}` : name;
}

/** The row without the names that its releases lack. */
export function asInstalled(library) {
  const namesIn = (form) =>
    Object.fromEntries(
      Object.keys(library[form] ?? {})
        .map((role) => [role, writableNames(library, form, role)])
        .filter(([, names]) => names.length > 0),
    );
  const row = { ...library, ...Object.fromEntries(FORMS.map((form) => [form, namesIn(form)])) };
  if (!library.lacks || !library.namespace) return row;
  // An old release has only some of the paths that are recognised: new code uses these.
  return { ...row, modules: { [library.namespace.module]: "" }, pipes: library.pipes.slice(0, 1) };
}

function installedAs(library, module) {
  if (aliasOf(library) !== library.package)
    return module.replace(library.package, aliasOf(library));
  return module
    .replace(/^eslint-plugin-optional\/runtime$/, "./runtime/option.ts")
    .replace(/^eslint-plugin-optional\/(.*)/, "./$1.ts");
}

const follow = (owner, path) =>
  path
    .split(".")
    .filter(Boolean)
    .reduce((value, name) => value?.[name], owner);

/** What each `module#export` gives. They are bundled, as some cannot be loaded by Node alone. */
function load(library, keys) {
  const modules = [...new Set(keys.map((key) => key.split("#")[0]))];
  const contents = modules
    .map((module, index) => `export * as m${index} from "${installedAs(library, module)}";`)
    .join("\n");
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    logLevel: "silent",
  }).outputFiles;
  const bundle = { exports: {} };
  new Function("module", "exports", "require", text)(bundle, {}, createRequire(import.meta.url));
  return Object.fromEntries(
    keys.map((key) => {
      const [module, path = ""] = key.split("#");
      return [key, follow(bundle.exports[`m${modules.indexOf(module)}`], path)];
    }),
  );
}

/** The installed package of a row, reached only as the row says. */
export function running(library) {
  const exports = load(library, [...Object.keys(library.modules), ...(library.pipes ?? [])]);

  /** A function or constant by its qualified name, through one `modules` key or any. */
  function named(name, keys = Object.keys(library.modules)) {
    for (const key of keys) {
      const prefix = library.modules[key];
      if (!name.startsWith(prefix)) continue;
      const path = name.slice(prefix.length);
      const value = follow(exports[key], path);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** Static methods may need their `this`. */
  function call(name, ...args) {
    const owner = name.includes(".") ? named(name.replace(/\.\w+$/, "")) : undefined;
    return named(name).apply(owner, args);
  }

  /** Every way in which the row says that a role can be applied to an Option. */
  function ways(role) {
    const functions = library.functions[role] ?? [];
    const isCurried = library.pipes !== undefined || library.subject === "last";
    const isUncurried = (name) => library.uncurried?.includes(name) ?? true;
    const direct = (name, option, args) =>
      library.subject === "last" ? call(name, ...args, option) : call(name, option, ...args);
    const curried = (name, option, args) =>
      args.length === 0 ? call(name, option) : call(name, ...args)(option);
    return [
      ...(library.methods?.[role] ?? []).map((name) => [name, (o, ...args) => o[name](...args)]),
      ...(library.properties?.[role] ?? []).map((name) => [name, (o) => o[name]]),
      ...(isCurried ? functions : []).map((name) => [
        `${name}, curried`,
        (o, ...args) => curried(name, o, args),
      ]),
      ...functions
        .filter(isUncurried)
        .map((name) => [`${name}, uncurried`, (o, ...args) => direct(name, o, args)]),
    ];
  }

  const first = (...roles) => roles.flatMap(ways)[0][1];
  const [empty] = library.functions.empty ?? [];
  const errors = library.holdsError ? ["failed"] : [];
  return {
    exports,
    named,
    call,
    ways,
    some: (value) => call(library.functions.of[0], value),
    none: () => (library.emptyValue === "constant" ? named(empty) : call(empty, ...errors)),
    /** `[value]` or `[]`. */
    contents: (option) => (first("isPresent")(option) ? [first("get", "checkedGet")(option)] : []),
  };
}
