import type { Flag } from "./command.js";

/** The flags that all codemods take. `sharedFlagsOf` reads all but `dry`. */
export const CODEMOD_FLAGS = {
  dry: { help: "print a diff, and write nothing" },
  explain: { help: "list what stays as it is, with its line and the reason" },
  library: {
    value: "NAME",
    help: "the Option library to write for, or your own type from settings.optional (default: the one that the project uses)",
  },
  runtime: { value: "FILE", help: "the file or package to import Option from" },
  import: { value: "esm|cjs|none", help: "how to import Option (default: as each file does)" },
  name: { value: "NAME", help: "the local name for Option" },
  project: {
    value: "PATH|none",
    help: "the tsconfig that gives the types (default: the nearest to each file)",
  },
} as const satisfies Record<string, Flag>;
