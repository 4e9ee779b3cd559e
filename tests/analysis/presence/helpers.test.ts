import { gets } from "./marked-cases.js";

const HAS = "const has = (o: O) => o.isPresent();";
const DEMAND = "function demand(o: O) { if (o.isEmpty()) throw new Error(); }";

gets("what a helper's result proves", [
  `${HAS} if (has(a)) a.get(); else a.«get»();`,
  `${HAS} if (has(a)) b.«get»();`,
  `${HAS} if (has(a) === false) return; a.get();`,
  `${HAS} const ok = has(box.o); if (ok) box.o.get();`,
  `${HAS} if (has(a.filter(work))) a.get();`,
  `${HAS} if (has(a)) { a = find(); a.«get»(); }`,
  "const has = (o: any) => o.isPresent(); if (has(a)) a.get();",
  "const lacks = (o: O) => !o.isPresent(); if (lacks(a)) return; a.get();",
  "const weak = (o: O, or: boolean) => or || o.isPresent(); if (weak(a, flag)) a.«get»(); if (weak(b, false)) b.get();",
  "const big = (o: O) => o.isPresent() && work(); if (big(a)) a.get(); if (!big(b)) b.«get»();",
  "const any = (x: O, y: O) => x.isPresent() || y.isPresent(); if (any(a, b) && a.isEmpty()) b.get();",
  "function big(o: O) { if (o.isEmpty()) return; return o.get() > 1; } if (big(a)) a.get();",
  "const ready = ({ inner }: typeof box) => inner.o.isPresent(); if (ready(box)) box.inner.o.get() + box.o.«get»();",
  "const at = (list: O[], n: number) => list[n].isPresent(); if (at(xs, i) && at(xs, 0)) xs[i].get() + xs[0].get() + xs[1].«get»();",
  "const all = (list: O[]) => list.every((o) => o.isPresent()); if (all(xs)) xs.map((o) => o.get());",
  "const ready = () => a.isPresent(); if (ready()) a.get();",
  "function has(this: void, o: O) { return o.isPresent(); } if (has(a)) a.get();",
  "function has(o: O) { o = find(); return o.isPresent(); } if (has(a)) a.«get»();",
  "let has = (o: O) => o.isPresent(); has = () => true; if (has(a)) a.«get»();",
  "const has = async (o: O) => o.isPresent(); if (await has(a)) a.get(); if (has(b) as unknown) b.«get»();",
  "const second = (x: O, y: O) => y.isPresent(); if (second(...([a] as [O]), b) && second(c, a)) c.«get»();",
  "const first = (x: O, y: O) => x.isPresent(); if (first(a, (a = find()))) a.«get»();",
  `${HAS} const guards = { has }; if (guards.has(a)) a.get();`,
  `${HAS} const known = (o: O) => has(o); xs.filter(known).map((o) => o.get());`,
]);

gets("what a helper's returning proves", [
  `${DEMAND} demand(a); a.get(); b.«get»();`,
  `${DEMAND} if (flag) demand(a); a.«get»();`,
  `${DEMAND} try { demand(a); } catch {} a.«get»();`,
  `${DEMAND} function both(x: O, y: O) { demand(x); demand(y); } both(a, b); a.get() + b.get();`,
  "const valueOf = (o: O) => o.orElseThrow(); const value = valueOf(a); a.get();",
  "function must(why: string, ok: boolean) { if (ok) return; throw new Error(why); } must('', a.isPresent() && b.isPresent()); a.get() + b.get();",
  "function must(o: O) { if (!o) throw 0; if (o.isEmpty()) throw 1; } must(a); a.get();",
  "function warn(o: O) { if (o.isEmpty()) work(); } warn(a); a.«get»();",
  "async function demand(o: O) { if (o.isEmpty()) throw 0; } void demand(a); a.«get»(); await demand(b); b.get();",
  "function* demand(o: O) { if (o.isEmpty()) throw 0; } demand(a); a.«get»();",
  "function fill(it: typeof box) { it.o = Option.of(1); } fill(box); box.o.get();",
  "const fill = () => { a = Option.of(1); }, drop = () => { a = find(); }; fill(); if (flag) return a.get(); drop(); a.«get»();",
]);

gets("a helper's Option", [
  "const one = () => Option.of(1); one().get(); const kept = one(); kept.get();",
  "const some = (): O => (flag ? Option.of(1) : find()); some().«get»();",
  "const orOne = (o: O) => (o.isPresent() ? o : Option.of(1)); orOne(a).get();",
  "const next = (o: O) => o.map((n) => n + 1); if (a.isPresent()) next(a).get(); next(b).«get»();",
  "const big = (o: O) => o.filter(work); if (big(a).isPresent()) a.get();",
  "const one = () => Option.of(1); a.or(one).get(); b.or(find).«get»();",
  "const one = async () => Option.of(1); (await one()).get();",
]);

const SESSION = "class S { o: O = find(); isOpen() { return this.o.isPresent(); }";

gets("methods", [
  `${SESSION} m(other: S) { return this.isOpen() ? this.o.get() + other.o.«get»() : 0; } }`,
  `${SESSION} } const s = new S(); if (s.isOpen()) s.o.get();`,
  `${SESSION} } class T extends S { m() { return this.isOpen() && this.o.get(); } }`,
  `${SESSION} m() { return this.isOpen() && this.o.«get»(); } } class T extends S { isOpen() { return true; } }`,
  `${SESSION} m() { this.isOpen = () => true; return this.isOpen() && this.o.«get»(); } }`,
  `${SESSION} get open() { return this.isOpen(); } m() { const { o } = this; return this.open && this.o.get() + o.get(); } }`,
  `${SESSION} has = () => this.o.isPresent(); m() { return this.has() && this.o.get(); } }`,
  `${SESSION} ensure() { if (!this.isOpen()) this.o = Option.of(1); } m() { this.ensure(); return this.o.get(); } }`,
  `${SESSION} close() { this.o = Option.empty(); } m() { if (this.isOpen()) { this.close(); this.o.«get»(); } } }`,
  `${SESSION} current() { return this.o; } m() { return this.current().isPresent() && this.current().get(); } }`,
]);

const chainOf = (length) =>
  Array.from(
    { length },
    (_, n) => `const h${n + 1} = (o: O) => ${n ? `h${n}(o)` : "o.isPresent()"};`,
  ).join(" ");

gets("bounds", [
  `${chainOf(5)} if (h5(a)) a.get();`,
  `${chainOf(6)} if (h6(a)) a.«get»();`,
  "function has(o: O): boolean { return flag ? has(o) : o.isPresent(); } if (has(a)) a.«get»();",
  "function all(it: any): boolean { return it.every(all); } if (xs.every(all)) xs[0].«get»();",
]);
