// The ID columns that a call such as `createInsertSchema(table, refinements)` leaves unchecked.
import type { TSESTree } from '@typescript-eslint/utils'
import { propertyOf } from '../callee.js'
import { isAny, memberOf, takenBy } from '../idTypes.js'
import { readsOf } from '../syntax.js'
import type { Typed } from '../typed.js'
import { idColumnsOf, isTable } from './columns.js'
import type { Checker } from './reports.js'

interface Link {
  readonly method: string
  readonly args: ReadonlyArray<TSESTree.Node>
}

/** Where a constant that holds this expression is read, if no other file can read it. */
const usesOf = ({ source }: Checker, { parent }: TSESTree.Node): Array<TSESTree.Node> => {
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return []
  const { kind, parent: holder } = parent.parent
  if (kind !== 'const' || holder.type === 'ExportNamedDeclaration') return []
  return readsOf(source, parent)
}

/** The calls of methods that are chained to a schema, once for each way in which it is used. */
const chainsFrom = (checker: Checker, schema: TSESTree.Node): Array<Array<Link>> => {
  const { parent: member } = schema
  const call = member?.parent
  if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') {
    const uses = usesOf(checker, schema)
    return uses.length > 0 ? uses.flatMap((use) => chainsFrom(checker, use)) : [[]]
  }
  const link = { method: propertyOf(member) ?? '', args: call.arguments }
  return chainsFrom(checker, call).map((rest) => [link, ...rest])
}

/** Whether the key is still in the schema, with no other check than it was made with, after this call. */
const keeps = (typed: Typed, { method, args }: Link, key: string): boolean => {
  const given = args.length > 0 ? typed.typeOf(args[0]) : undefined
  const keys = /^(and|merge)$/.test(method) ? memberOf(typed, given, 'shape') : given
  const isNamed = memberOf(typed, keys, key) !== undefined
  if (method === 'pick') return isNamed
  return !(/^(omit|extend|safeExtend|and|merge)$/.test(method) && isNamed)
}

export const checkSchema = (checker: Checker, call: TSESTree.CallExpression): void => {
  const [table, refinements] = call.arguments.map(checker.typeOf)
  // Refinements of an unknown type may have any key.
  if (refinements && (isAny(checker, refinements) || refinements.getStringIndexType())) return

  const columns = idColumnsOf(checker, table)
  const chains = chainsFrom(checker, call)
  const unrefined = { unchecked: new Array<string>(), uncheckedByHand: new Array<string>() }
  for (const [key, column] of columns) {
    if (!chains.some((chain) => chain.every((link) => keeps(checker, link, key)))) continue
    const refinement = memberOf(checker, refinements, key)
    if (refinement) {
      // drizzle-zod hands a callback a schema that knows nothing of IDs.
      if (takenBy(checker, refinement) && !column.isPlainUuid) {
        checker.report(call.arguments[1], 'uncheckedCallback', { key })
      }
    } else {
      const isCovered = isTable(checker, table) && column.isInZodColumns
      unrefined[isCovered ? 'unchecked' : 'uncheckedByHand'].push(`\`${key}\``)
    }
  }
  for (const messageId of ['unchecked', 'uncheckedByHand'] as const) {
    const keys = unrefined[messageId].join(', ')
    if (keys !== '') checker.report(call, messageId, { keys })
  }
}
