// The `where` of a relational query in Drizzle 1.0, which is an object that is keyed by columns.
import type { TSESTree } from '@typescript-eslint/utils'
import { lastNameOf } from '../callee.js'
import { casesOf, memberOf, takenBy } from '../idTypes.js'
import { type IdColumn, idColumnsOf } from './columns.js'
import { isPlaceholder } from './pairs.js'
import type { Checker } from './reports.js'

type Node = TSESTree.Node

/** Only the callback of a filter's `RAW` has the table in its type. */
const columnsFilteredBy = (
  checker: Checker,
  filter: TSESTree.ObjectExpression,
): Map<string, IdColumn> | undefined => {
  const wanted = checker.wantedAt(filter)
  const [table] = (wanted ? casesOf(checker, wanted) : [])
    .flatMap((each) => memberOf(checker, each, 'RAW') ?? [])
    .flatMap((raw) => casesOf(checker, raw))
    .flatMap((each) => takenBy(checker, each) ?? [])
  return table && idColumnsOf(checker, table)
}

/** `key` is that of the converting column whose conditions this node is among. */
export const checkFilter = (checker: Checker, node: Node, key?: string): void => {
  if (node.type === 'ArrayExpression') {
    for (const each of node.elements) if (each) checkFilter(checker, each, key)
  } else if (node.type === 'ObjectExpression') {
    const columns = key === undefined ? columnsFilteredBy(checker, node) : undefined
    for (const each of node.properties) {
      if (each.type !== 'Property') continue
      const name = lastNameOf(each.key) ?? ''
      checkFilter(checker, each.value, columns?.get(name)?.converts ? name : key)
    }
  } else if (key !== undefined && isPlaceholder(checker, node)) {
    checker.report(node, 'placeholderInFilter', { key })
  }
}
