// Strict assertions: Node's, jest's and chai's, the last two also as vitest has them.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Callee, comesFrom, lastNameOf, propertyOf, unwrap } from '../callee.js'
import {
  bothIds,
  casesOf,
  holdsId,
  isOpen,
  keysOf,
  listsIds,
  mayBeId,
  mayBeText,
} from '../idTypes.js'
import type { Linter } from './findings.js'

type Node = TSESTree.Node

const ASSERTS = new Map([
  ['equal', 'deepEqual'],
  ['notEqual', 'notDeepEqual'],
  ['strictEqual', 'deepStrictEqual'],
  ['notStrictEqual', 'notDeepStrictEqual'],
])

const CHAI_ASSERTS = new Map([
  ...ASSERTS,
  ['notStrictEqual', 'notDeepEqual'],
  ['include', 'deepInclude'],
  ['notInclude', 'notDeepInclude'],
  ['sameMembers', 'sameDeepMembers'],
  ['sameOrderedMembers', 'sameDeepOrderedMembers'],
  ['includeMembers', 'includeDeepMembers'],
  ['notIncludeMembers', 'notIncludeDeepMembers'],
  ['propertyVal', 'deepPropertyVal'],
  ['notPropertyVal', 'notDeepPropertyVal'],
  ['oneOf', 'deepInclude'],
])

const CHAI_EQUALS = ['equal', 'equals', 'eq']
const CHAI_SEARCHES = 'include includes contain contains members oneOf property keys'.split(' ')

interface Chain {
  /** The `x` of `expect(x).resolves.not`. */
  readonly subject: Node | undefined
  readonly words: ReadonlyArray<string | undefined>
}

const chainOf = (node: Node): Chain => {
  if (node.type === 'MemberExpression') {
    const { subject, words } = chainOf(node.object)
    return { subject, words: [...words, propertyOf(node)] }
  }
  if (node.type !== 'CallExpression') return { subject: undefined, words: [] }
  // `expect(x)`, `chai.expect(x)` or `expect.soft(x)`.
  const { callee } = node
  const isExpect = [callee, 'object' in callee ? callee.object : callee].some(
    (each) => lastNameOf(each) === 'expect',
  )
  return isExpect ? { subject: node.arguments[0], words: [] } : chainOf(callee)
}

const isString = (linter: Linter, type: ts.Type): boolean =>
  mayBeText(linter, type) || casesOf(linter, type).some((each) => each.isStringLiteral())

const checkJest = (linter: Linter, member: TSESTree.MemberExpression, argument: Node): void => {
  const what = propertyOf(member)
  const instead = what === 'toBe' ? 'toEqual' : 'toContainEqual'
  const { subject } = chainOf(member.object)
  if ((what !== 'toBe' && what !== 'toContain') || subject === undefined) return
  const given = linter.typeOf(subject)
  const [actual, expected] = [
    linter.checker.getAwaitedType(given) ?? given,
    linter.typeOf(argument),
  ]
  const ofIds = mayBeId(linter, actual) || listsIds(linter, actual)
  if (!mayBeId(linter, expected) && !(ofIds && isOpen(linter, expected))) return
  // On a string, `not.toContainEqual` passes whatever the string holds.
  if (isString(linter, actual) && !ofIds) return linter.report(member.property, 'text', { what })
  const isCollection = listsIds(linter, actual) || keysOf(linter, actual).length > 0
  const isSafe = what === 'toBe' || (isCollection && !isString(linter, actual))
  const name = member.computed ? `'${instead}'` : instead
  linter.report(
    member.property,
    'assertion',
    { what, instead },
    isSafe ? (fixer) => fixer.replaceText(member.property, name) : undefined,
  )
}

/** Whether chai would compare an ID by identity. In a string, it looks for the ID's text. */
const isStrictOnIds = (linter: Linter, isEquality: boolean, subject: Node, last: Node): boolean => {
  const [actual, expected] = [linter.typeOf(subject), linter.typeOf(last)]
  if (isEquality) return bothIds(linter, actual, expected)
  return holdsId(linter, expected) && (mayBeId(linter, actual) || !isString(linter, actual))
}

export const checkAssertion = (
  linter: Linter,
  call: TSESTree.CallExpression,
  callee: Callee,
): void => {
  const member = unwrap(call.callee)
  const [first, second, third] = call.arguments
  if (first === undefined) return
  const isChai = ['chai', 'vitest', '@vitest/expect'].some((from) => comesFrom(callee, from))
  const { subject, words } = chainOf(member)
  const word = words.at(-1) ?? ''

  if (subject === undefined) {
    const [what] = callee.names
    const asserts = isChai ? CHAI_ASSERTS : comesFrom(callee, 'node:assert') ? ASSERTS : undefined
    const instead = asserts?.get(what)
    const last = what?.endsWith('Val') ? third : second
    if (instead && last && isStrictOnIds(linter, ASSERTS.has(what), first, last)) {
      linter.report(call, 'assertion', { what, instead })
    }
  } else if (isChai && [...CHAI_EQUALS, ...CHAI_SEARCHES].includes(word)) {
    const last = word === 'property' ? second : first
    if (last === undefined || words.includes('deep')) return
    if (isStrictOnIds(linter, CHAI_EQUALS.includes(word), subject, last)) {
      linter.report(call, 'assertion', { what: word, instead: `deep.${word}` })
    }
  } else if (member.type === 'MemberExpression') {
    checkJest(linter, member, first)
  }
}
