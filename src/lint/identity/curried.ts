// `equals(a)` is a function, and so is true wherever a truth value is loosely typed.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { lastNameOf, nameOf } from '../callee.js'
import { casesOf, isNullish, kindsOf, resultsOf } from '../idTypes.js'
import type { Linter } from './findings.js'

const TAKE_PREDICATES =
  'filter find findIndex findLast findLastIndex some every reject remove partition'.split(' ')
const TAKE_TRUTH = ['Boolean', 'assert', 'ok', 'invariant']

export const isInsideEquals = (node: ts.Node | undefined): boolean =>
  node !== undefined && (/^[eE]quals$/.test(nameOf(node) ?? '') || isInsideEquals(node.parent))

/** Whether a function is what an `equals` gives, and so is declared inside its signature. */
const isResultOfEquals = ({ parent }: ts.Node): boolean =>
  parent !== undefined &&
  ('parameters' in parent ? isInsideEquals(parent) : isResultOfEquals(parent))

/** Whether this is the type of `equals(a)`, which waits for one more ID, `null` or `undefined`. */
const awaitsSecondId = (linter: Linter, type: ts.Type): boolean => {
  const [signature, ...others] = type.getCallSignatures()
  if (others.length > 0 || signature?.parameters.length !== 1) return false
  if (!signature.declaration || !isResultOfEquals(signature.declaration)) return false
  const taken = linter.checker.getTypeOfSymbol(signature.parameters[0])
  const absent = casesOf(linter, taken).filter((each) => isNullish(linter, each))
  return absent.length === 2 && kindsOf(linter, taken).length > 0
}

/** The function may come beside `false`, from `&&`. Beside `undefined`, it is rightly being tested for. */
const isCurried = (linter: Linter, type: ts.Type): boolean => {
  const cases = casesOf(linter, type)
  return (
    !cases.some((each) => isNullish(linter, each)) &&
    cases.some((each) => awaitsSecondId(linter, each))
  )
}

/** Checks an expression whose truth is tested. */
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
    const results = resultsOf(linter.typeOf(argument))
    if (results.some((result) => isCurried(linter, result))) linter.report(argument, 'curried')
  }
}
