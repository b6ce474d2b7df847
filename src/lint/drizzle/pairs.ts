// Two things that have to be of one entity: columns, or a column and an ID.
import type { TSESTree } from '@typescript-eslint/utils'
import { areApart, type Kind } from '../idTypes.js'
import { resolved } from '../syntax.js'
import { idColumnAt, isHexText, kindIn, selectedKind } from './columns.js'
import type { Checker } from './reports.js'

type Node = TSESTree.Node

/** `eq`, `ne`, `gt` and their kin are all declared as a `BinaryOperator`. */
const COMPARISON = /^(BinaryOperator|(not)?(between|inArray)|array(Contains|Contained|Overlaps))$/i

export const isComparison = (names: ReadonlyArray<string>): boolean =>
  names.some((name) => COMPARISON.test(name))

const isParam = (checker: Checker, node: Node | undefined): node is TSESTree.CallExpression =>
  node?.type === 'CallExpression' && checker.typeOf(node).getSymbol()?.name === 'Param'

export const isPlaceholder = (checker: Checker, node: Node): boolean =>
  checker.typeOf(node).getSymbol()?.name === 'Placeholder'

const columnKindAt = (checker: Checker, node: Node): Kind | undefined =>
  idColumnAt(checker, node)?.kind ?? selectedKind(checker, checker.typeOf(node))

/**
 * The kind of an ID or of a list of them, where the compiler has not compared it with a column
 * already: in a template, or in `sql.param`, whose own type loses it.
 */
const idKindAt = (checker: Checker, node: Node): Kind | undefined => {
  const call = resolved(checker.source, node)
  if (isParam(checker, call))
    return call.arguments[0] && kindIn(checker, checker.typeOf(call.arguments[0]))
  const isUnchecked = node.parent?.type === 'TemplateLiteral' || isParam(checker, node.parent)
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
    if (isPlaceholder(checker, node) && idColumnAt(checker, column)?.converts) {
      checker.report(node, 'placeholder')
    }
  }
  return checkEntities(checker, first, second)
}

/**
 * Checks what is compared with a column. Without that column, `sql.param` converts nothing. Only
 * text is reported, because pg binds an ID object as hex by itself.
 */
export const checkBareParam = (checker: Checker, column: Node, operand: Node): void => {
  const call = resolved(checker.source, operand)
  if (!isParam(checker, call) || call.arguments.length !== 1) return
  const [value] = call.arguments
  const kind = value.type === 'SpreadElement' ? undefined : kindIn(checker, checker.typeOf(value))
  if (!kind?.isText || isHexText(kind)) return
  if (idColumnAt(checker, column)?.converts) {
    checker.report(operand, 'bareParam')
  }
}
