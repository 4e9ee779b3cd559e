import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type * as ts from "typescript";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { memoize } from "../../analysis/memoize.js";
import {
  DECLARATION_FILE,
  filesBelow,
  foldersFrom,
  isGitIgnored,
  isInside,
  SCRIPT_FILE,
} from "../../analysis/source-files.js";
import type { Types } from "../../analysis/source.js";
import { isCheckedJavaScript } from "../../analysis/types/checked-javascript.js";
import { typesIn } from "../host/file-types.js";
import { programOf, programWith } from "../host/programs.js";
import { type Config, configAt, configFor, configsAbove } from "../host/tsconfig-search.js";

const TEMPLATE_FILE = /\.(vue|svelte|astro|mdx|html|marko|riot|gts|gjs|hbs|ejs|pug|coffee)$/;
const CONFIG_FILE = /^[jt]sconfig(\..+)?\.json$/;
const WORKSPACE_MARKS = ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json"];
const PROJECT_MARKS = ["package.json", "tsconfig.json", "jsconfig.json"];

/** A file that the compiler checks, as the one project that it is read in sees it. */
export interface CheckedFile {
  readonly path: string;
  readonly source: ts.SourceFile;
  readonly types: Types;
}

export function isTemplate(path: string): boolean {
  return TEMPLATE_FILE.test(path);
}

function hasAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

/** The folder in which callers are looked for: the repository, or else the outermost project. */
function rootFor(path: string): string {
  const folders = foldersFrom(dirname(path));
  const repository = folders.find((folder) => hasAny(folder, [".git"]));
  if (repository !== undefined && !isGitIgnored(path, repository)) return repository;
  const inside = repository === undefined ? folders : folders.slice(0, folders.indexOf(repository));
  const nearestPackage = inside.find((folder) => hasAny(folder, ["package.json"]));
  const isOuter = (folder: string): boolean =>
    folder === nearestPackage ||
    (folder === process.cwd() && hasAny(folder, PROJECT_MARKS)) ||
    hasAny(folder, WORKSPACE_MARKS) ||
    packageJsonIn(folder)?.workspaces !== undefined ||
    /"references"/.test(textOf(join(folder, "tsconfig.json")));
  return (
    inside.findLast(isOuter) ?? inside.find((it) => hasAny(it, PROJECT_MARKS)) ?? dirname(path)
  );
}

/** The folders to search for some files. None of them holds another. */
export function rootsFor(paths: readonly string[]): string[] {
  const onePerFolder = new Map(paths.map((path) => [dirname(path), path]));
  const roots = [...new Set([...onePerFolder.values()].map(rootFor))];
  return roots.filter((root) => !roots.some((other) => other !== root && isInside(other, root)));
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function isChecked({ fileName, text }: ts.SourceFile, options: ts.CompilerOptions): boolean {
  if (/\.[cm]?jsx?$/.test(fileName)) return isCheckedJavaScript(text, options);
  return !/^\s*\/\/\s*@ts-nocheck\b/m.test(text);
}

/** Every file of a repository that could call a function, and the projects that check them. */
export class Workspace {
  /** The scripts and templates, without build output. */
  readonly paths: readonly string[];
  private readonly configs: readonly Config[];
  private readonly pathsByConfig = new Map<Config, string[]>();
  private readonly configsByPath = new Map<string, Config>();
  private readonly programs = new Map<Config, ts.Program>();
  private readonly files = new Map<string, CheckedFile>();
  private readonly texts = new Map<string, string>();

  /** `project` is the tsconfig that the user named, if any. `targets` count even if Git ignores them. */
  constructor(
    readonly roots: readonly string[],
    private readonly project: string | undefined,
    targets: readonly string[],
  ) {
    const name = new RegExp(
      [SCRIPT_FILE, TEMPLATE_FILE, CONFIG_FILE].map((it) => it.source).join("|"),
    );
    const found = roots.flatMap((root) => filesBelow(root, { name, cwd: root }));
    const isConfig = (path: string): boolean => CONFIG_FILE.test(basename(path));
    this.configs = [...(project === undefined ? [] : [project]), ...found.filter(isConfig)]
      .map(configAt)
      .filter((config) => typeof config !== "string");
    const listed = this.configs.flatMap(({ files }) => [...files]).filter((it) => this.holds(it));
    const sources = found.filter((path) => !isConfig(path) && !this.isBuildOutput(path));
    this.paths = [...new Set([...targets, ...sources, ...listed])].filter(
      (it) => !it.endsWith(".json"),
    );
    for (const path of this.paths.filter((it) => SCRIPT_FILE.test(it))) {
      const config = this.findConfig(path);
      if (typeof config === "string") continue;
      this.configsByPath.set(path, config);
      const paths = this.pathsByConfig.get(config) ?? [];
      paths.push(path);
      this.pathsByConfig.set(config, paths);
    }
  }

  /** Whether a path is the workspace's own, and not that of an installed package. */
  holds(path: string): boolean {
    return this.roots.some(
      (root) =>
        isInside(root, path) && !relative(root, path).split(/[\\/]/).includes("node_modules"),
    );
  }

  isBuildOutput(path: string): boolean {
    const folders = this.configs.flatMap(outputFoldersOf);
    if (folders.some((folder) => isInside(folder, path))) return true;
    const stem = path.replace(/(\.d\.[cm]?ts|\.[cm]?jsx?)$/, "");
    return stem !== path && [".ts", ".tsx", ".mts", ".cts"].some((it) => existsSync(stem + it));
  }

  /** The tsconfig that lists a file, or else the nearest one; or why there is none. */
  findConfig(path: string): Config | string {
    const named = this.project === undefined ? undefined : configFor(path, [this.project]);
    if (typeof named === "string" || named?.files.has(path)) return named;
    const nearest = configFor(path, configsAbove(path));
    if (typeof nearest !== "string" && nearest.files.has(path)) return nearest;
    const listing = this.configs.find(({ files }) => files.has(path));
    return listing ?? (typeof nearest === "string" ? (named ?? nearest) : nearest);
  }

  textAt(path: string): string {
    const text = this.files.get(path)?.source.text ?? this.texts.get(path) ?? textOf(path);
    this.texts.set(path, text);
    return text;
  }

  /** Builds the program of a file's project. The files of that project are then `checked`. */
  loadProjectOf(path: string): void {
    const config = this.configsByPath.get(path);
    if (!config || this.programs.has(config)) return;
    const paths = this.pathsByConfig.get(config) ?? [];
    const { allowJs, checkJs } = config.parsed.options;
    // Tests and scripts are often left out of the tsconfig. They are read with its options.
    const unlisted = paths
      .filter((it) => !config.files.has(it) && !DECLARATION_FILE.test(it))
      .filter((it) => /\.[cm]?tsx?$/.test(it) || (allowJs ?? checkJs));
    const program = programWith(programOf(config), new Map(), unlisted);
    this.programs.set(config, program);
    for (const source of program.getSourceFiles()) {
      const file = resolve(source.fileName);
      const owner = this.configsByPath.get(file);
      // A generated file may be ignored by Git and listed nowhere, and still be imported.
      const isStray =
        !owner &&
        !source.isDeclarationFile &&
        SCRIPT_FILE.test(file) &&
        this.holds(file) &&
        !this.files.has(file);
      const types = (owner === config || isStray) && typesIn(program, file);
      if (types && isChecked(source, program.getCompilerOptions())) {
        this.files.set(file, { path: file, source, types });
      }
    }
  }

  /** The files of the projects that are loaded. */
  get checked(): readonly CheckedFile[] {
    return [...this.files.values()];
  }

  checkedAt(path: string): CheckedFile | undefined {
    return this.files.get(resolve(path));
  }

  /** A node of any program, as the project that checks its file has it. */
  locate(node: ts.Node): { file: CheckedFile; node: ts.Node } | undefined {
    const source = node.getSourceFile();
    const file = this.checkedAt(source.fileName);
    if (!file || file.source === source) return file && { file, node };
    const descend = (parent: ts.Node): ts.Node | undefined =>
      parent.forEachChild((child) => {
        if (child.pos > node.pos || child.end < node.end) return undefined;
        const isSame = child.kind === node.kind && child.pos === node.pos && child.end === node.end;
        return isSame ? child : descend(child);
      });
    const twin = descend(file.source);
    return twin && { file, node: twin };
  }
}

const outputFoldersOf = memoize(({ parsed, files }: Config): string[] =>
  [parsed.options.outDir, parsed.options.declarationDir]
    .flatMap((folder) => (folder === undefined ? [] : resolve(folder)))
    .filter(
      (folder) => ![...files].some((it) => isInside(folder, it) && !DECLARATION_FILE.test(it)),
    ),
);
