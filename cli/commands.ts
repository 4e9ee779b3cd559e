import type { Command } from "./command.js";

interface Entry {
  /** The command's line in `--help`. */
  readonly summary: string;
  /** A command loads only when it is run: `eject` must work without ESLint or TypeScript. */
  readonly load: () => Promise<{ readonly command: Command }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {
  init: {
    summary: "write a lint config that fits your project",
    load: () => import("./init-command.js"),
  },
  doctor: {
    summary: "say which files and Option types the rules see",
    load: () => import("./doctor-command.js"),
  },
  migrate: {
    summary: "rewrite linked null checks as Option chains",
    load: () => import("./migrate-command.js"),
  },
  "return-option": {
    summary: "change nullable functions to return an Option, with their callers",
    load: () => import("./return-option-command.js"),
  },
  eject: {
    summary: "copy the Option runtime into your project",
    load: () => import("./eject-command.js"),
  },
};
