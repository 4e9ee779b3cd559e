/** Real code that the codemod is run on, and how its output is checked. */
export interface Corpus {
  readonly name: string;
  /** The folder to rewrite, inside the package. */
  readonly sources: string;
  readonly flags?: readonly string[];
  /** Set for TypeScript: options beside `strict`. No rewrite may add a type error. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  /** Set for code that runs: the rewritten package must print the same for its workload. */
  readonly runs?: true;
}

export const VERSIONS = {
  "@tanstack/query-core": "5.90.2",
  ajv: "8.17.1",
  coffeescript: "2.7.0",
  eco: "1.1.0-rc-3",
  "js-yaml": "4.1.0",
  mobx: "6.15.0",
  mxgraph: "4.2.2",
  rxjs: "7.8.2",
  terser: "5.44.0",
};

export const CORPORA: readonly Corpus[] = [
  { name: "mxgraph", sources: "javascript/src/js", flags: ["--import=none"] },
  { name: "rxjs", sources: "src/internal", compilerOptions: {} },
  {
    name: "mobx",
    sources: "src",
    compilerOptions: { noImplicitAny: false, noImplicitThis: false },
  },
  { name: "ajv", sources: "lib", compilerOptions: { resolveJsonModule: true } },
  { name: "@tanstack/query-core", sources: "src", compilerOptions: {} },
  { name: "terser", sources: "lib", runs: true },
  { name: "js-yaml", sources: "lib", runs: true },
  { name: "coffeescript", sources: "lib/coffeescript", flags: ["--import=cjs"], runs: true },
];
