import { describe, expect, it } from "vitest";
import { IMPORT, lint } from "../support/lint.js";

const ruleOf = ({ ruleId }) => ruleId.replace("optional/", "");

describe.each(["typed", "untyped"])("%s", (mode) => {
  const PRELUDE = `${IMPORT}declare const o: Option<string>, text: string, maybe: string | undefined;
declare function find(key?: string): Option<string>;
declare function work(): string;
declare function use(value: unknown): void;
`;
  const reportsOn = (code, rules) => lint(PRELUDE + code, { mode, rules }).map(ruleOf);

  // The code, the rule that reports it under `all`, and a rule that gives way to that one.
  it.each([
    ["use(Option.of(maybe).orElse(''));", "no-nullable-of", "no-constant-presence"],
    ["use(Option.of(maybe).isPresent());", "no-nullable-of", "no-constant-presence"],
    ["function f() { return Option.of(maybe); }", "no-nullable-of", "no-always-present-return"],
    ["use(Option.of(text).orElse(work()));", "no-constant-presence", "no-eager-fallback"],
    ["use(o.get() === null);", "no-constant-presence", "no-unchecked-get"],
    ["use(o.get() ?? '');", "no-constant-presence", "no-unchecked-get"],
    ["use(Option.ofNullable(o));", "no-nested-option", "no-needless-of-nullable"],
    ["o.map(find);", "no-unused-option", "no-nested-option"],
    [
      "function f() { return Option.of([1]); }",
      "no-option-of-collection",
      "no-always-present-return",
    ],
    ["const seen = new Set([o, find()]); use(seen);", "no-option-identity"],
    [
      "const seen = new Set<Option<string>>(); seen.add(o);",
      "no-option-identity",
      "no-collection-of-options",
    ],
    [
      "(seen: Set<Option<string>>) => seen.has(o);",
      "no-option-identity",
      "no-collection-of-options",
    ],
    ["use(o.get() + o.get());", "no-unchecked-get"],
    ["use(o.orElseGet(null));", "no-nullable-option"],
    [
      "export function f(): Option<string> | null { return text ? o : null; }",
      "no-nullable-option",
    ],
    ["export function f() { return text ? o : null; }", "no-nullable-option"],
    ["class A { constructor(private o: Option<string>) {} }", "no-option-field"],
    ["const nested: Option<Option<string>> = o.map(find);", "no-nested-option"],
    ["use(o.map((it) => { use(it); }));", "no-unused-option"],
  ])("reports %s once", (code, reporter, yielder = reporter) => {
    expect(reportsOn(code, "all")).toEqual([reporter]);
    expect(reportsOn(code, [yielder])).toEqual([yielder]);
  });

  it("still reports a `get` behind a test that tests nothing", () => {
    expect(reportsOn("if (o) use(o.get());", "all")).toEqual([
      "no-option-truthiness",
      "no-unchecked-get",
    ]);
  });

  it("reports exactly the marked lines of a module under `recommended`", () => {
    const code = `${IMPORT}
declare function nextJob(): Option<number>;
declare function fetchJob(): Promise<Option<number>>;
declare function startJob(): number;
declare function ensure(fact: boolean): asserts fact;
declare function backlog(): Option<ReadonlySet<number>>; // no-option-of-collection

export class Worker {
  constructor(private readonly current: Option<number>) {} // no-option-field

  async resume() {
    if (!this.current.isPresent()) return -1;
    await fetchJob(); // no-unused-option
    return this.current.get();
  }
}

export async function schedule(slot: { job: Option<number> }, ids: [number, ...number[]], id?: number) {
  const [mine, theirs] = [nextJob(), nextJob()];
  const seen: unknown[] = [];
  seen.push(nextJob().get()); // no-unchecked-get
  seen.push((await fetchJob()).get()); // no-unchecked-get
  seen.push(nextJob().isPresent() && nextJob().get()); // no-unchecked-get
  seen.push(mine.isEmpty() || mine.get() > 3);
  seen.push(mine.isPresent() && theirs.get()); // no-unchecked-get
  seen.push(nextJob().orElseThrow(() => new Error("idle")));
  seen.push(new Map([[1, "first"]]).get(1));
  seen.push(Option.of(id)); // no-nullable-of
  seen.push(undefined === nextJob()); // no-nullable-option
  seen.push(nextJob() && "busy"); // no-option-truthiness
  seen.push(nextJob().isEmpty ? "idle" : "busy"); // no-option-truthiness
  seen.push(nextJob().orElse(startJob())); // no-eager-fallback
  seen.push(nextJob().orElse(ids[0]));
  seen[0] = await fetchJob();
  if (!slot.job.isPresent()) slot.job = Option.of(0);
  return slot.job.get();
}

export function handOver() {
  const from = nextJob();
  const to = nextJob();
  ensure(from.isPresent());
  ensure(to.isEmpty());
  const job = from.get();
  return job - to.get(); // no-unchecked-get
}
`;
    const marked = code.split("\n").flatMap((line, index) => {
      const rule = /\/\/ (.*)/.exec(line)?.[1];
      return rule ? `${index + 1} ${rule}` : [];
    });
    const reports = lint(code, { mode, rules: "recommended" });
    expect(reports.map((it) => `${it.line} ${ruleOf(it)}`)).toEqual(marked);
  });
});

it("takes the first element of a tuple to be present, by its type", () => {
  const code = `${IMPORT}(ids: [number, ...number[]]) => Option.ofNullable(ids[0]).get();`;
  expect(lint(code, { rules: "recommended" })).toEqual([]);
});
