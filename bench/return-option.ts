import { cpSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { installPinned } from "../corpus/packages.js";
import { CORPORA, VERSIONS } from "../corpus/returns/corpora.js";
import {
  type Command,
  compare,
  ratioOf,
  type Row,
  runInTurn,
  SCRATCH,
  summaryOf,
} from "./measure.js";
import { COMPILER_OPTIONS, tscIn, write } from "./migrate.js";

const ROOT = resolve(__dirname, "..");

function returnOptionIn(cwd: string): Command {
  return { args: [join(ROOT, "dist/cli/main.js"), "return-option", "--dry", "src"], cwd };
}

function emptyProject(name: string, options: object = {}): string {
  const folder = join(SCRATCH, name);
  rmSync(folder, { recursive: true, force: true });
  write(join(folder, "package.json"), { name });
  write(join(folder, "tsconfig.json"), {
    compilerOptions: { ...COMPILER_OPTIONS, ...options },
    include: ["src"],
  });
  return folder;
}

/** 50 lines with four nullable functions. Every module has a `load`, and calls the one before it. */
function moduleAt(index: number): string {
  const previous = Math.max(0, index - 1);
  return `${index > 0 ? `import { find${previous}, Store${previous} } from "./m${previous}";` : ""}

export interface Item${index} {
  id: number;
  name: string;
  parent?: Item${index};
}

const items = new Map<number, Item${index}>();

export function find${index}(id: number): Item${index} | undefined {
  return items.get(id);
}

export function nameOf${index}(id: number): string | null {
  const item = find${index}(id);
  if (!item) return null;
  return item.name;
}

export async function fetch${index}(id: number): Promise<Item${index} | undefined> {
  await Promise.resolve();
  return find${index}(id);
}

export class Store${index} {
  private readonly all: Item${index}[] = [];

  load(id: number): Item${index} | null {
    for (const item of this.all) {
      if (item.id === id) return item;
    }
    return null;
  }
}

export async function describe${index}(id: number): Promise<string> {
  const item = await fetch${index}(id);
  if (!item) throw new Error(\`no item \${id}\`);
  const parts = [
    item.name,
    nameOf${index}(id) ?? "unnamed",
    find${previous}(id)?.parent?.name ?? "root",
    new Store${previous}().load(id) === null ? "new" : "stored",
    JSON.stringify(find${index}(id)),
  ];
  return parts.join(", ");
}

export const size${index} = (): number => items.size;
`;
}

function generated(modules: number): string {
  const folder = emptyProject(`return-option-${modules}`);
  for (let index = 0; index < modules; index++)
    write(join(folder, "src", `m${index}.ts`), moduleAt(index));
  return folder;
}

export function benchReturnOption(): Row[] {
  const [small, large] = [generated(40), generated(400)];
  const [tenth = [], full = [], tsc = []] = runInTurn([
    returnOptionIn(small),
    returnOptionIn(large),
    tscIn(large),
  ]);
  const rows = Object.entries({ "tsc --noEmit": tsc, "itself on a tenth": tenth }).map(
    ([peer, costs]) => ({
      work: "return-option, 1,600 functions in 20,000 lines",
      peer,
      time: ratioOf(full, costs, "seconds"),
      memory: ratioOf(full, costs, "megabytes"),
      ours: summaryOf(full),
      theirs: summaryOf(costs),
    }),
  );

  const real = emptyProject(
    "return-option-hls",
    CORPORA.find(({ name }) => name === "hls.js")?.compilerOptions,
  );
  cpSync(join(installPinned("returns", VERSIONS), "hls.js/src"), join(real, "src"), {
    recursive: true,
  });
  return [
    ...rows,
    ...compare("return-option on hls.js", returnOptionIn(real), { "tsc --noEmit": tscIn(real) }),
  ];
}
