import { existsSync } from "node:fs";
import { join } from "node:path";
import type * as commands from "package-manager-detector/commands" with {
  "resolution-mode": "import",
};
import type * as constants from "package-manager-detector/constants" with {
  "resolution-mode": "import",
};
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { foldersFrom } from "../../analysis/source-files.js";

/* eslint-disable @typescript-eslint/no-require-imports -- only a message needs them */

type Agent = (typeof constants.AGENTS)[number];

/** The library's own `detect` is asynchronous, and a jscodeshift transform cannot wait for it. */
function agentIn(folder: string): Agent | undefined {
  const { AGENTS, LOCKS } = require("package-manager-detector/constants") as typeof constants;
  const [declared] = String(packageJsonIn(folder)?.packageManager).split("@");
  const locked = Object.entries(LOCKS).find(([file]) => existsSync(join(folder, file)))?.[1];
  return AGENTS.find((agent) => agent === declared) ?? locked;
}

function agentOf(folder: string): Agent {
  return foldersFrom(folder).map(agentIn).find(Boolean) ?? "npm";
}

/** The command that runs an installed package's program: "npx eslint .", "pnpm exec eslint .". */
export function localCommand(folder: string, words: readonly string[]): string {
  const { resolveCommand } = require("package-manager-detector/commands") as typeof commands;
  const resolved = resolveCommand(agentOf(folder), "execute-local", [...words]);
  return (resolved ? [resolved.command, ...resolved.args] : ["npx", ...words]).join(" ");
}

/** The command that adds packages to the project in `folder`, in its own package manager. */
export function installCommand(
  folder: string,
  packages: readonly string[],
  { isDev = true } = {},
): string {
  const { resolveCommand } = require("package-manager-detector/commands") as typeof commands;
  const agent = agentOf(folder);
  const args = [...packages];
  if (isDev) args.unshift(agent === "npm" ? "--save-dev" : "-D");
  // Without this, npm and pnpm leave a dev dependency where it is.
  else if (agent === "npm" || agent === "pnpm") args.unshift("--save-prod");
  if (agent === "pnpm" && existsSync(join(folder, "pnpm-workspace.yaml"))) args.unshift("-w");
  const resolved = agent === "npm" ? null : resolveCommand(agent, "add", args);
  return (resolved ? [resolved.command, ...resolved.args] : ["npm", "install", ...args]).join(" ");
}
