import { diffOf } from "../codemods/host/diff.js";
import { sharedFlagsOf } from "../codemods/host/flags.js";
import { formatted } from "../codemods/host/prettier.js";
import { commit, recover, wasInterrupted, WriteFailure } from "../codemods/return-option/commit.js";
import { returnOption } from "../codemods/return-option/return-option.js";
import { targetsFrom } from "../codemods/return-option/targets.js";
import { rootsFor } from "../codemods/return-option/workspace.js";
import { CODEMOD_FLAGS } from "./codemod-flags.js";
import { Warnings } from "./codemod-summary.js";
import { CommandError, UsageError } from "./command-error.js";
import { type Arguments, type Command, EXIT } from "./command.js";
import { Progress } from "./progress.js";
import { refusalLinesOf, summaryOf } from "./return-option-summary.js";

export const command: Command = {
  usage: "TARGET... [FLAGS]",
  description: `Changes functions that return null or undefined to return an Option, together
with all their callers. Needs a tsconfig: the compiler checks the project before
anything is written, and either every file is written or none.

A TARGET is FILE#function, FILE#Class.method, or a file or folder. Under a file
or folder, the package's public API is left, and so is a function that most
callers would only unwrap again. Name a function to convert it all the same.

Exits with 1 if a named function is refused, or the files cannot be written.`,
  flags: {
    ...CODEMOD_FLAGS,
    project: { ...CODEMOD_FLAGS.project, value: "PATH" },
  },
  example: "src/users.ts#findUser --dry",
  async run(given) {
    const progress = new Progress();
    try {
      return await run(given, progress);
    } catch (error) {
      if (!(error instanceof WriteFailure)) throw error;
      console.error(`Error: ${error.message}`);
      return EXIT.finding;
    } finally {
      progress.clear();
    }
  },
};

async function run({ positionals, flags: given }: Arguments, progress: Progress): Promise<number> {
  if (positionals.length === 0) {
    throw new UsageError("return-option needs a target, such as src/users.ts#findUser or src.");
  }
  const flags = sharedFlagsOf(given);
  const isDry = given.dry === true;
  const warnings = new Warnings();
  const targets = targetsFrom(positionals, warnings.add);
  const roots = rootsFor(targets.map(({ path }) => path));
  const [root] = roots;
  if (root === undefined) {
    const why = warnings.lines().map((line) => ` ${line}`);
    throw new CommandError(`no source file was found in ${positionals.join(", ")}.${why.join("")}`);
  }
  for (const folder of roots.filter(wasInterrupted)) {
    if (isDry)
      throw new CommandError(
        "an earlier run was interrupted. Run without --dry, which first undoes it.",
      );
    recover(folder);
    warnings.add(
      "an earlier run was interrupted while it wrote. What it had written was undone first.",
    );
  }

  const project = returnOption(targets, roots, flags, {
    warn: warnings.add,
    progress: (step) => progress.show(step),
  });
  const changes = [];
  for (const change of project.changes) changes.push(await formatted(change, warnings.add));
  progress.clear();
  if (!isDry)
    commit(
      root,
      changes.map(({ path, before, after }) => ({ path, before, after })),
    );
  else if (changes.length > 0) console.log(changes.map(diffOf).join(""));

  const refused = project.left.filter(({ isNamed }) => isNamed);
  for (const line of refusalLinesOf(refused)) console.error(line);
  console.log(summaryOf(project, { isDry, explain: flags.explain, warnings: warnings.lines() }));
  return refused.length > 0 ? EXIT.finding : EXIT.done;
}
