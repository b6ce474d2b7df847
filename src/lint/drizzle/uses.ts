// What a program does with the result of a `sql` template.
import type { TSESTree } from '@typescript-eslint/utils'
import { calleeOf, propertyOf } from '../callee.js'
import { readsOf, resultOf } from '../syntax.js'
import { isComparison } from './pairs.js'
import type { Checker } from './reports.js'

type Node = TSESTree.Node

/** Drizzle's functions that use an expression inside the database, and give no row with its value. */
const CONSUMER =
  /^(\$?default(Fn)?|\$onUpdate(Fn)?|generatedAlwaysAs|set|values|onConflictDoUpdate|onDuplicateKeyUpdate|orderBy|groupBy|asc|desc|is(Not)?Null)$/

/** The function that gives this expression as its result. */
const functionGiving = (node: Node): Node | undefined => {
  const { parent } = node
  const giver = parent?.type === 'ReturnStatement' ? parent.parent.parent : parent
  return giver && resultOf(giver) === node ? giver : undefined
}

/** Whether an expression is in an argument of such a function, alone or inside literals. */
const isConsumed = (checker: Checker, node: Node): boolean => {
  const { parent } = node
  if (parent?.type === 'CallExpression') {
    if (parent.callee === node) return false
    const { names, origins } = calleeOf(checker, parent)
    const consumes = isComparison(names) || names.some((name) => CONSUMER.test(name))
    return consumes && origins.some((origin) => origin.startsWith('drizzle-'))
  }
  const isInLiteral = /^(Property|(Object|Array|Conditional)Expression)$/.test(parent?.type ?? '')
  const whole = isInLiteral ? parent : functionGiving(node)
  return whole !== undefined && isConsumed(checker, whole)
}

const isMapped = ({ parent }: Node): boolean =>
  parent?.type === 'MemberExpression' && propertyOf(parent) === 'mapWith'

/**
 * Whether the value of an expression may reach the program without `mapWith`. For a constant that
 * holds it, or a function that gives it, each use in the file counts.
 */
export const isReadUnmapped = (checker: Checker, node: Node): boolean => {
  const isSafe = (use: Node | undefined): boolean =>
    use !== undefined && (isMapped(use) || isConsumed(checker, use))
  if (isSafe(node)) return false
  const giver = functionGiving(node)
  const declaration = giver?.type === 'FunctionDeclaration' ? giver : (giver ?? node).parent
  if (declaration?.type !== 'VariableDeclarator' && declaration !== giver) return true
  const uses = declaration ? readsOf(checker.source, declaration) : []
  return uses.length === 0 || !uses.every((use) => isSafe(giver ? use.parent : use))
}
