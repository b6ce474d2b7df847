// `equals(a)` is a function, and so is true wherever a truth value is loosely typed.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { lastNameOf } from '../callee.js'
import { casesOf, isNullish, kindsOf, resultsOf } from '../idTypes.js'
import type { Linter } from './findings.js'

const TAKE_PREDICATES =
  'filter find findIndex findLast findLastIndex some every reject remove partition'.split(' ')
const TAKE_TRUTH = ['Boolean', 'assert', 'ok', 'invariant']

/** Ours name their parameters `a` and `b`, and each takes an ID, `null` or `undefined`. */
const takesId = (linter: Linter, type: ts.Type, name: 'a' | 'b'): boolean =>
  type.getCallSignatures().some(({ parameters: [first] }) => {
    if (first?.name !== name) return false
    const taken = linter.checker.getTypeOfSymbol(first)
    const absent = casesOf(linter, taken).filter((each) => isNullish(linter, each))
    return absent.length === 2 && kindsOf(linter, taken).length > 0
  })

/** It may come beside `false`, from `&&`. Beside `undefined`, it is being tested for. */
const isCurried = (linter: Linter, type: ts.Type): boolean => {
  const cases = casesOf(linter, type)
  return (
    !cases.some((each) => isNullish(linter, each)) &&
    cases.some((each) => takesId(linter, each, 'b'))
  )
}

/** For an expression whose truth is tested. */
export const checkTruth = (linter: Linter, node: TSESTree.Node | null): void => {
  if (node === null) return
  // The left side of `&&` and `||` is checked wherever they are.
  if (node.type === 'LogicalExpression') return checkTruth(linter, node.right)
  if (isCurried(linter, linter.typeOf(node))) linter.report(node, 'curried')
}

export const checkCallback = (linter: Linter, call: TSESTree.CallExpression): void => {
  const name = lastNameOf(call.callee) ?? ''
  if (TAKE_TRUTH.includes(name)) checkTruth(linter, call.arguments[0] ?? null)
  if (!TAKE_PREDICATES.includes(name)) return
  for (const argument of call.arguments) {
    const type = linter.typeOf(argument)
    const isEquals = lastNameOf(argument) === 'equals' && takesId(linter, type, 'a')
    if (isEquals || resultsOf(type).some((result) => isCurried(linter, result))) {
      linter.report(argument, 'curried')
    }
  }
}
