import { createHash } from "node:crypto";
import type * as ts from "typescript";
import { memoizeInFile } from "../../analysis/memoize.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { loadTypeScript } from "./compiler.js";

export interface ExportedType {
  /** Equal for equal types, also in different programs. */
  readonly fingerprint: string;
  /** Also tells apart the `"a"` that `let x = ...` widens to string from `"a" as const`. */
  readonly withWidening: string | undefined;
  /** Where the export is declared. */
  readonly range: Range;
}

/** Object types without a name are spelled out to this depth, and below it printed. */
const DEEPEST = 8;

/**
 * The types that other files can see of a file, by a name such as `load` or `Store.find`.
 *
 * Types of two programs cannot be compared, and neither can their printed forms: the order of a
 * union depends on what the checker met first, and a class prints as its name whatever its methods
 * return. So each type is spelled out in a fixed order.
 */
export const exportedTypesOf = memoizeInFile(
  (program: ts.Program, path: string): ReadonlyMap<string, ExportedType> => {
    const file = program.getSourceFile(path);
    if (!file) return new Map();
    const [plain, marked] = [false, true].map((marksWidening) =>
      new ExportReader(program.getTypeChecker(), file, marksWidening).read(),
    );
    return new Map(
      [...(plain ?? [])].map(([name, entry]) => [
        name,
        { ...entry, withWidening: marked?.get(name)?.fingerprint },
      ]),
    );
  },
);

type Entry = Pick<ExportedType, "fingerprint" | "range">;

class ExportReader {
  private readonly ts = loadTypeScript();
  private readonly found = new Map<string, Entry>();
  private readonly fingerprints = new Map<ts.Type, string>();
  /** The file's classes, interfaces and aliases that an export leads to, exported or not. */
  private readonly namedTypes = new Set<ts.Symbol>();
  private readonly listed = new Set<ts.Type>();
  /** The object types that are being spelled out. A generic one could lead to new ones forever. */
  private readonly open: (ts.Symbol | undefined)[] = [];

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly file: ts.SourceFile,
    private readonly marksWidening: boolean,
  ) {}

  read(): Map<string, Entry> {
    for (const symbol of this.visibleSymbols()) this.addSymbol(symbol.name, symbol);
    for (const symbol of this.namedTypes) {
      const type = this.checker.getDeclaredTypeOfSymbol(symbol);
      this.add(
        this.checker.getFullyQualifiedName(symbol).replace(/^".*"\./, ""),
        symbol,
        type,
        true,
      );
    }
    return this.found;
  }

  /** A module's exports, or the globals that a script declares. */
  private visibleSymbols(): ts.Symbol[] {
    // `getSymbolAtLocation` gives nothing for a CommonJS module.
    const { symbol, locals } = this.file as { symbol?: ts.Symbol; locals?: ts.SymbolTable };
    return [...((symbol ? symbol.exports : locals)?.values() ?? [])];
  }

  private declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
    return symbol?.declarations?.find((it) => it.getSourceFile() === this.file);
  }

  private addSymbol(name: string, given: ts.Symbol): void {
    const { SymbolFlags } = this.ts;
    const symbol = given.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(given) : given;
    if (!this.declarationOf(symbol)) return;
    if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias)) {
      this.namedTypes.add(symbol);
    }
    if (symbol.flags & SymbolFlags.Namespace) {
      for (const member of symbol.exports?.values() ?? []) {
        if (!(member.flags & SymbolFlags.Value)) this.addSymbol(`${name}.${member.name}`, member);
      }
    }
    if (symbol.flags & SymbolFlags.Value) {
      this.add(name, symbol, this.checker.getTypeOfSymbol(symbol), false);
    }
  }

  /** The members of the file's own classes and objects get entries of their own, to locate a change. */
  private add(name: string, symbol: ts.Symbol, type: ts.Type, isDeclaration: boolean): void {
    const declaration = this.declarationOf(symbol) ?? this.file;
    const range = [declaration.pos, declaration.end] as const;
    const isOwnObject =
      (type.flags & this.ts.TypeFlags.Object) !== 0 &&
      this.declarationOf(type.symbol) !== undefined &&
      (isDeclaration ? type.symbol === symbol : type.symbol.valueDeclaration !== undefined) &&
      (isDeclaration || (!this.targetOf(type) && !type.isClassOrInterface())) &&
      !this.listed.has(type);
    if (!isOwnObject) return this.record(name, range, this.spell(type, isDeclaration));

    this.listed.add(type);
    const members = this.membersOf(type);
    const labels = members.map((member) => this.labelOf(member)).sort();
    this.record(name, range, [...labels, ...this.spellSignatures(type)].join());
    for (const member of members.filter((it) => this.declarationOf(it))) {
      this.addSymbol(`${name}.${this.labelOf(member)}`, member);
    }
    // What is inherited or spread from another file may depend on an inferred type argument.
    const others = members.filter((it) => !this.declarationOf(it));
    this.record(name, range, this.spellMembers(others).join());
  }

  /** A class and its instances share a name, and so do a static member and an instance's. */
  private record(name: string, range: Range, fingerprint: string): void {
    const earlier = this.found.get(name);
    this.found.set(name, { range, fingerprint: `${earlier?.fingerprint ?? ""}${fingerprint};` });
  }

  private fingerprintOf(type: ts.Type): string {
    let fingerprint = this.fingerprints.get(type);
    if (fingerprint === undefined) {
      // A type may contain itself, as in `type Json = string | Json[]`.
      this.fingerprints.set(type, "itself");
      const text = this.spell(type, false);
      fingerprint = text.length > 200 ? createHash("sha256").update(text).digest("base64") : text;
      this.fingerprints.set(type, fingerprint);
    }
    return fingerprint;
  }

  private spell(type: ts.Type, ignoresAlias: boolean): string {
    const all = (types: readonly ts.Type[] = []): string[] =>
      types.map((it) => this.fingerprintOf(it));
    if (type.isUnion()) return `(${[...new Set(all(type.types))].sort().join("|")})`;
    if (type.isIntersection()) return `(${all(type.types).sort().join("&")})`;
    if (type.aliasSymbol && !ignoresAlias) {
      return `${this.nameOf(type.aliasSymbol)}<${all(type.aliasTypeArguments).join()}>`;
    }
    const target = this.targetOf(type);
    if (target) {
      const parameters = this.checker.getTypeArguments(type as ts.TypeReference);
      const { elementFlags, readonly } = target as Partial<ts.TupleType>;
      const name = elementFlags
        ? `${readonly}[${elementFlags.join()}]`
        : this.nameOf(target.symbol);
      return `${name}<${all(parameters.slice(0, target.typeParameters?.length ?? 0)).join()}>`;
    }
    const { symbol, flags } = type;
    if (flags & this.ts.TypeFlags.Object) {
      if (type.isClassOrInterface()) return this.nameOf(symbol);
      const isOfOtherFile =
        symbol?.flags & this.ts.SymbolFlags.Module && !this.declarationOf(symbol);
      if (isOfOtherFile) return `typeof ${this.nameOf(symbol)}`;
      if (this.open.length < DEEPEST && !this.open.includes(symbol)) return this.spellObject(type);
    }
    const text = this.checker.typeToString(type, undefined, this.ts.TypeFormatFlags.NoTruncation);
    const widens = this.marksWidening && type.isLiteral() && type.freshType === type;
    return widens ? `widening ${text}` : text;
  }

  /** `Array` for `string[]`, and `Box` for `Box<number>`. */
  private targetOf(type: ts.Type): ts.GenericType | undefined {
    const { flags, objectFlags, target } = type as ts.TypeReference;
    const isObject = (flags & this.ts.TypeFlags.Object) !== 0;
    return isObject && objectFlags & this.ts.ObjectFlags.Reference ? target : undefined;
  }

  private nameOf(symbol: ts.Symbol): string {
    if (this.declarationOf(symbol)) this.namedTypes.add(symbol);
    return `${symbol.declarations?.[0]?.getSourceFile().fileName}#${symbol.name}`;
  }

  private spellObject(type: ts.Type): string {
    this.open.push(type.symbol);
    const parts = [...this.spellMembers(this.membersOf(type)), ...this.spellSignatures(type)];
    this.open.pop();
    return `{${parts.join()}}`;
  }

  private membersOf(type: ts.Type): ts.Symbol[] {
    const isPrivate = ({ name, valueDeclaration }: ts.Symbol): boolean =>
      name.startsWith("#") ||
      (valueDeclaration !== undefined &&
        (this.ts.getCombinedModifierFlags(valueDeclaration) & this.ts.ModifierFlags.Private) !== 0);
    return this.checker.getPropertiesOfType(type).filter((member) => !isPrivate(member));
  }

  /** The name of a member such as `[Symbol.iterator]` ends in a number that each checker picks. */
  private labelOf({ name, flags }: ts.Symbol): string {
    return (
      name.replace(/^__@(.*)@\d+$/, "[$1]") + (flags & this.ts.SymbolFlags.Optional ? "?" : "")
    );
  }

  private spellMembers(members: readonly ts.Symbol[]): string[] {
    return members
      .map((it) => `${this.labelOf(it)}:${this.fingerprintOf(this.checker.getTypeOfSymbol(it))}`)
      .sort();
  }

  private spellSignatures(type: ts.Type): string[] {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    return [
      ...signatures.map((signature) => {
        const parameters = signature.parameters.map((it) => this.checker.getTypeOfSymbol(it));
        // From TypeScript 5.5, `(user) => user != null` is inferred to narrow its argument.
        const narrowed = this.checker.getTypePredicateOfSignature(signature)?.type;
        const types = [...parameters, signature.getReturnType(), ...(narrowed ? [narrowed] : [])];
        return `(${types.map((it) => this.fingerprintOf(it)).join()})`;
      }),
      ...this.checker
        .getIndexInfosOfType(type)
        .map((it) => `[${this.fingerprintOf(it.keyType)}]:${this.fingerprintOf(it.type)}`),
    ];
  }
}
