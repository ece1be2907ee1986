import ts from 'typescript';

/**
 * A program in which each of our files holds just its declarations, as a user's compiler would see them: with
 * inferred types written out, and without what is marked `@internal`. It takes seconds where tsup takes minutes.
 */
export function declarationProgram(entryFiles: string[], given: ts.CompilerOptions): ts.Program {
  const options = {
    ...given,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const sources = ts.createProgram(entryFiles, options);
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, version) => {
    const source = sources.getSourceFile(name);
    if (!source || source.isDeclarationFile) return source;
    let text = '';
    const keep = (_name: string, emitted: string) => {
      text = emitted;
    };
    const [failure] = sources.emit(source, keep, undefined, true).diagnostics;
    if (failure) throw new Error(ts.formatDiagnostic(failure, host));
    return ts.createSourceFile(name, text, version, true);
  };
  return ts.createProgram(entryFiles, options, host);
}
