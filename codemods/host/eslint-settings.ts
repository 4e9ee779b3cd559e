import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Library } from "../../analysis/libraries/library.js";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { tableFor } from "../../analysis/libraries/settings.js";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import { foldersFrom } from "../../analysis/source-files.js";
import { shownPath } from "./shown-path.js";
import { WrongUse } from "./errors.js";

const FLAT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((it) => `eslint.config.${it}`);
const OLD_CONFIGS = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((it) => `.eslintrc${it}`);

/** The word itself, or a config from elsewhere: "./base.js", "@acme/eslint-config". */
const MAY_HAVE_SETTINGS =
  /\bsettings\b|(from|require\(|import\(|extends"?:)[\s[]*["'](\.|(?!eslint\/config|eslint-config-prettier)[^"']*config|@(?!eslint\/|typescript-eslint\/)[^"']*lint)/;

const LOAD_TIMEOUT_MS = 120_000;

/** ESLint's API is asynchronous and a transform is not, so a thread asks it while this one waits. */
const READER = `
const { port, signal } = require("node:worker_threads").workerData;
const instances = new Map();
const answer = (message) => {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
};
process.on("uncaughtException", (error) => answer({ error: String(error?.message ?? error) }));
process.exit = () => answer({ error: "it ended the process" });
port.on("message", async ({ eslint, cwd, useFlatConfig, file }) => {
  if (!instances.has(cwd)) {
    const ESLint = await require(eslint).loadESLint({ useFlatConfig });
    instances.set(cwd, new ESLint({ cwd, ignore: false }));
  }
  const config = await instances.get(cwd).calculateConfigForFile(file);
  answer({ settings: JSON.stringify(config?.settings?.optional) });
});`;

interface Answer {
  /** `settings.optional` as JSON, if there is any. */
  readonly settings?: string;
  readonly error?: string;
}

let ask: ((question: object) => Answer) | undefined;

function startReader(): (question: object) => Answer {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port: port2, signal };
  // What a config prints must not end up in a diff.
  const options = { eval: true, workerData, transferList: [port2], stdout: true, stderr: true };
  new Worker(READER, options).unref();
  return (question) => {
    Atomics.store(signal, 0, 0);
    port1.postMessage(question);
    Atomics.wait(signal, 0, 0, LOAD_TIMEOUT_MS);
    return (receiveMessageOnPort(port1)?.message as Answer) ?? { error: "it took too long" };
  };
}

/** The nearest flat config, or else all that cascade onto the file in the older style. */
function configFilesOf(file: string): string[] {
  const folders = foldersFrom(dirname(file));
  const filesIn = (folder: string, names: string[]): string[] =>
    names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  const [flat] = folders.flatMap((folder) => filesIn(folder, FLAT_CONFIGS));
  if (flat) return [flat];
  return folders.flatMap((folder) =>
    filesIn(folder, [
      ...OLD_CONFIGS,
      ...(packageJsonIn(folder)?.eslintConfig ? ["package.json"] : []),
    ]),
  );
}

function eslintFor(config: string): string {
  try {
    return createRequire(config).resolve("eslint");
  } catch {
    return require.resolve("eslint");
  }
}

const failures = new Map<string, string>();
const tables = new Map<string, readonly Library[]>();

export interface TableRequest {
  /** Loads the config even if its text gives no sign of settings. Loading takes a second or two. */
  readonly insists: boolean;
  /** Told why a config could not be loaded. */
  readonly warn: (message: string) => void;
}

/** The known libraries, and the team's own types as the ESLint config declares them for a file. */
export function tableOf(file: string, { insists, warn }: TableRequest): readonly Library[] {
  const configs = configFilesOf(file);
  const config =
    configs.findLast((path) => MAY_HAVE_SETTINGS.test(readFileSync(path, "utf8"))) ??
    (insists ? configs[0] : undefined);
  if (!config) return LIBRARIES;
  const cwd = dirname(config);
  const useFlatConfig = FLAT_CONFIGS.includes(basename(config));
  const { settings, error }: Answer = failures.has(config)
    ? { error: failures.get(config) }
    : (ask ??= startReader())({ eslint: eslintFor(config), cwd, useFlatConfig, file });
  if (error !== undefined) {
    failures.set(config, error);
    const [cause] = error.trim().split("\n");
    warn(
      `${shownPath(config)} cannot be loaded, so no type in settings.optional is known: ${cause}`,
    );
  }
  if (settings === undefined) return LIBRARIES;

  const key = `${cwd} ${settings}`;
  try {
    const table = tables.get(key) ?? tableFor(JSON.parse(settings), cwd);
    tables.set(key, table);
    return table;
  } catch (thrown) {
    const cause = (thrown as Error).message.replace(/^eslint-plugin-optional: /, "");
    throw new WrongUse(`in ${shownPath(config)}, ${cause}`);
  }
}
