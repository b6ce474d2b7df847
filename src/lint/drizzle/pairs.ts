// Two things that have to be of one entity: columns, or a column and an ID.
import type { TSESTree } from '@typescript-eslint/utils'
import { areApart, type Kind } from '../idTypes.js'
import { resolved } from '../syntax.js'
import { idColumnAt, kindIn, selectedKind } from './columns.js'
import type { Checker } from './reports.js'

type Node = TSESTree.Node

const columnKindAt = (checker: Checker, node: Node): Kind | undefined =>
  idColumnAt(checker, checker.source, node)?.kind ?? selectedKind(checker, checker.typeOf(node))

/**
 * The kind of an ID or of a list of them, where the compiler has not compared it with a column
 * already: in a template, or in `sql.param`, whose own type loses it.
 */
const idKindAt = (checker: Checker, node: Node): Kind | undefined => {
  const isParam = (each: Node | undefined): each is TSESTree.CallExpression =>
    each?.type === 'CallExpression' && checker.typeOf(each).getSymbol()?.name === 'Param'
  const call = resolved(checker.source, node)
  if (isParam(call)) return call.arguments[0] && kindIn(checker, checker.typeOf(call.arguments[0]))
  const isUnchecked = node.parent?.type === 'TemplateLiteral' || isParam(node.parent)
  return isUnchecked ? kindIn(checker, checker.typeOf(node)) : undefined
}

/** Reports two entities, and gives the node that it reported. */
export const checkEntities = (checker: Checker, first: Node, second: Node): Node | undefined => {
  const [left, right] = [first, second].map((node) => columnKindAt(checker, node))
  const [own, node] = left ? [left, second] : [right, first]
  const other = left && right ? right : idKindAt(checker, node)
  if (!own || !other || !areApart(own, other)) return undefined
  checker.report(node, left && right ? 'mixed' : 'mixedId', {
    own: own.entity,
    other: other.entity,
  })
  return node
}

/** Checks two operands, of which one may also be a placeholder that goes unconverted. */
export const checkPair = (
  checker: Checker,
  first: Node,
  second: Node | null | undefined,
): Node | undefined => {
  if (!second) return undefined
  for (const [column, node] of [
    [first, second],
    [second, first],
  ]) {
    const isPlaceholder = checker.typeOf(node).getSymbol()?.name === 'Placeholder'
    if (isPlaceholder && idColumnAt(checker, checker.source, column)?.converts) {
      checker.report(node, 'placeholder')
    }
  }
  return checkEntities(checker, first, second)
}
