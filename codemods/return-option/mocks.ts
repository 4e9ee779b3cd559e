import type * as ts from "typescript";
import { loadTypeScript } from "../host/compiler.js";
import { declarationsOf, propertyOf } from "./declarations.js";
import { refusal } from "./reasons.js";
import type { Search } from "./reference-index.js";

const MOCKING_CALL = /(^|\.)(spyOn|stub|spy|mocked|mock|method|replace\w*|when|expect|verify)$/;
const MOCK_CONTROL = /^(mock\w*|returns|resolves|rejects|callsFake|and|restore)$/;
const MOCK_FUNCTION =
  /^(\w+\.)?(jest|vi|sinon|mock|jasmine|td)\.(fn|stub|spy|fake|createSpy|func)\b/;
const MODULE_MOCK =
  /^((jest|vi)\.(mock|doMock|setMock|unstable_mockModule|createMockFromModule)|(\w+\.)?mock\.module|td\.replace(Esm)?)$/;

export function isMockingCall(call: ts.CallExpression): boolean {
  return MOCKING_CALL.test(call.expression.getText());
}

/** `vi.mocked(find)`, `find.mockReturnValue(...)` or `store.load = vi.fn()`, around a use of a function. */
export function isMockedAt(node: ts.Node): boolean {
  const ts = loadTypeScript();
  if (ts.isCallExpression(node)) return isMockingCall(node);
  if (ts.isPropertyAccessExpression(node)) return MOCK_CONTROL.test(node.name.text);
  return ts.isBinaryExpression(node) && MOCK_FUNCTION.test(node.right.getText());
}

/** `{ load: vi.fn() }` stands in for the member of the type that it is given as, or else for any. */
export function noteLiteralMock({ index, file }: Search, name: string, member: ts.Node): void {
  const { ts, checker } = file.types;
  if (!ts.isPropertyAssignment(member) || !MOCK_FUNCTION.test(member.initializer.getText())) return;
  const expected = checker.getContextualType(member.parent);
  const property = expected && propertyOf(checker, expected, name);
  const declarations = declarationsOf(checker, property).filter((it) => it !== member);
  const found = refusal("mocked", member);
  if (declarations.length > 0) index.refuse(declarations, found);
  else index.addStray(name, { refusal: found, reaches: "member" });
}

/** The functions that a module exports, and the members of the classes and objects that it does. */
function exportedDeclarationsOf(checker: ts.TypeChecker, module: ts.SourceFile): ts.Node[] {
  const ts = loadTypeScript();
  const symbol = checker.getSymbolAtLocation(module);
  return (symbol ? checker.getExportsOfModule(symbol) : []).flatMap((exported) => {
    const target =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(target.flags & ts.SymbolFlags.Value)) return [];
    const instance =
      target.flags & ts.SymbolFlags.Class ? [checker.getDeclaredTypeOfSymbol(target)] : [];
    const members = [checker.getTypeOfSymbol(target), ...instance].flatMap((it) =>
      it.getProperties(),
    );
    return [exported, ...members].flatMap((it) => declarationsOf(checker, it));
  });
}

/** `vi.mock("./users")` replaces all that the module exports. */
export function noteModuleMock({ file, index }: Search, call: ts.CallExpression): void {
  const { ts, checker, program } = file.types;
  const [first] = call.arguments;
  const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
  if (!specifier || !ts.isStringLiteralLike(specifier)) return;
  if (!MODULE_MOCK.test(call.expression.getText())) return;
  const options = program.getCompilerOptions();
  const { resolvedModule } = ts.resolveModuleName(specifier.text, file.path, options, ts.sys);
  const module = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  if (module) index.refuse(exportedDeclarationsOf(checker, module), refusal("mocked", call));
}
