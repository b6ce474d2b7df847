// The declarations of entities in a whole program, of which no two should share a name or a prefix.
import type ts from 'typescript'
import { declaredNameOf, isCall, nameOf } from '../callee.js'
import { kindsOf, memberOf, prefixOf } from '../idTypes.js'
import type { Typed } from '../typed.js'

export interface Declared {
  readonly node: ts.Node
  readonly name: string | undefined
  /** The empty prefix is left out, because it tells no entity from another. */
  readonly prefix: string | undefined
}

/** What a call of `entity` or `textEntity` declares, under whatever name it was imported. */
export const declaredBy = (typed: Typed, node: ts.Node): Declared | undefined => {
  if (!isCall(node) || (nameOf(node.expression) === undefined && !('text' in node.expression)))
    return
  const [signature] = typed.checker.getTypeAtLocation(node.expression).getCallSignatures()
  if (!/^(entity|textEntity)$/.test(declaredNameOf(signature?.declaration) ?? '')) return
  const ids = memberOf(typed, typed.checker.getTypeAtLocation(node), '_A')
  const [kind] = ids ? kindsOf(typed, ids) : []
  return kind && { node, name: kind.entity, prefix: prefixOf(kind) || undefined }
}

const found = new WeakMap<ts.Program, ReadonlyArray<Declared>>()

export const declaredInProgram = (typed: Typed): ReadonlyArray<Declared> => {
  const known = found.get(typed.program)
  if (known !== undefined) return known
  const all: Array<Declared> = []
  const visit = (node: ts.Node): void => {
    const declared = declaredBy(typed, node)
    if (declared !== undefined) all.push(declared)
    node.forEachChild(visit)
  }
  for (const file of typed.program.getSourceFiles()) if (!file.isDeclarationFile) visit(file)
  found.set(typed.program, all)
  return all
}

/** The file's name and the line, as in `ids.ts:3`. */
export const placeOf = ({ node }: Declared): string => {
  const file = node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(node.getStart())
  return `${file.fileName.split('/').slice(-2).join('/')}:${line + 1}`
}
