// The IDs that go into a `sql` template, and those that its type says come out.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Kind, kindsWithin, lookAlike } from '../idTypes.js'
import { columnTypesOf, idColumnAt, idColumnOf, isHexText, kindIn, kindsInside } from './columns.js'
import { checkBareParam, checkEntities, checkPair } from './pairs.js'
import type { Checker } from './reports.js'
import {
  comparedWith,
  readerOf,
  isPlainComparison,
  isSelected,
  readerAt,
  writerBeside,
  writes,
} from './sqlText.js'
import { isReadUnmapped } from './uses.js'

type Node = TSESTree.Node
type Template = TSESTree.TaggedTemplateExpression

export const isSqlTemplate = (checker: Checker, node: Node): node is Template => {
  if (node.type !== 'TaggedTemplateExpression') return false
  const type = checker.typeOf(node)
  return type.getSymbol()?.name === 'SQL' && type.getProperty('mapWith') !== undefined
}

const partsOf = ({ quasi }: Template): Array<string> => quasi.quasis.map(({ value }) => value.raw)

/** Beside a column that stores the ID's own text, nothing has to be converted. */
const needsConverting = (checker: Checker, template: Template, kind: Kind): boolean => {
  const own = template.quasi.expressions
    .flatMap((each) => idColumnAt(checker, each) ?? [])
    .filter((column) => lookAlike(column.kind, kind))
  return own.length > 0 ? own.some(({ converts }) => converts) : !isHexText(kind)
}

const WHOLE_ROW = /(json|jsonb_agg|json_agg|to_jsonb)\s*\(\s*$/i

/** The types of the columns that the value at `index` gives, if it is a row that becomes JSON. */
const rowAt = (checker: Checker, template: Template, index: number): Array<ts.Type> => {
  const parts = partsOf(template)
  const isRow = WHOLE_ROW.test(parts[index]) && !parts[index + 1].startsWith('.')
  const table = checker.typeOf(template.quasi.expressions[index])
  return isRow ? columnTypesOf(checker, table).map(([, column]) => column) : []
}

/** Checks the type that `claim`, which is `sql<T>` or `.as<T>()`, gives to the template's result. */
export const checkClaim = (
  checker: Checker,
  template: Template,
  claim: Node,
  type: ts.Type,
): void => {
  if (!isReadUnmapped(checker, claim)) return
  const { expressions } = template.quasi
  const parts = partsOf(template)
  const whole = kindIn(checker, type)
  if (whole && writes(parts, whole)) {
    const written = expressions.find((_, i) => /uuid_to_\w+"?\s*\(\s*$/i.test(parts[i]))
    if (written) checkEntities(checker, claim, written)
    return
  }
  if (whole && claim === template) {
    if (needsConverting(checker, template, whole)) checker.report(claim, 'unmapped')
    return
  }

  // JSON may hold typed text, so here only a column shows that the result has hex.
  const selected = [...expressions.keys()].filter((i) => isSelected(parts, i))
  const inRows = selected.flatMap((i) => rowAt(checker, template, i))
  const columns = [
    ...selected.flatMap((i) => idColumnAt(checker, expressions[i]) ?? []),
    ...inRows.flatMap((column) => idColumnOf(checker, column) ?? []),
  ]
  const inJson = [...selected.map((i) => checker.typeOf(expressions[i])), ...inRows].flatMap(
    (column) => kindsInside(checker, column),
  )
  const unconverted = kindsWithin(checker, type).find((kind) => {
    const own = columns.filter((column) => column.kind.entity === kind.entity)
    if (inJson.some(({ entity }) => entity === kind.entity)) return false
    const isRaw = own.length > 0 && own.every(({ converts }) => converts)
    return kind.entity !== undefined && isRaw && !isHexText(kind) && !writes(parts, kind)
  })
  if (unconverted) {
    checker.report(claim, whole ? 'unmapped' : 'unmappedInside', { own: unconverted.entity })
  }
}

export const checkTemplate = (checker: Checker, template: Template): void => {
  const [claimed] = template.typeArguments?.params ?? []
  if (claimed) checkClaim(checker, template, template, checker.typeOf(claimed))

  const { expressions } = template.quasi
  const parts = partsOf(template)
  // Beside a cast, a list or a function, a placeholder may be meant for hex or for an ID's own text.
  const checkAt = (i: number, j: number): Node | undefined => {
    const check = isPlainComparison(parts, i) ? checkPair : checkEntities
    const mixed = check(checker, expressions[i], expressions[j])
    if (mixed || readerAt(parts, i) || readerAt(parts, j)) return mixed
    checkBareParam(checker, expressions[i], expressions[j])
    checkBareParam(checker, expressions[j], expressions[i])
    return undefined
  }
  const mixed = expressions.flatMap((_, i) => comparedWith(parts, i).map((j) => checkAt(i, j)))

  expressions.forEach((node, i) => {
    const kind = kindIn(checker, checker.typeOf(node))
    if (kind === undefined || mixed.includes(node)) return
    const writer = writerBeside(parts, i)
    if (writer && writes(writer.parts, kind)) {
      if (writer.parts.length === 2) checkEntities(checker, expressions[writer.first], node)
      return
    }
    const reader = readerAt(parts, i)
    const isRead = reader !== undefined && (kind.view === undefined || reader === readerOf(kind))
    if (!isRead && needsConverting(checker, template, kind)) checker.report(node, 'unconverted')
  })
}
