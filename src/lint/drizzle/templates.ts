// The IDs that go into a `sql` template, and those that its type says come out.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { propertyOf } from '../callee.js'
import { type Kind, kindsWithin } from '../idTypes.js'
import { readsOf, resultOf } from '../syntax.js'
import { columnTypesOf, idColumnAt, idColumnOf, isHexText, kindIn, kindsInside } from './columns.js'
import { checkEntities, checkPair } from './pairs.js'
import type { Checker } from './reports.js'
import { comparedWith, formOf, isPlainComparison, isSelected, readerAt, writes } from './sqlText.js'

type Node = TSESTree.Node
type Template = TSESTree.TaggedTemplateExpression

export const isSqlTemplate = (checker: Checker, node: Node): node is Template => {
  if (node.type !== 'TaggedTemplateExpression') return false
  const type = checker.typeOf(node)
  return type.getSymbol()?.name === 'SQL' && type.getProperty('mapWith') !== undefined
}

const partsOf = ({ quasi }: Template): Array<string> => quasi.quasis.map(({ value }) => value.raw)

/** The function that gives this expression as its result. */
const functionGiving = (node: Node): Node | undefined => {
  const { parent } = node
  const giver = parent?.type === 'ReturnStatement' ? parent.parent.parent : parent
  return giver && resultOf(giver) === node ? giver : undefined
}

/**
 * Whether `mapWith` is called on an expression, on every use of the constant that holds it, or on
 * every call of the function that gives it.
 */
const isMapped = (checker: Checker, node: Node): boolean => {
  if (node.parent?.type === 'MemberExpression') return propertyOf(node.parent) === 'mapWith'
  const giver = functionGiving(node)
  const declaration = giver?.type === 'FunctionDeclaration' ? giver : (giver ?? node).parent
  if (declaration?.type !== 'VariableDeclarator' && declaration !== giver) return false
  const uses = declaration ? readsOf(checker.source, declaration) : []
  const isCalled = (use: Node | undefined): boolean =>
    use?.parent?.type === 'MemberExpression' && isMapped(checker, use)
  return uses.length > 0 && uses.every((use) => isCalled(giver ? use.parent : use))
}

/** Beside a column that stores the ID's own text, nothing has to be converted. */
const needsConverting = (checker: Checker, template: Template, kind: Kind): boolean => {
  const own = template.quasi.expressions
    .flatMap((each) => idColumnAt(checker, checker.source, each) ?? [])
    .filter((column) => column.kind.view === kind.view)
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
  if (isMapped(checker, claim)) return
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
    ...selected.flatMap((i) => idColumnAt(checker, checker.source, expressions[i]) ?? []),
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
  const checkAt = (i: number, j: number): Node | undefined =>
    (isPlainComparison(parts, i) ? checkPair : checkEntities)(
      checker,
      expressions[i],
      expressions[j],
    )
  const mixed = expressions.flatMap((_, i) => comparedWith(parts, i).map((j) => checkAt(i, j)))

  expressions.forEach((node, i) => {
    const kind = kindIn(checker, checker.typeOf(node))
    if (kind === undefined || mixed.includes(node)) return
    const reader = readerAt(parts, i)
    const isRead = reader !== undefined && (kind.view === undefined || reader === formOf(kind))
    if (!isRead && needsConverting(checker, template, kind)) checker.report(node, 'unconverted')
  })
}
