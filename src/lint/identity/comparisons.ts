// The language's own ways to compare, search and sort.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { unwrap, variableOf } from '../callee.js'
import {
  bothIds,
  elementsOf,
  isNullish,
  listsIds,
  mayBeAbsent,
  mayBeId,
  mayBeText,
} from '../idTypes.js'
import type { Linter } from './findings.js'
import { rewrite } from './rewrites.js'

type Node = TSESTree.Node

const textOf = ({ source }: Linter, node: Node): string =>
  node.type === 'SequenceExpression' ? `(${source.getText(node)})` : source.getText(node)

const isIdAndText = (linter: Linter, a: ts.Type, b: ts.Type): boolean =>
  (mayBeId(linter, a) && mayBeText(linter, b)) || (mayBeId(linter, b) && mayBeText(linter, a))

const rootOf = (node: Node): Node => {
  const bare = unwrap(node)
  if (bare.type === 'MemberExpression') return rootOf(bare.object)
  if (bare.type === 'AssignmentExpression') return rootOf(bare.left)
  return bare.type === 'CallExpression' ? rootOf(bare.callee) : bare
}

/** `===` tells the compiler that `order?.id` is there, and `equals` does not. */
const mayNeedNarrowing = (linter: Linter, side: Node): boolean => {
  if (!mayBeAbsent(linter, linter.typeOf(side))) return false
  const { range } = linter.source.getScope(side).variableScope.block
  return (
    variableOf(linter.source, rootOf(side))?.references.some(
      ({ identifier }) => identifier.range[0] >= side.range[1] && identifier.range[0] < range[1],
    ) ?? true
  )
}

export const checkEquality = (linter: Linter, node: Node, what: string, a: Node, b: Node): void => {
  const types = [linter.typeOf(a), linter.typeOf(b)]
  const isLoose = what.length === 2
  if (!bothIds(linter, types[0], types[1])) {
    if (!isLoose && isIdAndText(linter, types[0], types[1])) linter.report(node, 'text', { what })
    return
  }
  const not = what.startsWith('!') ? '!' : ''
  const write = (module: string): string =>
    `${not}${module}.equals(${textOf(linter, a)}, ${textOf(linter, b)})`
  // `null == undefined`, which `equals` does not follow.
  const differs =
    (isLoose && types.every((type) => mayBeAbsent(linter, type))) ||
    [a, b].some((side) => mayNeedNarrowing(linter, side))
  const fix = differs ? undefined : rewrite(linter, node, types, write)
  linter.report(node, 'equality', { what, instead: 'equals' }, fix)
}

export const checkOrder = (linter: Linter, node: TSESTree.BinaryExpression): void => {
  const { left, operator, right } = node
  const types = [linter.typeOf(left), linter.typeOf(right)]
  if (!types.some((type) => mayBeId(linter, type))) return
  const write = (module: string): string =>
    `${module}.Ord.compare(${textOf(linter, left)}, ${textOf(linter, right)}) ${operator} 0`
  const isTotal = !types.some((type) => mayBeAbsent(linter, type))
  const fix = isTotal ? rewrite(linter, node, types, write) : undefined
  linter.report(node, 'order', { what: operator, instead: 'Ord.compare' }, fix)
}

const SEARCHES = new Map([
  ['includes', 'some'],
  ['indexOf', 'findIndex'],
  ['lastIndexOf', undefined], // `findLastIndex` needs ES2023
])

/** In a callback, a call would run for each element, and the compiler would forget a narrowing. */
const isMovable = (linter: Linter, node: Node): boolean => {
  const { checker } = linter
  const symbol = checker.getSymbolAtLocation(linter.tsNode(node))
  if (!symbol || checker.getTypeOfSymbol(symbol) !== linter.typeOf(node)) return false
  return node.type === 'MemberExpression' ? isMovable(linter, node.object) : true
}

/** Checks a call of the method `what`, which the caller knows to be the platform's own. */
export const checkListMethod = (
  linter: Linter,
  call: TSESTree.CallExpression,
  member: TSESTree.MemberExpression,
  what: string,
): void => {
  const [first, second] = call.arguments
  const receiver = linter.typeOf(member.object)
  const elements = elementsOf(linter, receiver)
  const given = first && linter.typeOf(first)
  const rewriteAs = (
    method: string,
    types: ReadonlyArray<ts.Type>,
    argument: (module: string) => string,
  ): ReturnType<typeof rewrite> => {
    if (member.computed || first?.type === 'SpreadElement') return undefined
    const start = linter.source.text.slice(call.range[0], member.property.range[0])
    return rewrite(linter, call, types, (module) => `${start}${method}(${argument(module)})`)
  }

  if (SEARCHES.has(what) && given !== undefined) {
    if (elements.some((element) => bothIds(linter, element, given))) {
      const instead = second === undefined ? SEARCHES.get(what) : undefined
      const predicate = (module: string): string => {
        let each = 'each'
        while (`${module} ${textOf(linter, first)}`.includes(each)) each += 'Id'
        return `(${each}) => ${module}.equals(${each}, ${textOf(linter, first)})`
      }
      const canMove = instead && isMovable(linter, first)
      const fix = canMove ? rewriteAs(instead, [...elements, given], predicate) : undefined
      linter.report(call, 'search', { what, instead: 'equals' }, fix)
    } else if (elements.some((element) => isIdAndText(linter, element, given))) {
      linter.report(call, 'text', { what })
    }
  } else if (['sort', 'toSorted'].includes(what) && listsIds(linter, receiver)) {
    if (given !== undefined && !isNullish(linter, given)) return
    const isTotal = !elements.some((element) => mayBeAbsent(linter, element))
    const fix = isTotal ? rewriteAs(what, elements, (module) => `${module}.Ord.compare`) : undefined
    linter.report(call, 'order', { what: `${what}()`, instead: 'Ord.compare' }, fix)
  }
}
