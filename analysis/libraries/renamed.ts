import { type Form, FORMS, lastSegmentOf, type Library, type Names } from "./library.js";
import { type Role, ROLES, signatureOf } from "./roles.js";

/** The forms that a role takes. One that the model lacks is a method if the model has methods. */
function formsOf(model: Library, role: Role): Form[] {
  if (signatureOf(role).creates) return ["functions"];
  const forms = FORMS.filter((form) => model[form]?.[role]);
  return forms.length > 0 ? forms : [model.methods ? "methods" : "functions"];
}

/** A function may be free or a member of the type's name: both are recognised. */
function spellingsOf(name: string, type: string, isMemberFirst: boolean): string[] {
  if (name.includes(".")) return [name];
  return isMemberFirst ? [`${type}.${name}`, name] : [name, `${type}.${name}`];
}

/** Whether source text has a name where a member or a function could be declared. */
export function mayDeclare(source: string, name: string): boolean {
  return new RegExp(`(?<![.\\w$])${name}\\s*[(<:=?;]`).test(source);
}

/**
 * The names of a team's own type: those of the `model` library, with `renames` in their place.
 * A name that the type's `source` does not declare is left out, so that no rule recommends it.
 */
export function renamed(
  model: Library,
  renames: Names,
  type: string,
  source: string | undefined,
): Record<Form, Names> {
  function namesIn(form: Form): Names {
    const given = (role: Role): readonly string[] | undefined =>
      formsOf(model, role).includes(form) ? renames[role] : undefined;
    // A name that is given a role loses the one that it has in the model.
    const taken = ROLES.flatMap((role) => given(role) ?? []).map(lastSegmentOf);
    const isKept = (name: string): boolean =>
      !taken.includes(name) && (source === undefined || mayDeclare(source, name));
    const names: Names = {};
    for (const role of ROLES) {
      const inherited = model[form]?.[role] ?? [];
      const own = given(role) ?? inherited.map(lastSegmentOf).filter(isKept);
      const isMemberFirst = inherited[0]?.includes(".") ?? false;
      const spelled =
        form === "functions" ? own.flatMap((it) => spellingsOf(it, type, isMemberFirst)) : own;
      if (spelled.length > 0) names[role] = [...new Set(spelled)];
    }
    return names;
  }
  return {
    methods: namesIn("methods"),
    properties: namesIn("properties"),
    functions: namesIn("functions"),
  };
}
