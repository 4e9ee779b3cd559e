import { UsageError } from "./command-error.js";
import { type Command, EXIT } from "./command.js";
import { eject } from "./eject.js";
import { EXTENSIONS } from "./format.js";
import { type Companion, COMPANIONS } from "./templates.js";

const WITH_VALUES = `${COMPANIONS.join(", ")} or all`;

export const command: Command = {
  usage: "FILE [--with=COMPANION,...]",
  description: `Writes the Option runtime to FILE, so that production code need not depend on a
lint plugin. Creates missing folders and never overwrites.

FILE ends in ${EXTENSIONS}. A .js file is an ES module if
the nearest package.json has "type": "module", and CommonJS otherwise.`,
  flags: {
    with: {
      value: "COMPANION,...",
      isList: true,
      help: `companions to put in the same file: ${WITH_VALUES}`,
    },
  },
  example: "src/option.ts --with=result",
  // Scripts rely on 1 for every failure of this command.
  wrongUseCode: 1,
  run({ positionals: [file, surplus], flags }) {
    if (!file) throw new UsageError("eject needs the file to write.");
    if (surplus !== undefined)
      throw new UsageError(`eject writes one file: unexpected "${surplus}".`);
    const format = eject(file, companionsNamed(Array.isArray(flags.with) ? flags.with : []));
    console.log(`Wrote ${file} (${format}).`);
    return EXIT.done;
  },
};

function companionsNamed(names: readonly string[]): Companion[] {
  const unknown = names.find((name) => ![...COMPANIONS, "all"].includes(name));
  if (unknown !== undefined) throw new UsageError(`--with takes ${WITH_VALUES}, not "${unknown}".`);
  return COMPANIONS.filter((companion) => names.includes(companion) || names.includes("all"));
}
