import type { Command } from "./command.js";

interface Entry {
  /** The command's line in `--help`. */
  readonly summary: string;
  /** A command loads only when it is run: `eject` must work without ESLint or TypeScript. */
  readonly load: () => Promise<{ readonly command: Command }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {
  migrate: {
    summary: "rewrite linked null checks as Option chains",
    load: () => import("./migrate-command.js"),
  },
  eject: {
    summary: "copy the Option runtime into your project",
    load: () => import("./eject-command.js"),
  },
};
