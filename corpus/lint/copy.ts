import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CACHE, installPinned } from "../packages.js";
import { type Corpus, VERSIONS } from "./corpora.js";

const COMPILER_OPTIONS = {
  strict: true,
  // A fix must not leave an import or a variable unused.
  noUnusedLocals: true,
  target: "es2022",
  module: "preserve",
  types: ["node"],
  skipLibCheck: true,
  noEmit: true,
};

const RUNTIME = {
  "eslint-plugin-optional/runtime": [resolve(__dirname, "../../runtime/option.ts")],
};

/** Writes out the TypeScript that the maps hold, apart from tests. */
function restoreSources(maps: string, declarations: string, target: string): void {
  for (const name of fs.readdirSync(maps, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js.map") || /\.test\.|__mocks__/.test(name)) continue;
    const stem = name.slice(0, -".js.map".length);
    const map = JSON.parse(fs.readFileSync(join(maps, name), "utf8")) as {
      sourcesContent?: string[];
    };
    const [source] = map.sourcesContent ?? [];
    const declaration = join(declarations, `${stem}.d.ts`);
    fs.mkdirSync(dirname(join(target, stem)), { recursive: true });
    if (source) fs.writeFileSync(join(target, `${stem}.ts`), source);
    else if (fs.existsSync(declaration)) fs.cpSync(declaration, join(target, `${stem}.d.ts`));
  }
}

/** A fresh project in `.cache/lint`, with the package's sources in `src`. Gives its folder. */
export function copyOf(corpus: Corpus): string {
  const { name, group, sources, bundle, declarations, compilerOptions, paths } = corpus;
  const modules = installPinned(`lint-${group}`, VERSIONS[group]);
  const original = join(modules, name);
  const copy = join(CACHE, "lint", name);
  fs.rmSync(copy, { recursive: true, force: true });
  if (declarations) {
    restoreSources(join(original, sources), join(original, declarations), join(copy, "src"));
  } else {
    fs.cpSync(join(original, sources, bundle ?? ""), join(copy, "src", bundle ?? ""), {
      recursive: true,
    });
  }
  fs.cpSync(join(original, "package.json"), join(copy, "package.json"));
  fs.symlinkSync(modules, join(copy, "node_modules"), "junction");
  const tsconfig = {
    compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions, paths: { ...RUNTIME, ...paths } },
    include: ["src"],
  };
  fs.writeFileSync(join(copy, "tsconfig.json"), JSON.stringify(tsconfig, null, 2));
  return copy;
}
