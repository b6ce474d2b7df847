import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { calleeOf, lastNameOf, propertyOf, unwrap, variableOf } from '../callee.js'
import { areApart, type Kind } from '../idTypes.js'
import { NEEDS_TYPES, type Typed, withTypes } from '../typed.js'
import { type IdColumn, idColumnAt, isHexText, kindIn, selectedKind } from './columns.js'
import { uncheckedKeys } from './unchecked.js'

const MESSAGES = {
  mixed: 'This pairs a column of `{{own}}` with one of `{{other}}`. Use a column of `{{own}}`.',
  unmapped:
    'Drizzle does not convert the result of `sql`, so this gives what the database holds, typed ' +
    'as an ID. Add `.mapWith(column)`.',
  unmappedRows:
    'Drizzle does not convert the rows of `execute`, so this types what the database holds as ' +
    'an ID. Type the field as a string, and read it with `Hex.unsafeDecode` of its entity.',
  unconverted:
    'Drizzle binds an ID in a `sql` template without converting it. Write `sql.param(id, column)`.',
  placeholder:
    'Drizzle binds the value of this placeholder without converting it. Write ' +
    '`sql.param(sql.placeholder(name), column)`.',
  unchecked:
    'This schema does not check the IDs in {{keys}}. Pass `zodColumns(table)` as its second ' +
    'argument, or a refinement for each of these columns.',
  needsTypes: NEEDS_TYPES,
}
type Context = TSESLint.RuleContext<keyof typeof MESSAGES, []>
type Node = TSESTree.Node

/** `eq`, `ne`, `gt` and their kin are all declared as a `BinaryOperator`. */
const COMPARISON = /^(BinaryOperator|(not)?(between|inArray)|array(Contains|Contained|Overlaps))$/i
const SQL_COMPARISON = /^\s*([<>!]?=|<>?|>|is (not )?distinct from)\s*$/i
const SCHEMA_MAKER = /^create(Select|Insert|Update)Schema$/i

/** The options of `foreignKey`, and of a relation's `one`, whose columns go in pairs. */
const PAIRED_OPTIONS = [
  ['columns', 'foreignColumns'],
  ['fields', 'references'],
]

const listNamed = (options: Node | undefined, name: string): Array<Node | null> => {
  const properties = options?.type === 'ObjectExpression' ? options.properties : []
  const found = properties.find((each) => each.type === 'Property' && lastNameOf(each.key) === name)
  return found?.type === 'Property' && found.value.type === 'ArrayExpression'
    ? found.value.elements
    : []
}

/** The expression that a callback such as `() => users.id` gives, whatever its declared type. */
const resultOf = (callback: Node): Node | undefined => {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') return
  if (callback.body.type !== 'BlockStatement') return callback.body
  const last = callback.body.body.at(-1)
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : undefined
}

const listen = (context: Context, typed: Typed): TSESLint.RuleListener => {
  const { sourceCode: source } = context
  const columnAt = (node: Node): IdColumn | undefined => idColumnAt(typed, source, node)
  const kindAt = (node: Node): Kind | undefined =>
    columnAt(node)?.kind ?? selectedKind(typed, typed.typeOf(node))
  const isPlaceholder = (node: Node): boolean =>
    typed.typeOf(node).getSymbol()?.name === 'Placeholder'

  const checkPair = (first: Node, second: Node | null | undefined): void => {
    if (!second) return
    const [own, other] = [kindAt(first), kindAt(second)]
    if (own && other && areApart(own, other)) {
      const data = { own: own.entity, other: other.entity }
      context.report({ node: second, messageId: 'mixed', data })
    }
    for (const [column, node] of [
      [first, second],
      [second, first],
    ]) {
      if (isPlaceholder(node) && columnAt(column)?.converts) {
        context.report({ node, messageId: 'placeholder' })
      }
    }
  }

  /** Whether `mapWith` is called on an expression, or on every use of the constant that holds it. */
  const isMapped = ({ parent }: Node): boolean => {
    if (parent?.type === 'MemberExpression') return propertyOf(parent) === 'mapWith'
    if (parent?.type !== 'VariableDeclarator') return false
    const uses = variableOf(source, parent.id)?.references.filter((each) => each.isRead()) ?? []
    const isCalled = (use: Node): boolean =>
      use.parent?.type === 'MemberExpression' && isMapped(use)
    return uses.length > 0 && uses.every(({ identifier }) => isCalled(identifier))
  }

  return {
    CallExpression: (call) => {
      const [first, ...others] = call.arguments
      if (first === undefined) return
      const { names, origins } = calleeOf(typed, source, call)
      if (!origins.some((origin) => origin.startsWith('drizzle-'))) return
      const callee = unwrap(call.callee)

      if (names.some((name) => COMPARISON.test(name))) {
        for (const other of others) {
          const operands = other.type === 'ArrayExpression' ? other.elements : [other]
          operands.forEach((operand) => checkPair(first, operand))
        }
      } else if (names.includes('references') && callee.type === 'MemberExpression') {
        checkPair(callee.object, resultOf(first))
      } else if (names.includes('execute')) {
        const [row] = call.typeArguments?.params ?? []
        const fields = row ? typed.typeOf(row).getProperties() : []
        const kinds = fields.map((field) => kindIn(typed, typed.checker.getTypeOfSymbol(field)))
        if (kinds.some((kind) => kind && !isHexText(kind))) {
          context.report({ node: row, messageId: 'unmappedRows' })
        }
      } else if (names.some((name) => SCHEMA_MAKER.test(name))) {
        const keys = uncheckedKeys(typed, call).map((key) => `\`${key}\``)
        const data = { keys: keys.join(', ') }
        if (keys.length > 0) context.report({ node: call, messageId: 'unchecked', data })
      } else {
        const options = call.arguments.at(-1)
        for (const [own, foreign] of PAIRED_OPTIONS) {
          const partners = listNamed(options, foreign)
          listNamed(options, own).forEach((column, i) => column && checkPair(column, partners[i]))
        }
      }
    },

    TaggedTemplateExpression: (node) => {
      const result = typed.typeOf(node)
      if (result.getSymbol()?.name !== 'SQL' || !result.getProperty('mapWith')) return
      const { expressions, quasis } = node.quasi
      const columns = expressions.flatMap((each) => columnAt(each) ?? [])

      // Beside a column that stores the ID's own text, nothing has to be converted.
      const needsConverting = (kind: Kind | undefined): boolean => {
        if (kind === undefined) return false
        const own = columns.filter((column) => column.kind.view === kind.view)
        return own.length > 0 ? own.some(({ converts }) => converts) : !isHexText(kind)
      }

      if (node.typeArguments && needsConverting(selectedKind(typed, result)) && !isMapped(node)) {
        context.report({ node, messageId: 'unmapped' })
      }
      expressions.forEach((expression, i) => {
        if (needsConverting(kindIn(typed, typed.typeOf(expression)))) {
          context.report({ node: expression, messageId: 'unconverted' })
        }
        if (SQL_COMPARISON.test(quasis[i + 1].value.raw)) checkPair(expression, expressions[i + 1])
      })
    },
  }
}

export const columnRule: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: "Disallow mix-ups of IDs that Drizzle's types let through" },
    messages: MESSAGES,
    schema: [],
  },
  create: (context) => withTypes(context, (typed) => listen(context, typed)),
}
