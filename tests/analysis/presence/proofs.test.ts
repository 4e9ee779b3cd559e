import { gets } from "./marked-cases.js";

gets("a value that is not the default", [
  "if (a.map((n) => n > 1).orElse(false)) a.get(); else a.«get»();",
  "if (a.map((n) => n > 1).orElse(true)) a.«get»(); else a.get();",
  "if (a.map((n) => n > 1).orElseGet(() => false) === true) a.get();",
  "if (a.fold(() => false, (n) => n > 1)) a.get();",
  "if (a.fold(() => flag, (n) => n > 1)) a.«get»();",
  "if (a.orElse(null) !== null) a.get();",
  "if (a.orElse(null) !== undefined) a.«get»();",
  "if (a.orElse(undefined) == null) return; a.get();",
  "if (a.orElse(0) === 5) a.get(); if (b.orElse(5) === 5) b.«get»();",
  "if (a.orElse(0) > 0) a.get(); if (0 <= b.orElse(0)) b.«get»(); if (c.orElse(-1) >= 0) c.get();",
  "const value = a.orElse(null); work(); if (value !== null) a.get(); if (value) a.get();",
  "const value = a.orElse(null); a = find(); if (value !== null) a.«get»();",
  "const adult = a.map((n) => n > 17).orElse(false); if (adult) work(() => a.get());",
  "if (a.orElse(null)?.toFixed()) a.get();",
  "if (maybe?.orElse(null) !== null) maybe!.«get»();",
]);

gets("equality", [
  "if (a.equals(Option.of(1))) a.get(); else a.«get»();",
  "if (Option.of(1).equals(a)) a.get();",
  "if (a.equals(b)) a.«get»();",
  "if (b.isPresent() && a.equals(b)) a.get();",
  "if (!a.equals(Option.empty())) a.get();",
  "if (a !== Option.empty<number>()) a.«get»();",
]);

gets("combinations", [
  "if (Option.sequence([a, b]).isPresent()) a.get() + b.get() + c.«get»();",
  "if (Option.sequence([a, b]).isEmpty()) a.«get»();",
  "const all = Option.sequence(xs); if (all.isPresent()) xs.map((o) => o.get());",
]);

gets("expectations", [
  "expect(a.isEmpty()).not.toBe(true); expect(b.isPresent()).not.toBeFalsy(); a.get() + b.get();",
  "expect(a.isPresent()).to.be.true; expect(b.isEmpty(), 'why').to.not.be.ok; a.get() + b.get();",
  "expect(a.isPresent()).to.equal(true); expect(b.isEmpty()).to.be.false; a.get() + b.get();",
  "expect(a.isPresent()).to.not.be.true; a.«get»();",
  "(a.isPresent() as any).should.be.true; a.get();",
  "expect(a.isPresent()).toBeTruthy; expect(b.isPresent()).toBeDefined(); a.«get»() + b.«get»();",
  "expect(a.isPresent()).resolves.toBe(true); a.«get»();",
  "expect(a).toEqual(Option.of(1)); expect(b).to.deep.equal(Option.of(1)); a.get() + b.get();",
  "expect(a).not.toEqual(Option.empty()); expect(b).not.toBe(Option.empty()); a.get() + b.«get»();",
  "expect(a.orElse(null)).not.toBeNull(); expect(b.orElse(null)).toBeDefined(); a.get() + b.«get»();",
  "assert.notEqual(a.isEmpty(), true); assert.deepStrictEqual(b, Option.of(1)); a.get() + b.get();",
  "expect(a.«get»()).toBe(1);",
]);

gets("conditions that cover the empty case together", [
  "if (a.isEmpty() && i === 1) return; if (a.isEmpty() && i !== 1) return; a.get();",
  "if (a.isEmpty() && i === 1) return; if (a.isEmpty() && i === 2) return; a.«get»();",
  "if (a.isEmpty() && i === 1) return; i++; if (a.isEmpty() && i !== 1) return; a.«get»();",
  "if (a.isEmpty() && i > 0) return; if (a.isEmpty() && 0 >= i) return; a.get();",
  "if (a.isEmpty() && i > 0) return; if (a.isEmpty() && i < 0) return; a.«get»();",
  "if (a.isEmpty() && i === 1) return; switch (i) { case 1: return a.get(); default: return a.«get»(); }",
  "if (i === xs.length) a = Option.of(1); if (i === xs.length) a.get();",
  "const found = a.isPresent(); if (!found && flag) work(); else if (!found && !flag) work(); else a.get();",
]);

gets(
  "conditions that cover a type",
  [
    "const kind = flag ? 'x' : 'y'; if (a.isEmpty() && kind === 'x') return; if (a.isEmpty() && kind === 'y') return; a.get();",
    "enum Kind { X, Y } const kind = i as Kind; if (a.isEmpty() && kind === Kind.X) return; if (a.isEmpty() && kind === Kind.Y) return; a.get();",
    "const kind = 'x' as 'x' | 'y' | 'z'; if (a.isEmpty() && kind === 'x') return; if (a.isEmpty() && kind === 'y') return; a.«get»();",
  ],
  ["typed"],
);

gets("signals that are declared as such", [
  "type Signal<T> = () => T; class A { user!: Signal<O>; m() { return this.user().isPresent() ? this.user().get() : this.user().«get»(); } }",
]);

const SIGNALS = [
  "type Signal<T> = () => T; type Accessor<T> = () => T;",
  "interface WritableSignal<T> extends Signal<T> { set(value: T): void; update(f: (value: T) => T): void }",
  "const signal = <T,>(value: T) => value as WritableSignal<T>, computed = <T,>(f: () => T) => f as Signal<T>;",
  "const user = signal(a), id = signal(1), busy = signal(false), found = computed(() => xs[id()]);",
].join(" ");

gets(
  "signals",
  [
    "if (user().isPresent()) { work(); busy.set(true); user().get(); }",
    "if (user().isPresent()) { user.set(b); user().«get»(); }",
    "if (user().isPresent()) { user.update(find); user().«get»(); }",
    "user.set(Option.of(1)); user().get();",
    "if (user().isPresent()) work(() => user().«get»());",
    "if (found().isPresent()) { busy.set(true); found().get(); id.set(2); found().«get»(); }",
    "const reset = () => user.set(b); if (user().isPresent()) { reset(); user().«get»(); }",
    "class A { user = signal(a); m() { return this.user().isPresent() ? this.user().get() : 0; } }",
    "const [name, setName] = [] as unknown as [Accessor<O>, (o: O) => void]; if (name().isPresent()) { name().get(); setName(b); name().«get»(); }",
    "const it = {} as { getValue(): O; next(o: O): void; subscribe(): void }; if (it.getValue().isPresent()) { it.getValue().get(); it.next(b); it.getValue().«get»(); }",
    "const next = {} as () => O; if (next().isPresent()) next().«get»();",
  ].map((code) => `${SIGNALS} ${code}`),
  ["typed"],
);
