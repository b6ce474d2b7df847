// lodash and fp-ts, where they compare by identity.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Callee, comesFrom, isDeclaredIn } from '../callee.js'
import { elementsOf, listsIds, literalOf, mayBeId, memberOf, resultsOf } from '../idTypes.js'
import { isUsedOn } from '../instances.js'
import type { Linter } from './findings.js'

const SEARCHES = 'uniq union difference intersection xor without pull includes indexOf'.split(' ')
const BY_KEY = 'uniqBy sortedUniqBy unionBy differenceBy intersectionBy xorBy pullAllBy'.split(' ')

/** What lodash makes of an iteratee: a function's result, or the value at a path. */
const keysBy = (linter: Linter, call: TSESTree.CallExpression): ReadonlyArray<ts.Type> => {
  const iteratee = linter.typeOf(call.arguments[call.arguments.length - 1])
  const path = literalOf(iteratee)?.split('.')
  if (path === undefined) return resultsOf(iteratee)
  const result = linter.typeOf(call)
  const [list = result] = resultsOf(memberOf(linter, result, 'value')) // of a chain
  return elementsOf(linter, list).flatMap(
    (row) =>
      path.reduce<ts.Type | undefined>(
        (type, name) => memberOf(linter, type?.getNonNullableType(), name),
        row,
      ) ?? [],
  )
}

export const checkLodash = (
  linter: Linter,
  call: TSESTree.CallExpression,
  callee: Callee,
): void => {
  const [what] = callee.names
  const isLodash = ['lodash', 'lodash-es'].some((from) => comesFrom(callee, from))
  if (!isLodash || call.arguments.length === 0) return
  if (SEARCHES.includes(what) && listsIds(linter, linter.typeOf(call.arguments[0]))) {
    linter.report(call, 'search', { what })
  } else if (BY_KEY.includes(what) && keysBy(linter, call).some((key) => mayBeId(linter, key))) {
    linter.report(call, 'keyedBy', { what })
  }
}

export const checkEqStrict = (linter: Linter, name: TSESTree.Identifier): void => {
  const { parent } = name
  const node = parent.type === 'MemberExpression' && parent.property === name ? parent : name
  if (parent.type === 'ImportSpecifier' || (parent.type === 'Property' && parent.value !== name))
    return
  const equals = memberOf(linter, linter.typeOf(node), 'equals')
  if (equals === undefined || !isDeclaredIn(linter, equals, 'fp-ts')) return
  if (isUsedOn(linter, node, (type) => mayBeId(linter, type))) {
    linter.report(node, 'strict', { what: name.name })
  }
}
