import { join } from 'node:path'
import { exports as entries } from '../../package.json'
import { root } from './run'

const ts = globalThis.typescript

const paths = Object.entries(entries).flatMap(([entry, target]) =>
  target.import ? [[entry, join(root, target.import.types)]] : [],
)
const program = ts.createProgram(
  paths.map(([, path]) => path),
  { module: ts.ModuleKind.NodeNext, types: [] },
)
const checker = program.getTypeChecker()

const isOurs = ({ declarations = [] }) =>
  declarations.some((each) => each.getSourceFile().fileName.startsWith(join(root, 'dist')))

const membersOf = (symbol) => {
  if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return []
  const statics =
    symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : []
  return [...checker.getDeclaredTypeOfSymbol(symbol).getProperties(), ...statics].filter(
    (member) => isOurs(member) && !/^(_|prototype$)/.test(member.name),
  )
}

const describe = (name, symbol, isMember) => {
  const type = checker.getTypeOfSymbol(symbol)
  const tags = symbol.getJsDocTags(checker)
  const tagged = (tag) => tags.filter((each) => each.name === tag)
  return {
    name,
    comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: tagged('example').map(({ text }) => ts.displayPartsToString(text)),
    isCalled:
      !isMember &&
      (type.getCallSignatures().length > 0 || type.getProperty('decode') !== undefined),
  }
}

/** Each export of each entry point, and each public member, as an editor finds it in the build. */
export const publicNames = paths.flatMap(([entry, path]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .flatMap((exported) => {
      const isPureAlias = exported.flags === ts.SymbolFlags.Alias
      const symbol = isPureAlias ? checker.getAliasedSymbol(exported) : exported
      const name = `${entry} ${exported.name}`
      const members = membersOf(symbol).map((each) => describe(`${name}.${each.name}`, each, true))
      return [describe(name, symbol, false), ...members]
    }),
)
