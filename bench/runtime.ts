import { Maybe } from "purify-ts";
import { Bench } from "tinybench";
// The built package, as users load it.
import { Option } from "eslint-plugin-optional/runtime";

import { median } from "./measure.js";

interface User {
  address: { city: { name: string | null } | null } | null;
}

export interface RuntimeComparison {
  peer: string;
  /** The median, over the rounds, of our time divided by the peer's. */
  ratio: number;
  ourNanoseconds: number;
  peerNanoseconds: number;
}

const ROUNDS = 5;
const FALLBACK = "unknown";

// Absence at each depth, and presence as often as all of those together.
const USERS = Array.from({ length: 1024 }, (_, index): User | null => {
  const absent = [null, { address: null }, { address: { city: null } }];
  if (index % 8 < absent.length) return absent[index % 8] ?? null;
  return { address: { city: { name: index % 8 === 3 ? null : `city ${index}` } } };
});

// Each has a loop of its own: a shared loop would call three functions from one place, which
// stops the engine from inlining any. The sum keeps it from dropping the work.
const CONTENDERS = {
  Option(): number {
    let letters = 0;
    for (const user of USERS) {
      letters += Option.ofNullable(user)
        .map((user) => user.address)
        .map((address) => address.city)
        .map((city) => city.name)
        .orElse(FALLBACK).length;
    }
    return letters;
  },
  "purify-ts"(): number {
    let letters = 0;
    for (const user of USERS) {
      letters += Maybe.fromNullable(user)
        .chainNullable((user) => user.address)
        .chainNullable((address) => address.city)
        .chainNullable((city) => city.name)
        .orDefault(FALLBACK).length;
    }
    return letters;
  },
  "native ?."(): number {
    let letters = 0;
    for (const user of USERS) letters += (user?.address?.city?.name ?? FALLBACK).length;
    return letters;
  },
};

/** Times a chain of three steps with Option and with each peer, in turn, in this process. */
export function benchRuntime(): RuntimeComparison[] {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    Option: nanosecondsPerChain(CONTENDERS.Option),
    "purify-ts": nanosecondsPerChain(CONTENDERS["purify-ts"]),
    "native ?.": nanosecondsPerChain(CONTENDERS["native ?."]),
  }));
  return (["purify-ts", "native ?."] as const).map((peer) => ({
    peer,
    ratio: median(rounds.map((round) => round.Option / round[peer])),
    ourNanoseconds: median(rounds.map((round) => round.Option)),
    peerNanoseconds: median(rounds.map((round) => round[peer])),
  }));
}

function nanosecondsPerChain(contender: () => number): number {
  const expected = CONTENDERS["native ?."]();
  const bench = new Bench({ time: 200, throws: true }).add("chain", () => {
    if (contender() !== expected) throw new Error(`${contender.name} gives another result`);
  });
  const result = bench.runSync()[0]?.result;
  if (result?.state !== "completed") throw new Error(`${contender.name} did not finish`);
  return (result.latency.p50 * 1e6) / USERS.length;
}
