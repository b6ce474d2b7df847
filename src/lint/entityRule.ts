import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, lastNameOf, unwrap, variableOf } from './callee.js'
import { areApart, casesOf, elementsOf, type Kind, kindsOf, memberOf } from './idTypes.js'
import { NEEDS_TYPES, type Typed, withTypes } from './typed.js'

const MESSAGES = {
  guard:
    '`is` sees only the view, so it takes {{other}} for {{own}}. Give each a prefix, ' +
    'or keep a literal field beside the ID.',
  unnamed:
    '`{{name}}` of a plain `string` gives IDs that mix with others. Pass a literal, ' +
    'or a type parameter that extends `string`.',
  from:
    '`from` turns {{other}} into {{own}} here. The compiler misses that beside an ID of no entity, ' +
    'so use `min` or `generate` of the entity there, or convert each side.',
  key: 'This key is the text of {{other}}, in a record keyed by {{own}}.',
  needsTypes: NEEDS_TYPES,
}
type Context = TSESLint.RuleContext<keyof typeof MESSAGES, []>
type Node = TSESTree.Node

const FACTORIES = ['entity', 'textEntity', 'typeIdView', 'prefixedView', 'alphabetView']

const listen = (context: Context, typed: Typed): TSESLint.RuleListener => {
  const { sourceCode: source } = context
  const { checker, typeOf } = typed
  const kindsIn = (types: ReadonlyArray<ts.Type | undefined>): ReadonlyArray<Kind> =>
    types.flatMap((type) => (type ? kindsOf(typed, type) : []))

  const reportOther = (
    node: Node,
    messageId: 'guard' | 'from' | 'key',
    own: Kind,
    kinds: ReadonlyArray<Kind>,
  ): void => {
    const other = kinds.find((kind) => areApart(kind, own))
    if (other === undefined) return
    const data = { own: `\`${own.entity}\``, other: `\`${other.entity}\`` }
    context.report({ node, messageId, data })
  }

  /** The expressions that a value may come from. A type that the author wrote is taken as meant. */
  const originsOf = (given: Node, seen: ReadonlyArray<Node> = []): ReadonlyArray<Node> => {
    const node = unwrap(given)
    if (seen.includes(node)) return []
    const among = (...nodes: Array<Node | null>): ReadonlyArray<Node> =>
      nodes.flatMap((each) => (each ? originsOf(each, [...seen, node]) : []))
    if (node.type === 'LogicalExpression') {
      return among(node.operator === '&&' ? null : node.left, node.right)
    }
    if (node.type === 'ConditionalExpression') return among(node.consequent, node.alternate)
    if (node.type === 'ArrayExpression') return among(...node.elements)
    if (node.type === 'SpreadElement') return among(node.argument)
    const declarator = variableOf(source, node)?.defs[0]?.node
    const isInferred =
      declarator?.type === 'VariableDeclarator' &&
      declarator.id.type === 'Identifier' &&
      declarator.id.typeAnnotation === undefined &&
      declarator.parent.kind === 'const'
    // A narrowed variable is no longer all that it was given.
    const isUntagged = [typeOf(node), ...elementsOf(typed, typeOf(node))].some((type) =>
      kindsOf(typed, type).some(({ entity }) => entity === undefined),
    )
    return isInferred && isUntagged && declarator.init ? among(declarator.init) : [node]
  }

  /** The kinds that `node`, or a list that it is, may hold. */
  const kindsAt = (node: Node): ReadonlyArray<Kind> =>
    kindsIn(originsOf(node).flatMap((each) => [typeOf(each), ...elementsOf(typed, typeOf(each))]))

  /** The guards that have been tried on each variable, or on an expression in one block. */
  const tried = new Map<string, Array<Kind>>()

  const checkGuard = (guard: Node, subject: Node): void => {
    const { aliasSymbol, aliasTypeArguments = [] } = typeOf(guard)
    const [own, ...more] = aliasSymbol?.name === 'Is' ? kindsIn(aliasTypeArguments) : []
    if (own === undefined || more.length > 0) return
    const place = variableOf(source, subject)?.identifiers[0] ?? source.getScope(subject).block
    const key = `${place.range[0]} ${source.getText(subject)}`
    const earlier = tried.get(key) ?? []
    tried.set(key, [...earlier, own])
    const sameView = [...kindsAt(subject), ...earlier].filter(({ view }) => view === own.view)
    reportOther(guard, 'guard', own, sameView)
  }

  const checkFrom = (from: Node, subject: Node): void => {
    if (from.type !== 'MemberExpression' || lastNameOf(from) !== 'from') return
    const [own] = kindsIn([memberOf(typed, typeOf(from.object), 'min')])
    if (own !== undefined) reportOther(subject, 'from', own, kindsAt(subject))
  }

  const checkFactory = (call: TSESTree.CallExpression, first: Node): void => {
    if (checker.typeToString(typeOf(first)) !== 'string') return
    const name = calleeOf(typed, source, call).names.find((each) => FACTORIES.includes(each))
    if (name !== undefined && kindsIn([memberOf(typed, typeOf(call), 'min')]).length > 0) {
      context.report({ node: first, messageId: 'unnamed', data: { name } })
    }
  }

  return {
    CallExpression: (call) => {
      const callee = unwrap(call.callee)
      const [first] = call.arguments
      if (first === undefined) return
      checkFactory(call, first)
      // The function may be called on an argument, or handed to a list's method as in
      // `ids.filter(UserId.is)`.
      const uses: Array<[Node, Node]> = [[callee, first]]
      if (callee.type === 'MemberExpression') uses.push([unwrap(first), callee.object])
      for (const [used, subject] of uses) {
        checkGuard(used, subject)
        checkFrom(used, subject)
      }
    },

    // The compiler widens a computed key to `string`, which fits any record.
    ObjectExpression: (node) => {
      const spread = node.properties.flatMap((each) =>
        each.type === 'SpreadElement' ? typeOf(each.argument) : [],
      )
      const keys = node.properties.flatMap((each) =>
        each.type === 'Property' && each.computed ? each.key : [],
      )
      if (keys.length === 0) return
      const wanted = kindsIn(
        [typed.wantedAt(node) ?? [], ...spread]
          .flat()
          .flatMap((type) => casesOf(typed, type))
          .flatMap((type) => checker.getIndexInfosOfType(type).map(({ keyType }) => keyType)),
      )
      for (const key of wanted.length > 0 ? keys : []) {
        const strays = kindsAt(key).filter((kind) => wanted.every((own) => areApart(kind, own)))
        reportOther(key, 'key', wanted[0], strays)
      }
    },
  }
}

export const entityRule: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Disallow code in which one entity passes for another' },
    messages: MESSAGES,
    schema: [],
  },
  create: (context) => withTypes(context, (typed) => listen(context, typed)),
}
