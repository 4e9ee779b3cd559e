/** A package whose TypeScript sources are on npm. workloads.mjs has a workload under its name. */
export interface Corpus {
  readonly name: string;
  /** The folder to convert, inside the package. */
  readonly sources: string;
  /** Options beside `strict`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export const VERSIONS = {
  "@tanstack/query-core": "5.90.2",
  ajv: "8.17.1",
  eventemitter3: "5.0.1",
  "hls.js": "1.5.20",
  mobx: "6.15.0",
  "prosemirror-model": "1.25.1",
  "url-toolkit": "2.2.5",
};

export const CORPORA: readonly Corpus[] = [
  { name: "ajv", sources: "lib", compilerOptions: { resolveJsonModule: true } },
  {
    name: "mobx",
    sources: "src",
    compilerOptions: { noImplicitAny: false, noImplicitThis: false },
  },
  { name: "@tanstack/query-core", sources: "src" },
  { name: "prosemirror-model", sources: "src" },
  {
    name: "hls.js",
    sources: "src",
    compilerOptions: { noImplicitAny: false, useUnknownInCatchVariables: false },
  },
];
