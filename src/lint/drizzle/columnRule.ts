import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, unwrap } from '../callee.js'
import { listed, resolved, resultOf, valueNamed } from '../syntax.js'
import { typedRule } from '../typed.js'
import { isHexText, isRelationColumn, kindIn } from './columns.js'
import { checkFilter } from './filters.js'
import { checkBareParam, checkEntities, checkPair, isComparison } from './pairs.js'
import { type Checker, MESSAGES } from './reports.js'
import { checkClaim, checkTemplate, isSqlTemplate } from './templates.js'
import { checkSchema } from './unchecked.js'

const SCHEMA_MAKER = /^create(Select|Insert|Update)Schema$/i

/** The options of `foreignKey`, and of a relation before Drizzle 1.0, whose lists go in pairs. */
const PAIRED_LISTS = [
  ['columns', 'foreignColumns'],
  ['fields', 'references'],
]

const checkRows = (checker: Checker, row: TSESTree.Node): void => {
  const fields = checker.typeOf(row).getProperties()
  const kinds = fields.map((field) => kindIn(checker, checker.checker.getTypeOfSymbol(field)))
  if (kinds.some((kind) => kind && !isHexText(kind))) checker.report(row, 'unmappedRows')
}

/** A table or a selection may have keys of the same names, so the values have to fit too. */
const checkOptions = (checker: Checker, options: TSESTree.Node | undefined): void => {
  const check = (names: Array<string>, fits: (value: TSESTree.Node) => boolean): void => {
    const values = names.map((name) => valueNamed(options, name))
    const [own, partners] = values.map((value) => (value && fits(value) ? listed(value) : []))
    own.forEach((column, i) => column && checkPair(checker, column, partners[i]))
  }
  for (const names of PAIRED_LISTS) check(names, ({ type }) => type === 'ArrayExpression')
  check(['from', 'to'], (value) =>
    listed(value).some((each) => each && isRelationColumn(checker.typeOf(each))),
  )
}

const checkCall = (checker: Checker, call: TSESTree.CallExpression): void => {
  const [first, ...others] = call.arguments
  const [claimed] = call.typeArguments?.params ?? []
  if (first === undefined && claimed === undefined) return
  const { names, origins } = calleeOf(checker, call)
  if (!origins.some((origin) => origin.startsWith('drizzle-'))) return
  const callee = unwrap(call.callee)
  const receiver = callee.type === 'MemberExpression' ? callee.object : undefined

  if (names.includes('as')) {
    const template = receiver && resolved(checker.source, receiver)
    if (claimed && template && isSqlTemplate(checker, template)) {
      checkClaim(checker, template, call, checker.typeOf(claimed))
    }
  } else if (names.includes('execute')) {
    if (claimed && first) checkRows(checker, claimed)
  } else if (first === undefined) {
    return
  } else if (isComparison(names)) {
    for (const operand of others.flatMap(listed)) {
      if (operand && !checkPair(checker, first, operand)) checkBareParam(checker, first, operand)
    }
  } else if (names.includes('param')) {
    if (others.length > 0) checkEntities(checker, others[0], first)
  } else if (names.includes('references') && receiver) {
    checkPair(checker, receiver, resultOf(first))
  } else if (names.includes('through') && receiver) {
    checkPair(checker, receiver, first)
  } else if (names.some((name) => SCHEMA_MAKER.test(name))) {
    checkSchema(checker, call)
  } else {
    checkOptions(checker, call.arguments.at(-1))
  }
}

const withDrizzle = new WeakMap<ts.Program, boolean>()

const hasDrizzle = (program: ts.Program): boolean => {
  const isOfDrizzle = ({ fileName }: ts.SourceFile): boolean => fileName.includes('/drizzle-orm')
  const has = withDrizzle.get(program) ?? program.getSourceFiles().some(isOfDrizzle)
  withDrizzle.set(program, has)
  return has
}

const listen = (checker: Checker): TSESLint.RuleListener => ({
  CallExpression: (call) => checkCall(checker, call),
  'Property[key.name="where"]': ({ value }: TSESTree.Property) => checkFilter(checker, value),
  TaggedTemplateExpression: (node) => {
    if (isSqlTemplate(checker, node)) checkTemplate(checker, node)
  },
})

export const columnRule = typedRule(
  "Disallow mix-ups of IDs that Drizzle's types let through",
  MESSAGES,
  (checker) => (hasDrizzle(checker.program) ? listen(checker) : {}),
)
