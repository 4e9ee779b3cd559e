import type { Library } from "./library.js";

/** Something to import, so that new code can refer to a name of a library's row. */
export interface Importable {
  /** A package, or the absolute path of a file. */
  readonly module: string;
  /** An export's name, "default", or "*" for the whole module. */
  readonly exported: string;
  /** The qualified name that it stands for, "" for the library's top level. */
  readonly binds: string;
  /** Local names, in order of preference. */
  readonly names: readonly [string, ...string[]];
}

/** How a team's own file exports a name, if it does. */
function exportIn(text: string, name: string): string | undefined {
  const word = `${name.replaceAll("$", "\\$")}(?![\\w$])`;
  const kind = String.raw`(declare\s+)?(abstract\s+)?(class|const|function|namespace|type|interface)\s+`;
  const has = (pattern: string): boolean => new RegExp(pattern).test(text);
  if (has(String.raw`\bexport\s+default\s+(${kind})?${word}|\bmodule\.exports\s*=\s*${word}`))
    return "default";
  const isNamed = has(
    String.raw`\bexport\s+${kind}${word}|\bexports?\s*(=\s*)?\{([^}]*[\s,])?${word}|\bexports\.${word}`,
  );
  return isNamed ? name : undefined;
}

/** What to import for a qualified name: `Maybe` from "purify-ts" for "Maybe.fromNullable". */
export function importFor(library: Library, qualifiedName: string): Importable | undefined {
  const { namespace, home, modules } = library;
  if (namespace) return { ...namespace, binds: "" };
  const [first = ""] = qualifiedName.split(".");
  // `Option` is also a global of the DOM, and a common name for a select's item.
  const names: Importable["names"] = first === "Option" ? [first, "Optional", "Opt"] : [first];
  if (home) {
    const exported = exportIn(home.text, first);
    return exported ? { module: home.path, exported, binds: first, names } : undefined;
  }
  const keys = Object.keys(modules);
  const own = keys.filter((key) => modules[key] === first && key.includes("#"));
  const key =
    own.find((it) => !it.endsWith("#default")) ??
    own[0] ??
    keys.find((it) => modules[it] === "" && !it.includes("#"));
  if (key === undefined) return undefined;
  const [module = "", exported = first] = key.split("#");
  return { module, exported, binds: first, names };
}

/** The `pipe` function that goes with a library. A team's own type has none that we know of. */
export function pipeImportFor({ pipes, isOwn }: Library): Importable | undefined {
  const [module, exported] = pipes?.[0]?.split("#") ?? [];
  return module && exported && !isOwn
    ? { module, exported, binds: "pipe", names: ["pipe", "fpPipe"] }
    : undefined;
}
