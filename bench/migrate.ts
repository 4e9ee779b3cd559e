import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { installPinned } from "../corpus/packages.js";
import { VERSIONS } from "../corpus/rewrite/corpora.js";
import {
  type Command,
  compare,
  ratioOf,
  type Row,
  runInTurn,
  SCRATCH,
  summaryOf,
} from "./measure.js";

const ROOT = resolve(__dirname, "..");
export const COMPILER_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  types: ["node"],
  skipLibCheck: true,
};
const FILES_IN_PACKAGE = 20;

export function write(path: string, content: string | object): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
}

/** A new project with the TypeScript sources of rxjs in one of its folders. */
function projectWithRxjs(name: string, inner: string): string {
  const folder = join(SCRATCH, name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(installPinned("rewrite", VERSIONS), "rxjs/src"), join(folder, inner), {
    recursive: true,
    filter: (path) => !/\.js(on)?$/.test(path),
  });
  write(join(folder, "package.json"), { name });
  return folder;
}

function migrateIn(cwd: string, ...args: string[]): Command {
  return { args: [join(ROOT, "dist/cli/main.js"), "migrate", "--dry", ...args], cwd };
}

export function tscIn(cwd: string): Command {
  const tsc = join(ROOT, "node_modules/typescript/lib/tsc.js");
  // rxjs has one error under this release of the DOM's types.
  return { args: [tsc, "--noEmit"], cwd, findingCode: 2 };
}

/** `migrate` at its widest reach, so that the compiler has the most to confirm. */
export function benchMigrate(): Row[] {
  const folder = projectWithRxjs("migrate", "src");
  write(join(folder, "tsconfig.json"), { compilerOptions: COMPILER_OPTIONS, include: ["src"] });
  const widest = migrateIn(folder, "src", "--min-checks=1", "--sites=all");
  return compare("migrate on rxjs", widest, { "tsc --noEmit": tscIn(folder) });
}

const PLAIN_FILE = `import { map, type Observable } from "shared";

export function lengths(names: Observable<string>, limit?: number): Observable<number> {
  if (limit) return names.pipe(map((name) => Math.min(name.length, limit)));
  return names.pipe(map((name) => name.length));
}
`;

const FILE_WITH_SITE = `import type { Subscriber } from "shared";

export function stateOf(job?: { listener?: Subscriber<string> }): string {
  if (job) {
    if (job.listener) return String(job.listener.closed);
  }
  return "idle";
}
`;

/** Packages that each have a tsconfig, and that all import one folder of sources through `paths`. */
function workspaceOf(packages: number, withSites: number): string {
  const folder = projectWithRxjs(`workspace-${packages}-${withSites}`, "shared");
  for (let index = 0; index < packages; index++) {
    const home = join(folder, "packages", String(index));
    const compilerOptions = { ...COMPILER_OPTIONS, paths: { shared: ["../../shared/index.ts"] } };
    write(join(home, "package.json"), { name: `package-${index}` });
    write(join(home, "tsconfig.json"), { compilerOptions, include: ["src"] });
    for (let file = 0; file < FILES_IN_PACKAGE; file++) {
      const hasSite = file === 0 && index < withSites;
      write(join(home, "src", `${file}.ts`), hasSite ? FILE_WITH_SITE : PLAIN_FILE);
    }
  }
  return folder;
}

/** Time should follow the packages that have sites, and memory should follow neither number. */
export function benchWorkspace(): Row[] {
  const sizes = [
    [3, 3],
    [30, 3],
    [30, 30],
  ] as const;
  const folders = sizes.map(([packages, withSites]) => workspaceOf(packages, withSites));
  const [peer = [], ...ours] = runInTurn([
    tscIn(join(folders[0] ?? "", "packages/0")),
    ...folders.map((folder) => migrateIn(folder, "packages")),
  ]);
  return ours.map((costs, index) => ({
    work: `migrate, ${sizes[index]?.join(" tsconfigs, sites in ")}`,
    peer: "tsc --noEmit of one",
    time: ratioOf(costs, peer, "seconds"),
    memory: ratioOf(costs, peer, "megabytes"),
    ours: summaryOf(costs),
    theirs: summaryOf(peer),
  }));
}
