import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

// `npm test` puts the checkout's tools on the path, and a user would not have them.
const USER_ENV = {
  ...process.env,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  FORCE_COLOR: undefined,
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

/** A folder outside the checkout, in which a test acts as a user would. */
export class Project {
  readonly root;
  readonly env = { ...USER_ENV };

  constructor(files = {}, parent = tmpdir()) {
    this.root = realpathSync(mkdtempSync(join(parent, "optional-test-")));
    this.write(files);
  }

  path(file) {
    return join(this.root, file);
  }

  /** Takes contents by path. What is not a string is written as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      const text = typeof content === "string" ? content : JSON.stringify(content);
      writeFileSync(this.path(file), text);
    }
  }

  read(file) {
    return readFileSync(this.path(file), "utf8");
  }

  /** Runs a shell command, and gives its exit code and output. */
  run(command, env = {}) {
    const { status, stdout, stderr, error } = spawnSync(command, {
      cwd: this.root,
      env: { ...this.env, ...env },
      shell: true,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }

  /** Runs a shell command that must succeed, and gives what it printed. */
  output(command, env = {}) {
    const { status, stdout, stderr } = this.run(command, env);
    if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  /** Makes the folder a Git repository if it is none, and commits all that is in it. */
  commit() {
    const settings = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
    this.output(`git init -q && git add . && git ${settings} commit -qm test --allow-empty`);
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}
