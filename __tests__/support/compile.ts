const { typescript: ts, parsedFiles } = globalThis

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
}

const host = ts.createCompilerHost(OPTIONS)
const parse = host.getSourceFile
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
host.getSourceFile = (path, ...rest) => {
  if (!path.includes('/node_modules/')) return parse(path, ...rest)
  if (!parsedFiles.has(path)) parsedFiles.set(path, parse(path, ...rest))
  return parsedFiles.get(path)
}

/** Compiles as a strict user project would. */
export const compile = (paths) => {
  const program = ts.createProgram(paths, OPTIONS, host)
  return {
    errorsIn: (path) =>
      ts
        .getPreEmitDiagnostics(program, program.getSourceFile(path))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    emit: (path) => program.emit(program.getSourceFile(path)),
  }
}
