// lodash and fp-ts, where they compare by identity.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Callee, comesFrom, isDeclaredIn, lastNameOf } from '../callee.js'
import {
  elementsOf,
  keysOf,
  listsIds,
  literalOf,
  mayBeId,
  memberOf,
  resultsOf,
} from '../idTypes.js'
import type { Linter } from './findings.js'

type Node = TSESTree.Node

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

/** The `A` of an `Eq<A>`. */
const comparedBy = (linter: Linter, eq: ts.Type | undefined): ts.Type | undefined => {
  const first = memberOf(linter, eq, 'equals')?.getCallSignatures()[0]?.parameters[0]
  return first && linter.checker.getTypeOfSymbol(first)
}

/** An ID, a list or a set of IDs, or a function that gives one, as `contramap` takes. */
const bringsIds = (linter: Linter, node: Node): boolean => {
  const type = linter.typeOf(node)
  return [type, ...elementsOf(linter, type), ...keysOf(linter, type), ...resultsOf(type)].some(
    (each) => mayBeId(linter, each),
  )
}

/** What goes in with `node`, and to the function made of it: `f(node)(x)`, or `pipe(x, f(node))`. */
const companionsOf = (node: Node): ReadonlyArray<Node> => {
  const { parent } = node
  if (parent?.type === 'MemberExpression') return companionsOf(parent)
  if (parent?.type !== 'CallExpression') return []
  const { callee, arguments: given } = parent
  if (lastNameOf(callee) === 'pipe') {
    const at = given.findIndex((each) => each === node)
    const next = given[1]?.type === 'CallExpression' ? given[1].arguments : []
    return at === 0 ? next : [given[at - 1]]
  }
  const earlier = callee !== node && callee.type === 'CallExpression' ? callee.arguments : []
  const isCurried =
    parent.parent.type === 'CallExpression' &&
    (parent.parent.callee === parent || lastNameOf(parent.parent.callee) === 'pipe')
  return [...earlier, ...given, ...(isCurried ? companionsOf(parent) : [])]
}

/** `eqStrict` is an `Eq<unknown>`, so what it compares has to be read from around it. */
export const checkEqStrict = (linter: Linter, name: TSESTree.Identifier): void => {
  const { parent } = name
  const node = parent.type === 'MemberExpression' && parent.property === name ? parent : name
  if (parent.type === 'ImportSpecifier' || (parent.type === 'Property' && parent.value !== name))
    return
  const equals = memberOf(linter, linter.typeOf(node), 'equals')
  if (equals === undefined || !isDeclaredIn(linter, equals, 'fp-ts')) return

  // In `struct({ id: eqStrict })`, the type is that of the whole.
  const field = node.parent.type === 'Property' ? node.parent : undefined
  const struct = field?.parent.parent
  const wanted = [
    comparedBy(linter, linter.wantedAt(node)),
    field && struct?.type === 'CallExpression'
      ? memberOf(linter, comparedBy(linter, linter.wantedAt(struct)), lastNameOf(field.key) ?? '')
      : undefined,
  ]
  if (
    wanted.some((type) => type && mayBeId(linter, type)) ||
    companionsOf(node).some((each) => bringsIds(linter, each))
  ) {
    linter.report(node, 'strict', { what: name.name })
  }
}
