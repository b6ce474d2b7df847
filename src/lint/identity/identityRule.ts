import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { calleeOf, comesFrom, propertyOf, unwrap } from '../callee.js'
import { bothIds } from '../idTypes.js'
import { typedRule } from '../typed.js'
import { checkAssertion } from './assertions.js'
import { checkEquality, checkListMethod, checkOrder } from './comparisons.js'
import { type Linter, MESSAGES } from './findings.js'
import { checkEqStrict, checkLodash } from './libraries.js'
import { checkKeyMethod, checkNew } from './nativeKeys.js'

const checkCall = (linter: Linter, call: TSESTree.CallExpression): void => {
  const member = unwrap(call.callee)
  const callee = calleeOf(linter, call)
  checkLodash(linter, call, callee)
  checkAssertion(linter, call, callee)
  if (member.type !== 'MemberExpression' || !comesFrom(callee, 'platform')) return

  const what = propertyOf(member) ?? ''
  const [first, second] = call.arguments
  if (what === 'is' && second !== undefined) checkEquality(linter, call, 'Object.is', first, second)
  checkListMethod(linter, call, member, what)
  checkKeyMethod(linter, call, member, what)
}

const listen = (linter: Linter): TSESLint.RuleListener => ({
  BinaryExpression: (node) => {
    const { operator, left, right } = node
    if (/^[!=]==?$/.test(operator)) checkEquality(linter, node, operator, left, right)
    else if (/^[<>]=?$/.test(operator)) checkOrder(linter, node)
  },
  SwitchStatement: ({ discriminant, cases }) => {
    const type = linter.typeOf(discriminant)
    if (cases.some(({ test }) => test && bothIds(linter, type, linter.typeOf(test)))) {
      linter.report(discriminant, 'equality', { what: 'switch' })
    }
  },
  CallExpression: (node) => checkCall(linter, node),
  NewExpression: (node) => checkNew(linter, node),
  'Identifier[name="eqStrict"]': (node: TSESTree.Identifier) => checkEqStrict(linter, node),
})

export const identityRule = typedRule(
  'Disallow comparing, ordering and keying IDs as if they were strings',
  MESSAGES,
  listen,
  { hasSuggestions: true },
)
