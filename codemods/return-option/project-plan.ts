import type { TextEdit } from "../../analysis/source.js";
import type { OptionChoice } from "../../rewriting/chains/choose-option.js";
import type { Conversion, Plan, Rewrite, TypedFile } from "../../rewriting/returns/conversion.js";
import { planFile } from "../../rewriting/returns/plan-file.js";
import { editsOf, type Spliced } from "../../rewriting/returns/splice.js";
import { tableAsked, type Warn } from "../host/asked-option.js";
import { requireUtf8 } from "../host/encoding.js";
import { InputError, reasonToSkip, WrongUse } from "../host/errors.js";
import type { SharedFlags } from "../host/flags.js";
import { readText } from "../host/input-files.js";
import { lintedFileOf } from "../host/source.js";
import type { Family, Left } from "./families.js";
import { Options } from "./options.js";
import { placeAt, type Refusal } from "./reasons.js";
import type { CheckedFile } from "./workspace.js";

/** A file that declares or calls one of the functions. */
interface Entry {
  readonly file: CheckedFile;
  readonly signatures: { node: Family["signatures"][number]["node"]; family: Family }[];
  readonly calls: { node: Family["calls"][number]["node"]; family: Family }[];
  readonly unjoinable: Set<number>;
  parsed?: TypedFile;
  /** Both are undefined while they are out of date. */
  plan?: Plan;
  spliced?: Spliced;
  /** The ends of the calls that go on with the Option. */
  joined?: ReadonlySet<number>;
}

export interface EditedFile {
  readonly file: CheckedFile;
  readonly edits: readonly TextEdit[];
  readonly rewrites: readonly Rewrite[];
  /** The Options that it declares functions with, or imports. */
  readonly choices: readonly OptionChoice[];
}

/**
 * The changes for a set of families. Leaving one changes what the others' code can be, since a
 * function that stays cannot pass an Option on. So only the files that this touches are read again.
 */
export class ProjectPlan {
  readonly left: Left[] = [];
  private readonly conversions = new Map<Family, Conversion>();
  private readonly entries = new Map<CheckedFile, Entry>();
  private readonly options: Options;

  constructor(
    private readonly families: readonly Family[],
    private readonly flags: SharedFlags,
    private readonly warn: Warn,
  ) {
    this.options = new Options(flags);
    for (const family of families) {
      for (const { file, node } of family.signatures)
        this.entryOf(file).signatures.push({ node, family });
      for (const { file, node } of family.calls) this.entryOf(file).calls.push({ node, family });
    }
    const unreadable = new Map<Family, Refusal>();
    for (const entry of this.entries.values()) {
      const detail = this.parse(entry);
      for (const { node, family } of detail === undefined
        ? []
        : [...entry.signatures, ...entry.calls]) {
        unreadable.set(family, {
          reason: "unchecked",
          place: placeAt(entry.file.source, node.getStart()),
          detail,
        });
      }
    }
    for (const [id, family] of families.entries()) {
      const refusal = unreadable.get(family);
      const home = this.entryOf(family.file).parsed;
      if (refusal) this.left.push({ ...family, refusal });
      else if (home) {
        const { absent, isAsync } = family;
        this.conversions.set(family, { id, absent, isAsync, option: this.options.optionOf(home) });
      }
    }
  }

  /** The families that are still to be converted. */
  get converted(): Family[] {
    return [...this.conversions.keys()];
  }

  familyOf({ id }: Conversion): Family {
    return this.families[id] as Family;
  }

  leave(family: Family, refusal: Refusal): void {
    if (!this.conversions.delete(family)) return;
    this.left.push({ ...family, refusal });
    for (const { file } of [...family.signatures, ...family.calls]) outdate(this.entryOf(file));
  }

  /** Has the calls of a rewrite unwrapped one by one. False if that leaves nothing to try. */
  unjoin(file: CheckedFile, { joins }: Rewrite): boolean {
    const entry = this.entryOf(file);
    const { size } = entry.unjoinable;
    for (const call of joins) entry.unjoinable.add(call.range[1]);
    if (entry.unjoinable.size > size) outdate(entry);
    return joins.length > 0 && !entry.plan;
  }

  /** How many of a family's calls go on with the Option. */
  joinedCallsOf({ calls }: Family): number {
    return calls.filter(({ file, node }) => this.entryOf(file).joined?.has(node.end)).length;
  }

  /** Leaves out whatever cannot be planned or written, and gives the edits for the rest. */
  settle(): EditedFile[] {
    const entries = [...this.entries.values()].filter(({ parsed }) => parsed);
    const isOutdated = (): boolean => entries.some(({ plan }) => !plan);
    do {
      while (isOutdated()) {
        for (const entry of entries) this.replan(entry);
        if (!isOutdated()) this.leaveUnwanted();
      }
      for (const entry of entries) this.write(entry);
    } while (isOutdated());
    return entries.flatMap((entry) => this.editedFileOf(entry));
  }

  /** The edits that some of the families would make alone. The plan stays as it is. */
  editsOnlyFor(families: ReadonlySet<Family>): EditedFile[] {
    return [...this.entries.values()].flatMap((entry) => {
      const plan = this.planOf(entry, (family) => families.has(family));
      return plan ? this.editedFileOf({ ...entry, plan, spliced: this.splice(plan) }) : [];
    });
  }

  private entryOf(file: CheckedFile): Entry {
    const entry = this.entries.get(file) ?? {
      file,
      signatures: [],
      calls: [],
      unjoinable: new Set(),
    };
    this.entries.set(file, entry);
    return entry;
  }

  /** Gives why the file cannot be rewritten, if so. */
  private parse(entry: Entry): string | undefined {
    const { path, source, types } = entry.file;
    try {
      // The compiler decodes UTF-16, so only the file itself shows it.
      requireUtf8(path, readText(path).text);
      const load = { table: () => tableAsked(path, this.flags, this.warn), types: () => types };
      entry.parsed = lintedFileOf(path, source.text, load) as TypedFile;
      return undefined;
    } catch (error) {
      const reason = reasonToSkip(error);
      if (reason !== undefined) return `the file ${reason}`;
      if (error instanceof InputError && !(error instanceof WrongUse)) return error.message;
      throw error;
    }
  }

  private planOf(
    entry: Entry,
    includes: (family: Family) => boolean = () => true,
  ): Plan | undefined {
    const active = <Node>(
      list: readonly { node: Node; family: Family }[],
    ): { node: Node; conversion: Conversion }[] =>
      list.flatMap(({ node, family }) => {
        const conversion = includes(family) && this.conversions.get(family);
        return conversion ? { node, conversion } : [];
      });
    const { parsed, signatures, calls, unjoinable } = entry;
    return (
      parsed &&
      planFile(parsed, { signatures: active(signatures), calls: active(calls), unjoinable })
    );
  }

  private replan(entry: Entry): void {
    const plan = entry.plan ? undefined : this.planOf(entry);
    if (!plan) return;
    entry.plan = plan;
    const goingOn = [...plan.joined].filter((call) => !plan.onlyUnwrapped.has(call));
    entry.joined = new Set(goingOn.map(({ range }) => range[1]));
    for (const { conversion, position, reason } of plan.obstacles) {
      this.leave(this.familyOf(conversion), {
        reason,
        place: placeAt(entry.file.source, position),
      });
    }
  }

  private leaveUnwanted(): void {
    const unwanted = this.converted.filter(
      (family) => !family.isNamed && this.joinedCallsOf(family) * 2 < family.calls.length,
    );
    const refusals = unwanted.map((family): [Family, Refusal] => {
      const call = family.calls.find(({ file, node }) => !this.entryOf(file).joined?.has(node.end));
      const place = call ? placeAt(call.file.source, call.node.getStart()) : family.place;
      const { length } = family.calls;
      return [
        family,
        {
          reason: "unwrapped",
          place,
          detail: `${length - this.joinedCallsOf(family)} of ${length}`,
        },
      ];
    });
    for (const [family, refusal] of refusals) this.leave(family, refusal);
  }

  private splice(plan: Plan): Spliced {
    return editsOf(plan, (option) => this.options.spellingFor(plan.file, option));
  }

  private write(entry: Entry): void {
    if (!entry.plan || entry.spliced) return;
    const { failed } = (entry.spliced = this.splice(entry.plan));
    for (const rewrite of failed) {
      if (this.unjoin(entry.file, rewrite)) continue;
      const place = placeAt(entry.file.source, rewrite.range[0]);
      this.leave(this.familyOf(rewrite.conversion), { reason: "unwritable", place });
    }
  }

  private editedFileOf({ file, plan, spliced }: Entry): EditedFile[] {
    if (!plan || !spliced || spliced.edits.length === 0) return [];
    const declared = [...plan.results.values()].map(({ conversion }) => conversion.option);
    const options = new Set([...declared, ...spliced.imported]);
    const choices = [...options].map((option) => this.options.choiceFor(plan.file, option));
    return [{ file, edits: spliced.edits, rewrites: plan.rewrites, choices }];
  }
}

function outdate(entry: Entry): void {
  entry.plan = entry.spliced = undefined;
}
