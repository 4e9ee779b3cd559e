import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseArguments } from "../../cli/arguments.js";
import { COMMANDS } from "../../cli/commands.js";
import manifest from "../../package.json";

const MAIN = join(__dirname, "../../dist/cli/main.js");
const cli = (...args) => spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8" });

test("--version prints the package's version", () => {
  expect(cli("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each(Object.keys(COMMANDS))("%s is listed, and has help that fits a terminal", (name) => {
  expect(cli("--help").stdout).toContain(`\n  ${name} `);
  const { status, stdout } = cli(name, "--help");
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage: eslint-plugin-optional ${name}\\b`));
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test.each([
  [[], "No command given."],
  [["reject"], 'Unknown command "reject". The nearest is "eject".'],
])("%j is wrong use", (args, message) => {
  const { status, stderr } = cli(...args);
  expect([status, stderr.split("\n")[0]]).toEqual([2, `eslint-plugin-optional: ${message}`]);
});

const FLAGS = {
  dry: { help: "" },
  project: { value: "PATH", help: "" },
  with: { value: "NAME", isList: true, help: "" },
} as const;

test.each([
  ["--dry src", ["src"], { dry: true }],
  ["src --dry=false lib", ["src", "lib"], { dry: false }],
  ["--project a --dry=true -- --b", ["--b"], { project: "a", dry: true }],
  ["--with=a,b --with c", [], { with: ["a", "b", "c"] }],
])("reads %s", (line, positionals, flags) => {
  expect(parseArguments(line.split(" "), FLAGS)).toEqual({ positionals, flags });
});

test.each([
  ["--dry-run", "Unknown flag --dry-run. The nearest is --dry."],
  ["--porject=a", "Unknown flag --porject. The nearest is --project."],
  ["--project --dry", "--project needs a value: --project=PATH"],
  ["--dry=yes", '--dry is a switch, and takes no value such as "yes".'],
])("rejects %s", (line, message) => {
  expect(() => parseArguments(line.split(" "), FLAGS)).toThrow(message);
});
