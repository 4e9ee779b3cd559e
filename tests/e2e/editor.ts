import { createRequire } from "node:module";
import { reportsIn } from "./gate.js";

/** One ESLint that lives through many edits, as in an editor, loaded from a project's install. */
export class Editor {
  #project;
  #require;
  #config;
  #eslint;

  constructor(project, parserOptions) {
    this.#project = project;
    this.#require = createRequire(project.path("package.json"));
    const languageOptions = {
      parser: this.#require("typescript-eslint").parser,
      // Under CI=true the parser would take each file to be linted once.
      parserOptions: {
        ...parserOptions,
        tsconfigRootDir: project.root,
        disallowAutomaticSingleRunInference: true,
      },
    };
    const preset = this.#require("eslint-plugin-optional").configs["flat/all"];
    this.#config = [preset, { files: ["**/*.ts"], languageOptions }];
    this.configure({});
  }

  /** An editor makes a new ESLint for a changed config, and keeps the loaded modules. */
  configure(addition) {
    const { ESLint } = this.#require("eslint");
    this.#eslint = new ESLint({
      cwd: this.#project.root,
      overrideConfigFile: true,
      overrideConfig: [...this.#config, addition],
    });
  }

  /** Lints a text that is not saved, or else the file as it is saved. */
  async lint(file, text = this.#project.read(file)) {
    return reportsIn(await this.#eslint.lintText(text, { filePath: this.#project.path(file) }));
  }

  /** Saves a file and lints it, which is how the parser learns of the change. */
  async save(file, text) {
    this.#project.write({ [file]: text });
    await this.lint(file);
  }

  /** Drops the parser's programs, which it keeps for the whole process. */
  close() {
    this.#require("@typescript-eslint/parser").clearCaches();
  }
}
