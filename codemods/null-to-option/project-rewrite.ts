import type * as ts from "typescript";
import type { Types } from "../../analysis/source.js";
import { isTypeScriptPath } from "../../analysis/types/checked-javascript.js";
import { type Objection, objectionsTo } from "../host/confirm.js";
import { typesIn } from "../host/file-types.js";
import { programOf, programWith } from "../host/programs.js";
import type { Config, Problem } from "../host/tsconfig-search.js";
import { FileRewrite, type Proposal, type Purpose, type Run } from "./file-rewrite.js";

/**
 * The rewriting of files that get their types from one tsconfig, or have none.
 *
 * A new checker has to learn the project's types anew, which is most of its cost. So the files
 * go through each pass together, and one checker judges them all. The result is what each would
 * get alone, because no accepted rewrite changes a type that another file can see.
 */
export class ProjectRewrite {
  readonly files: FileRewrite[] = [];
  /** What was thrown for the files that have to stay as they are. */
  readonly failures = new Map<FileRewrite, unknown>();
  /** Whether some file's count of single checks had to do without the types that it has. */
  isEstimateLow = false;

  /** Holds the present text of every file. Built when a site first needs a type. */
  private program: ts.Program | undefined;

  constructor(
    private readonly project: Config | Problem | undefined,
    private readonly run: Run,
  ) {}

  add(path: string, text: string): FileRewrite {
    const file = new FileRewrite(path, text, this.run, (purpose) => this.typesOf(path, purpose));
    this.files.push(file);
    return file;
  }

  /** `onStep` is called before each piece of work on a file. */
  rewrite(onStep: (file: FileRewrite) => void = () => {}): void {
    for (let unfinished = this.files; unfinished.length > 0;) {
      const proposals = new Map<FileRewrite, Proposal>();
      for (const file of unfinished) {
        onStep(file);
        const proposal = this.attempt(file, () => file.propose());
        if (proposal) proposals.set(file, proposal);
      }
      this.confirm(proposals, onStep);
      unfinished = [...proposals.keys()].filter((file) => !this.failures.has(file));
    }
    this.program = undefined;
  }

  private attempt<Result>(file: FileRewrite, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.failures.set(file, error);
      return undefined;
    }
  }

  private typesOf(path: string, purpose: Purpose): Types | undefined {
    const { project, run } = this;
    const without = (problem: Problem): undefined => {
      const advice = "Only what is safe without types is rewritten; see --project.";
      if (purpose === "rewrite") run.warn(`no types: ${problem}. ${advice}`, path);
    };
    if (typeof project !== "object") return project === undefined ? undefined : without(project);
    if (purpose === "estimate" && !this.program && run.estimate !== "with types") {
      this.isEstimateLow = true;
      return undefined;
    }
    this.program ??= this.withPresentTexts(programOf(project));
    const types = typesIn(this.program, path);
    if (types || !isTypeScriptPath(path)) return types;
    return without(`${project.path} does not include this file, and maybe others`);
  }

  private withPresentTexts(program: ts.Program): ts.Program {
    const texts = this.files
      .filter(({ path }) => program.getSourceFile(path))
      .map((file) => [file.path, this.failures.has(file) ? file.original : file.text] as const);
    return programWith(program, new Map(texts));
  }

  private confirm(
    proposals: ReadonlyMap<FileRewrite, Proposal>,
    onStep: (file: FileRewrite) => void,
  ): void {
    const together = new Map([...proposals].filter(([, it]) => it.needsConfirming));
    for (const [file, proposal] of proposals) if (!together.has(file)) file.accept(proposal);
    const before = this.program;
    if (!before || together.size === 0) return;

    let after = before;
    for (let isSettled = false; !isSettled && together.size > 0;) {
      const isAlone = together.size === 1;
      const texts = [...together].map(([{ path }, { text }]) => [path, text] as const);
      after = programWith(before, new Map(texts));
      const refused = new Map<FileRewrite, readonly Objection[]>();
      for (const [file, { edits }] of together) {
        onStep(file);
        const objections = this.attempt(file, () =>
          objectionsTo({ path: file.path, edits, before, after }),
        );
        if (objections?.length !== 0) refused.set(file, objections ?? []);
      }
      // If one file's export has changed, the others were judged against the wrong type.
      isSettled = [...refused.values()].flat().every(({ diagnostic }) => diagnostic);
      for (const [file, proposal] of together) {
        const objections = refused.get(file);
        if (!objections) continue;
        together.delete(file);
        if (this.failures.has(file)) continue;
        onStep(file);
        const known = isSettled || isAlone ? objections : undefined;
        this.attempt(file, () => file.acceptPartOf(proposal, before, known));
      }
    }
    for (const [file, proposal] of together) file.accept(proposal);
    this.program = this.withPresentTexts(after);
  }
}
