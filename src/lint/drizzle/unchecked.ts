import type { TSESTree } from '@typescript-eslint/utils'
import { propertyOf } from '../callee.js'
import { memberOf } from '../idTypes.js'
import type { Typed } from '../typed.js'
import { idKeysOf } from './columns.js'

/** The keys that are still in a schema, as it made them, after the methods that are chained to it. */
const remaining = (typed: Typed, schema: TSESTree.Node, keys: Array<string>): Array<string> => {
  const { parent: member } = schema
  const call = member?.parent
  if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') return keys
  const method = propertyOf(member) ?? ''
  const given = call.arguments.length > 0 ? typed.typeOf(call.arguments[0]) : undefined
  const isNamed = (key: string): boolean => memberOf(typed, given, key) !== undefined
  const isKept = (key: string): boolean =>
    method === 'pick' ? isNamed(key) : !(/^(omit|extend|safeExtend)$/.test(method) && isNamed(key))
  return remaining(typed, call, keys.filter(isKept))
}

/**
 * Lists the ID columns that a call such as `createInsertSchema(table, refinements)` leaves
 * unchecked.
 */
export const uncheckedKeys = (typed: Typed, call: TSESTree.CallExpression): Array<string> => {
  const [table, refinements] = call.arguments.map(typed.typeOf)
  // Refinements of an unknown type may have any key.
  if (
    refinements &&
    (typed.checker.typeToString(refinements) === 'any' || refinements.getStringIndexType())
  )
    return []
  const unrefined = idKeysOf(typed, table).filter((key) => !memberOf(typed, refinements, key))
  return remaining(typed, call, unrefined)
}
