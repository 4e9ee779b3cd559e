import type { Library } from "./library.js";
import { lookAlikesIn } from "./look-alikes.js";
import { packageOf } from "./packages.js";
import { EJECTED_MARK, PACKAGE_NAME } from "./rows/bundled.js";
import { fitsVersion } from "./table.js";

/** The rows whose declarations a file may hold: those of the table, and any look-alike class. */
export function librariesDeclaredIn(
  table: readonly Library[],
  path: string,
  text: string,
): readonly Library[] {
  const known = rowsClaiming(table, path, text);
  const isKnown = ({ name }: Library): boolean => known.some(({ types }) => types.includes(name));
  return [...known, ...lookAlikesIn(path, text).filter((it) => !isKnown(it))];
}

/** A row claims a file by where it lies, or by the mark that `eject` left in it. */
function rowsClaiming(table: readonly Library[], path: string, text: string): readonly Library[] {
  const isEjected = text.includes(PACKAGE_NAME) && EJECTED_MARK.test(text);
  const owner = packageOf(path);
  const portablePath = path.replaceAll("\\", "/");
  return table.filter((library) => {
    if (isEjected && library.package === PACKAGE_NAME) return true;
    if (library.package === undefined) {
      const isAnyOwnFile = !library.files && !portablePath.includes("/node_modules/");
      return isAnyOwnFile ? declaresTypeOf(library, text) : library.files?.test(portablePath);
    }
    if (!isOwnedBy(library.package, owner?.name)) return false;
    return (library.files?.test(portablePath) ?? true) && fitsVersion(library, owner?.version);
  });
}

export function declaresTypeOf({ types }: Pick<Library, "types">, text: string): boolean {
  const names = types.join("|").replaceAll("$", "\\$");
  return new RegExp(
    `\\b(class|interface|type)\\s+(${names})\\s*([<={]|extends\\b|implements\\b)`,
  ).test(text);
}

function isOwnedBy(name: string, owner: string | undefined): boolean {
  if (!owner?.startsWith("@types/")) return owner === name;
  return owner === `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
