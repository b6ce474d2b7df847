// The ID columns that a call such as `createInsertSchema(table, refinements)` leaves unchecked.
import type { TSESTree } from '@typescript-eslint/utils'
import { propertyOf } from '../callee.js'
import { memberOf } from '../idTypes.js'
import { resolved } from '../syntax.js'
import type { Typed } from '../typed.js'
import { bareCallbackFor } from './callbacks.js'
import { idColumnsOf, isTable } from './columns.js'
import type { Checker } from './reports.js'

interface Link {
  readonly method: string
  readonly args: ReadonlyArray<TSESTree.Node>
}

/** The calls of methods that are chained to a schema. */
const chainedTo = ({ parent: member }: TSESTree.Node): Array<Link> => {
  const call = member?.parent
  if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') return []
  return [{ method: propertyOf(member) ?? '', args: call.arguments }, ...chainedTo(call)]
}

/** Whether the key is still in the schema, as it was made, after this call. */
const keeps = (typed: Typed, { method, args }: Link, key: string): boolean => {
  const given = args.length > 0 ? typed.typeOf(args[0]) : undefined
  const isNamed = memberOf(typed, given, key) !== undefined
  return method === 'pick' ? isNamed : !(/^(omit|extend|safeExtend)$/.test(method) && isNamed)
}

/** Whether this call is given the whole object, and names the key. */
const refines = ({ source }: Checker, { method, args }: Link, key: string): boolean =>
  /^(refine|superRefine|check|pipe|transform)$/.test(method) &&
  args.some((each) => source.getTokens(resolved(source, each)).some(({ value }) => value === key))

export const checkSchema = (checker: Checker, call: TSESTree.CallExpression): void => {
  const [table, refinements] = call.arguments.map(checker.typeOf)
  // Refinements of an unknown type may have any key.
  const isOpen =
    refinements &&
    (checker.checker.typeToString(refinements) === 'any' || refinements.getStringIndexType())
  if (isOpen) return

  const columns = idColumnsOf(checker, table)
  const chain = chainedTo(call)
  const unrefined = { unchecked: new Array<string>(), uncheckedByHand: new Array<string>() }
  for (const [key, column] of columns) {
    if (!chain.every((link) => keeps(checker, link, key))) continue
    if (memberOf(checker, refinements, key)) {
      const callback = bareCallbackFor(checker, call.arguments[1], key)
      if (callback && !column.isPlainUuid && !chain.some((link) => refines(checker, link, key))) {
        checker.report(callback, 'uncheckedCallback', { key })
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
