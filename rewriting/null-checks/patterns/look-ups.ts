import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../../../analysis/memoize.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { type Variable, variableOf } from "../../../analysis/syntax/bindings.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { applyEdits } from "../../../analysis/syntax/snippets.js";
import { siblingsOf, statementsOf } from "../../../analysis/syntax/statements.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Replacement } from "../../chains/draft.js";
import { thrownBy } from "../../chains/outcomes.js";
import type { Context } from "../context.js";
import type { Declaration } from "../reading/clauses.js";
import { type Head, headAt } from "../reading/heads.js";
import { areAlike, type Ladder, laddersAt } from "../reading/ladder.js";
import { type Link, linksOf } from "../reading/links.js";
import { requireBenefit } from "../taste/benefit.js";
import { type Candidate, readingOf, variantsOf } from "./candidates.js";
import type { Site } from "./site.js";
import { asBinding } from "./statements.js";

/** `const team = teams.get(id); if (!team) throw error;` */
interface LookUp {
  readonly declaration: Declaration;
  readonly guard: TSESTree.IfStatement;
  readonly ladder: Ladder;
  readonly link: Link;
}

function lookUpAt(source: Source, statement: TSESTree.Node): LookUp | undefined {
  const head = headAt(source, statement, false);
  const [declaration] = head?.declarations ?? [];
  const guard = head?.skipsDefault ? undefined : head?.branching;
  if (!declaration || guard?.type !== "IfStatement" || guard.alternate) return undefined;
  const [ladder] = laddersAt(source, [statement, guard], undefined);
  if (!ladder || !thrownBy(ladder.failure)) return undefined;
  const { links } = linksOf(source, variantsOf(source, ladder)[0]?.clauses ?? []);
  const link = links.at(-1);
  return link?.declaration?.node === statement ? { declaration, guard, ladder, link } : undefined;
}

interface Block {
  /** Look-ups that follow each other directly, by the statement that starts them. */
  readonly rows: ReadonlyMap<TSESTree.Node, readonly LookUp[]>;
  /** Those that use the value of another, or whose value another uses. */
  readonly linked: ReadonlySet<LookUp>;
}

const lookUpsIn = memoize((source: Source) =>
  memoize((list: readonly TSESTree.Node[]): Block => {
    const rows = new Map<TSESTree.Node, LookUp[]>();
    const linked = new Set<LookUp>();
    const byVariable = new Map<Variable | undefined, LookUp>();
    let row: LookUp[] = [];
    for (const [index, statement] of list.entries()) {
      const lookUp = lookUpAt(source, statement);
      if (!lookUp) continue;
      if (row.length === 0 || row.at(-1)?.guard !== list[index - 1])
        rows.set(statement, (row = []));
      row.push(lookUp);
      for (const node of descendantsOf(lookUp.declaration.init)) {
        const earlier = byVariable.get(variableOf(source, node));
        if (earlier) linked.add(earlier).add(lookUp);
      }
      byVariable.set(variableOf(source, lookUp.declaration.id), lookUp);
    }
    return { rows, linked };
  }),
);

/**
 * A ladder of look-ups that each throw an error of their own. Each becomes a declaration that ends
 * in `orElseThrow`. Those that follow each other directly are rewritten together or not at all.
 */
export function lookUpSiteAt(
  context: Context,
  { declarations, branching }: Head,
): (Site & { readonly throwsAlike: boolean }) | undefined {
  const { source, options } = context;
  const first = declarations.at(-1)?.node;
  if (!first || branching.type !== "IfStatement" || !thrownBy(statementsOf(branching.consequent)))
    return undefined;
  const { rows, linked } = lookUpsIn(source)(siblingsOf(first).list);
  const row = rows.get(first);
  if (!row?.some((it) => linked.has(it)) || linked.size < options.minChecks) return undefined;
  const error = statementsOf(branching.consequent);
  return {
    checks: row.flatMap(({ link }) => link.checks[0]?.node ?? []),
    attempts: [0, -1].map((variant) => () => rewrite(context, row, variant)),
    throwsAlike:
      row.length > 1 && row.every(({ ladder }) => areAlike(source, ladder.failure, error)),
  };
}

/** `variant` says which of each ladder's variants to take: the first, or the one as written. */
function rewrite(context: Context, row: readonly LookUp[], variant: number): Replacement {
  const { source } = context;
  if (row.length > MAX_CHECKS) refuse("too-long");
  const edits = row.map(({ declaration: { node }, guard, ladder }) => {
    const { list, index } = siblingsOf(guard);
    const chosen = variantsOf(source, ladder).at(variant) ?? ladder;
    const candidate: Candidate = {
      code: [node, guard],
      branching: guard,
      range: [node.range[0], guard.range[1]],
      rungs: [{ ...chosen, success: list.slice(index + 1) }],
      inner: [],
      implied: undefined,
    };
    const reading = readingOf(context, candidate, 1) ?? refuse("jump");
    const edit = asBinding(context, reading) ?? refuse("clumsy");
    requireBenefit(context, reading, "binding", edit);
    return edit;
  });
  const range: Range = [edits[0]?.range[0] ?? 0, edits.at(-1)?.range[1] ?? 0];
  return {
    range,
    text: applyEdits(source.text.slice(...range), edits, range[0]),
    imports: edits.flatMap(({ imports }) => imports),
  };
}
