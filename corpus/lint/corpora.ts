export interface Corpus {
  /** The npm package. */
  readonly name: string;
  /** The Option library that it uses. */
  readonly library: string;
  /** Packages that are installed together. */
  readonly group: keyof typeof VERSIONS;
  /** The folder with the sources, or with source maps that hold them. */
  readonly sources: string;
  /** Set where npm has no sources: the one file in that folder to lint, a readable bundle. */
  readonly bundle?: string;
  /** Set for source maps: the folder that declares the modules of which nothing is left to map. */
  readonly declarations?: string;
  /** What the package's own build sets, on top of `strict`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
}

export const VERSIONS = {
  effect: {
    "@effect/cli": "0.77.2",
    "@effect/cluster": "0.60.2",
    "@effect/experimental": "0.61.1",
    "@effect/platform": "0.97.2",
    "@effect/printer": "0.51.0",
    "@effect/printer-ansi": "0.51.0",
    "@effect/rpc": "0.76.2",
    "@effect/sql": "0.52.1",
    "@effect/workflow": "0.19.1",
    effect: "3.22.6",
  },
  katamari: {
    "@ephox/alloy": "16.0.0",
    "@ephox/boulder": "9.0.0",
    "@ephox/katamari": "11.0.0",
    "@ephox/sand": "8.0.0",
    "@ephox/snooker": "13.0.0",
    "@ephox/sugar": "11.0.0",
  },
  purify: {
    "@ledgerhq/device-management-kit": "1.10.0",
    "@ledgerhq/device-signer-kit-bitcoin": "1.3.3",
    "@ledgerhq/device-trusted-app-kit-ledger-keyring-protocol": "0.5.0",
    "purify-ts": "2.1.0",
    rxjs: "7.8.2",
  },
  livestore: {
    "@effect/experimental": "0.61.1",
    "@effect/platform": "0.97.2",
    "@effect/rpc": "0.76.2",
    "@livestore/common": "0.4.0",
    effect: "3.22.6",
  },
  "fp-ts": { "@hoppscotch/cli": "0.31.4", "fp-ts": "2.16.11" },
  neverthrow: { "@farcaster/core": "0.20.0", neverthrow: "6.2.2" },
} as const;

const EFFECT = {
  library: "effect 3",
  group: "effect",
  sources: "src",
  compilerOptions: { exactOptionalPropertyTypes: true },
} as const;

const KATAMARI = { library: "@ephox/katamari", group: "katamari" } as const;

/** Tests and demos are where most unchecked gets are. */
function ephoxWithTests(name: string): Corpus {
  const own = `ephox/${name}`;
  const folders = ["main/ts", "demo/ts", "test/ts/module"];
  const paths = { [`${own}/*`]: folders.map((folder) => `./src/${folder}/${own}/*`) };
  return { ...KATAMARI, name: `@${own}`, sources: "src", paths };
}

function ledger(name: string, folder: string): Corpus {
  return {
    name: `@ledgerhq/${name}`,
    library: "purify-ts",
    group: "purify",
    sources: `lib/esm${folder}`,
    declarations: `lib/types${folder}`,
    compilerOptions: { experimentalDecorators: true, noUncheckedIndexedAccess: true },
    paths: { "@api/*": ["./src/api/*"], "@internal/*": ["./src/internal/*"], "@root/*": ["./*"] },
  };
}

export const CORPORA: readonly Corpus[] = [
  { ...EFFECT, name: "@effect/platform" },
  { ...EFFECT, name: "@effect/cli" },
  { ...EFFECT, name: "@effect/cluster" },
  { ...KATAMARI, name: "@ephox/alloy", sources: "src/main/ts" },
  ephoxWithTests("snooker"),
  ephoxWithTests("sugar"),
  ledger("device-management-kit", "/src"),
  ledger("device-signer-kit-bitcoin", ""),
  ledger("device-trusted-app-kit-ledger-keyring-protocol", ""),
  {
    ...EFFECT,
    name: "@livestore/common",
    group: "livestore",
    compilerOptions: { allowImportingTsExtensions: true },
  },
  { name: "@hoppscotch/cli", library: "fp-ts", group: "fp-ts", sources: "src" },
  {
    name: "@farcaster/core",
    library: "neverthrow",
    group: "neverthrow",
    sources: "dist",
    bundle: "index.mjs",
    compilerOptions: { allowJs: true },
  },
];
