// Native sets and maps that are keyed by IDs.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Call, isDeclaredIn, lastNameOf, unwrap } from '../callee.js'
import { bothIds, casesOf, isId, isOpen, keysOf, mayBeId } from '../idTypes.js'
import type { Linter } from './findings.js'

const KEYED = 'has get set add delete getOrInsert getOrInsertComputed'.split(' ')

const isNative = ({ program }: Linter, type: ts.Type): boolean => {
  const file = type.getProperty('has')?.declarations?.[0]?.getSourceFile()
  return file !== undefined && program.isSourceFileDefaultLibrary(file)
}

/** `new Map()` has keys of type `any`, so the type that it is assigned to counts as well. */
const isKeyedById = (linter: Linter, call: Call): boolean => {
  const wanted = linter.wantedAt(call)
  const own = keysOf(linter, linter.typeOf(call))
  const keys = wanted && own.some((key) => isOpen(linter, key)) ? keysOf(linter, wanted) : own
  return keys.some((key) => mayBeId(linter, key))
}

/** fp-ts finds a key by the `Eq` that it was given. A native lookup is reported where it is made. */
const isEmptyForFpTs = (linter: Linter, node: TSESTree.NewExpression): boolean => {
  const { parent } = node
  if (node.arguments.length > 0 || parent.type !== 'CallExpression') return false
  const isPiped = lastNameOf(parent.callee) === 'pipe' && parent.arguments[0] === node
  const taker = isPiped ? parent.arguments.at(1) : parent.callee
  return taker !== undefined && isDeclaredIn(linter, linter.typeOf(taker), 'fp-ts')
}

export const checkNew = (linter: Linter, node: TSESTree.NewExpression): void => {
  if (!isNative(linter, linter.typeOf(node)) || !isKeyedById(linter, node)) return
  if (!isEmptyForFpTs(linter, node)) linter.report(node, 'keyed')
}

/**
 * immer's `Draft` and Vue's `reactive` give our collections the types of native ones, with keys that
 * are mapped copies of the IDs' types. Then only a property's declaration tells which it is.
 */
const mayBeOurs = (
  linter: Linter,
  receiver: TSESTree.Node,
  keys: ReadonlyArray<ts.Type>,
): boolean => {
  const { checker } = linter
  const ids = keys.flatMap((key) => casesOf(linter, key)).filter((key) => isId(linter, key))
  if (ids.length === 0 || ids.some((id) => id.getSymbol()?.name !== '__type')) return false
  const declarations = checker.getSymbolAtLocation(linter.tsNode(receiver))?.declarations ?? []
  const declared = receiver.type === 'MemberExpression' ? declarations : []
  return !declared.some((each) => isNative(linter, checker.getTypeAtLocation(each)))
}

/** Checks a call of the method `what`, which the caller knows to be the platform's own. */
export const checkKeyMethod = (
  linter: Linter,
  call: TSESTree.CallExpression,
  member: TSESTree.MemberExpression,
  what: string,
): void => {
  if (what === 'groupBy' && isKeyedById(linter, call)) linter.report(call, 'keyed')
  if (!KEYED.includes(what) || call.arguments.length === 0) return
  const keys = keysOf(linter, linter.typeOf(member.object))
  const given = linter.typeOf(call.arguments[0])
  if (!keys.some((key) => bothIds(linter, key, given))) return
  if (!mayBeOurs(linter, unwrap(member.object), keys)) linter.report(call, 'keyed')
}
