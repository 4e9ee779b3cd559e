import { isAbsolute } from "node:path";
import { projectFolderOf } from "../../analysis/libraries/project-options.js";
import { memoize } from "../../analysis/memoize.js";
import type { OptionChoice } from "../../rewriting/chains/choose-option.js";
import { libraryNamed } from "../../rewriting/chains/target.js";
import type { Option, TypedFile } from "../../rewriting/returns/conversion.js";
import type { Spelling } from "../../rewriting/returns/output.js";
import { checkedChoice } from "../host/asked-option.js";
import type { SharedFlags } from "../host/flags.js";

interface Chosen extends Option {
  readonly choice: OptionChoice;
  /** The file that it was chosen for. */
  readonly path: string;
}

/** A function takes the Option of the file that declares it. Its callers follow, whatever theirs is. */
export class Options {
  private readonly known = new Map<string, Chosen>();
  private readonly choiceIn = memoize((file: TypedFile) => checkedChoice(file, this.flags));

  constructor(private readonly flags: SharedFlags) {}

  optionOf(file: TypedFile): Option {
    const choice = this.choiceIn(file);
    const origin = choice.origin;
    const key = `${choice.library} ${origin}`;
    const { library } = choice;
    const hasMethods = libraryNamed(file, library).methods?.map !== undefined;
    const option = this.known.get(key) ?? { library, hasMethods, choice, path: file.path };
    this.known.set(key, option);
    return option;
  }

  /** The choice that brings an Option into a file. */
  choiceFor(file: TypedFile, option: Option): OptionChoice {
    if (this.optionOf(file) === option) return this.choiceIn(file);
    const { choice, path } = option as Chosen;
    const { origin } = choice;
    // A path alias holds only in its own package.
    const isPortable =
      !isAbsolute(origin) ||
      (!choice.runtime?.startsWith(".") && projectFolderOf(path) === projectFolderOf(file.path));
    return isPortable ? choice : { ...choice, runtime: origin };
  }

  spellingFor(file: TypedFile, option: Option): Spelling {
    const { library, runtime } = this.choiceFor(file, option);
    const introduces = { runtime, import: this.flags.import, name: this.flags.name };
    return { library: libraryNamed(file, library), introduces };
  }
}
