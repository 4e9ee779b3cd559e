import { diffOf } from "../codemods/host/diff.js";
import { formatted } from "../codemods/host/prettier.js";
import { shownPath } from "../codemods/host/shown-path.js";
import { causeOf, writeWhole } from "../codemods/host/write.js";
import { flagsOf } from "../codemods/null-to-option/flags.js";
import { migrate, type MigratedFile } from "../codemods/null-to-option/migrate.js";
import { CODEMOD_FLAGS } from "./codemod-flags.js";
import { Warnings } from "./codemod-summary.js";
import { CommandError, UsageError } from "./command-error.js";
import { type Arguments, type Command, EXIT } from "./command.js";
import { summaryOf } from "./migrate-summary.js";
import { Progress } from "./progress.js";

const { dry, explain, ...optionFlags } = CODEMOD_FLAGS;

export const command: Command = {
  usage: "PATH... [FLAGS]",
  description: `Rewrites linked null checks as Option chains, in the JavaScript and TypeScript
files under each PATH. Skips node_modules, minified files and what Git ignores.
With a tsconfig, the compiler checks each file before it is written. Where the
project has an ejected copy, imports of the bundled runtime are moved to it.

A site is one group of linked checks, such as \`user != null && user.id != null\`.

Exits with 1 if a file cannot be parsed or written, or --check finds a change.`,
  flags: {
    dry,
    check: { help: "write nothing, and exit with 1 if a file would change" },
    explain,
    sites: {
      value: "better|all",
      help: "rewrite where a chain reads better (default), or wherever one is safe",
    },
    "min-checks": { value: "N", help: "the fewest linked checks to rewrite (default: 2)" },
    "assume-pure-getters": { help: "treat repeated calls of getX() as property reads" },
    ...optionFlags,
  },
  example: "src --dry",
  run,
};

async function run({ positionals, flags: given }: Arguments): Promise<number> {
  if (positionals.length === 0)
    throw new UsageError("migrate needs a file or folder, such as src.");
  const flags = flagsOf(given);
  const mode = given.check ? "check" : given.dry ? "dry" : "write";
  const warnings = new Warnings();
  const progress = new Progress();
  const changed: MigratedFile[] = [];
  try {
    const migration = migrate(positionals, flags, {
      warn: warnings.add,
      progress: (step, done, total, path) =>
        progress.show(`${step} ${done}/${total} ${shownPath(path)}`),
    });
    if (migration.paths.length + migration.skipped.size + migration.failures.size === 0) {
      throw new CommandError(
        `no JavaScript or TypeScript file was found in ${positionals.join(", ")}, apart from declarations and what Git ignores.`,
      );
    }
    for (const file of migration.files.filter(({ before, after }) => before !== after)) {
      progress.show(`Formatting ${shownPath(file.path)}`);
      const isShown = mode !== "check" || given.dry;
      changed.push(isShown ? { ...file, ...(await formatted(file, warnings.add)) } : file);
    }
    progress.clear();

    if (given.dry && changed.length > 0) console.log(changed.map(diffOf).join(""));
    const done = mode === "write" ? write(changed, migration.failures) : changed;
    for (const failure of migration.failures.values()) console.error(`Error: ${failure}`);
    const report = { mode, changed: done, warnings: warnings.lines() } as const;
    console.log(summaryOf(migration, report, flags));
    const hasFinding = migration.failures.size > 0 || (mode === "check" && changed.length > 0);
    return hasFinding ? EXIT.finding : EXIT.done;
  } finally {
    progress.clear();
  }
}

/** Gives the files that were written, and adds a message to `failures` for each of the others. */
function write(files: readonly MigratedFile[], failures: Map<string, string>): MigratedFile[] {
  return files.filter((file) => {
    try {
      writeWhole(file);
      return true;
    } catch (error) {
      failures.set(
        file.path,
        `cannot write ${shownPath(file.path)}: ${causeOf(error)}. It is unchanged.`,
      );
      return false;
    }
  });
}
