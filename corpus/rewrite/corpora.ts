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
  "@atproto/pds": "0.4.123",
  "@tanstack/query-core": "5.90.2",
  "@types/express": "4.17.9",
  "@types/lodash": "4.17.28",
  "@types/react": "17.0.95",
  ajv: "8.17.1",
  coffeescript: "2.7.0",
  eco: "1.1.0-rc-3",
  "js-yaml": "4.1.0",
  "matrix-react-sdk": "3.114.0",
  mobx: "6.15.0",
  mxgraph: "4.2.2",
  rxjs: "7.8.2",
  terser: "5.44.0",
};

/** Each corpus is rewritten once with each of these sets of flags. */
export const RUNS = {
  default: [],
  "single-checks": ["--min-checks=1"],
  all: ["--sites=all"],
  "all-single-checks": ["--sites=all", "--min-checks=1"],
} as const;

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
  {
    name: "@atproto/pds",
    sources: "src",
    compilerOptions: { noImplicitAny: false, useUnknownInCatchVariables: false },
  },
  { name: "matrix-react-sdk", sources: "src", compilerOptions: { jsx: "react" } },
  { name: "terser", sources: "lib", runs: true },
  { name: "js-yaml", sources: "lib", runs: true },
  { name: "coffeescript", sources: "lib/coffeescript", flags: ["--import=cjs"], runs: true },
];
