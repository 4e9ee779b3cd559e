import { SITE_CHOICES } from "../../rewriting/null-checks/context.js";
import {
  type Given,
  readChoice,
  readFlag,
  readSwitch,
  type SharedFlags,
  sharedFlagsOf,
} from "../host/flags.js";

export interface Flags extends SharedFlags {
  readonly sites: (typeof SITE_CHOICES)[number];
  readonly minChecks: number;
  readonly assumePureGetters: boolean;
}

export function flagsOf(given: Given): Flags {
  const wholeNumber = (value: unknown): number | undefined =>
    /^[1-9]\d*$/.test(String(value)) ? Number(value) : undefined;
  return {
    ...sharedFlagsOf(given),
    sites: readChoice(given, "sites", SITE_CHOICES) ?? "better",
    minChecks: readFlag(given, "min-checks", "a whole number from 1 up", wholeNumber) ?? 2,
    assumePureGetters: readSwitch(given, "assume-pure-getters"),
  };
}
