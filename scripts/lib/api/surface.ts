import ts from 'typescript';

/** All that a package's users can name or reach. */
export interface Surface {
  /** Each entry point's exports, as an `export { … }` would list them. */
  exports: Map<string, string[]>;
  declarations: Declared[];
}

export interface Declared {
  name: string;
  /** Several for an overloaded function. */
  statements: ts.Statement[];
  /** False if it is only mentioned by another. */
  isExported: boolean;
}

/** `entries` maps import specifiers to files. Declarations outside `folder` are another package's. */
export function surfaceOf(program: ts.Program, folder: string, entries: Record<string, string>): Surface {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const found = new Map<ts.Symbol, Declared>();

  function add(symbol: ts.Symbol): Declared | undefined {
    if (found.has(symbol)) return found.get(symbol);
    const statements = (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => isOwnStatement(node, folder));
    if (statements.length === 0) return undefined;
    const declared = { name: symbol.name, statements, isExported: false };
    found.set(symbol, declared);
    statements.forEach(addMentioned);
    return declared;
  }

  function addMentioned(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(resolve(symbol));
    node.forEachChild(addMentioned);
  }

  const exports = new Map<string, string[]>();
  for (const [specifier, file] of Object.entries(entries)) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${specifier} should be built from ${file}, which is no module.`);
    const symbols = checker.getExportsOfModule(module).sort(byName);
    for (const symbol of symbols) {
      const declared = add(resolve(symbol));
      if (declared) declared.isExported = true;
    }
    exports.set(
      specifier,
      symbols.map((symbol) => exportText(symbol, resolve(symbol))),
    );
  }
  return { exports, declarations: [...found.values()].sort(byName) };
}

const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, 'en');

function isOwnStatement(node: ts.Node, folder: string): node is ts.Statement {
  const { parent } = node;
  return !!parent && ts.isSourceFile(parent) && parent.fileName.startsWith(`${folder}/`);
}

function exportText(exported: ts.Symbol, target: ts.Symbol): string {
  const isValue =
    target.flags & ts.SymbolFlags.Value && !exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
  const name = exported.name === target.name ? target.name : `${target.name} as ${exported.name}`;
  return isValue ? name : `type ${name}`;
}
