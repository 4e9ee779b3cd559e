import { nameOf } from "../../../analysis/libraries/library.js";
import type { Role } from "../../../analysis/libraries/roles.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";
import type { Call } from "./layout.js";

export function has({ target }: Context, role: Role): boolean {
  return nameOf(target.library, role) !== undefined;
}

/** Runs one callback or the other, and gives its result untouched. */
export function fold(context: Context, onEmpty: Snippet, onPresent: Snippet): Call {
  const args = [onEmpty, onPresent];
  if (has(context, "fold")) return { role: "fold", args };
  const { cases } = context.target.library;
  return cases
    ? { role: "match", args, keys: [cases.onEmpty, cases.onPresent] }
    : refuse("library");
}

/** The role that runs an effect and ignores what its callback returns, if the library has one. */
export function effectRoleOf(context: Context): Role | undefined {
  return (["ifPresent", "peek"] as const).find((role) => has(context, role));
}

export function runEither(
  context: Context,
  onPresent: Snippet,
  onEmpty: Snippet | undefined,
): Call {
  const role = effectRoleOf(context);
  if (!onEmpty)
    return role ? { role, args: [onPresent] } : fold(context, () => "() => {}", onPresent);
  return has(context, "ifPresentOrElse")
    ? { role: "ifPresentOrElse", args: [onPresent, onEmpty] }
    : fold(context, onEmpty, onPresent);
}

/** The call that tests for presence or for emptiness, and what stands before the chain. */
export function presenceTest(context: Context, isPresent: boolean): { call: Call; before: string } {
  const role = isPresent || !has(context, "isEmpty") ? "isPresent" : "isEmpty";
  return { call: { role, args: [] }, before: !isPresent && role === "isPresent" ? "!" : "" };
}
