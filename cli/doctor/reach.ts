/** How far the rules get in one file. */
export type Reach =
  | {
      readonly state: "checked";
      readonly hasTypes: boolean;
      readonly unresolved: readonly string[];
    }
  /** The config says to leave it out, which is taken to be on purpose. */
  | { readonly state: "ignored" }
  | { readonly state: "unchecked"; readonly cause: Cause; readonly detail?: string };

export type Cause = "noConfig" | "unmatched" | "rulesOff" | "parseError" | "linterFailed";

/** What one linter, under one config, makes of some files. */
export interface Examination {
  /** Such as "ESLint 9.39.5 with eslint.config.mjs". */
  readonly linter: string;
  readonly reaches: ReadonlyMap<string, Reach>;
  /** Each `settings.optional` that is in use, with the folder that its paths start from. */
  readonly settings: readonly { readonly value: unknown; readonly cwd: string }[];
}

export function allUnchecked(
  linter: string,
  paths: readonly string[],
  cause: Cause,
  detail?: string,
): Examination {
  return {
    linter,
    reaches: new Map(paths.map((path) => [path, { state: "unchecked", cause, detail }])),
    settings: [],
  };
}
