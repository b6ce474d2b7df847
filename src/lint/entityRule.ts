import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, declaredNameOf, lastNameOf, unwrap, variableOf } from './callee.js'
import {
  areApart,
  elementsOf,
  type Kind,
  kindsIn,
  lookAlike,
  memberOf,
  recordKeysOf,
} from './idTypes.js'
import { pipedTo } from './instances.js'
import { type Reporter, typedRule } from './typed.js'

const MESSAGES = {
  guard:
    '`is` sees only the view, so it takes `{{other}}` for `{{own}}`. Give each a prefix, ' +
    'or keep a literal field beside the ID.',
  unnamed:
    '`{{name}}` of a plain `string` gives IDs that mix with others. Pass a literal, ' +
    'or a type parameter that extends `string`.',
  from:
    '`from` turns `{{other}}` into `{{own}}` here. The compiler misses that beside an ID of no entity, ' +
    'so use `min` or `generate` of the entity there, or convert each side.',
  key: 'This key is the text of `{{other}}`, in a record keyed by `{{own}}`.',
}
type Node = TSESTree.Node

const FACTORIES = ['entity', 'textEntity', 'typeIdView', 'prefixedView', 'alphabetView']

const listen = (typed: Reporter<typeof MESSAGES>): TSESLint.RuleListener => {
  const { source, checker, typeOf, report } = typed

  const reportOther = (
    node: Node,
    messageId: 'guard' | 'from' | 'key',
    own: Kind,
    kinds: ReadonlyArray<Kind>,
  ): void => {
    const other = kinds.find((kind) => areApart(kind, own))
    if (other) report(node, messageId, { own: own.entity, other: other.entity })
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
    const types = [typeOf(node), ...elementsOf(typed, typeOf(node))]
    const isUntagged = kindsIn(typed, types).some(({ entity }) => entity === undefined)
    return isInferred && isUntagged && declarator.init ? among(declarator.init) : [node]
  }

  /** The kinds that `node`, or a list that it is, may hold. */
  const kindsAt = (node: Node): ReadonlyArray<Kind> =>
    kindsIn(
      typed,
      originsOf(node).flatMap((each) => [typeOf(each), ...elementsOf(typed, typeOf(each))]),
    )

  /** The guards that have been tried on each variable, or on an expression in one block. */
  const tried = new Map<string, Array<Kind>>()

  const checkGuard = (guard: Node, subject: Node): void => {
    const signature = typeOf(guard).getCallSignatures().at(-1)
    // An entity declares `is` itself. Other codecs have io-ts's type `Is`.
    if (!signature || !/^[iI]s$/.test(declaredNameOf(signature.declaration?.parent) ?? '')) return
    const [own, ...more] = kindsIn(typed, [checker.getTypePredicateOfSignature(signature)?.type])
    if (own === undefined || more.length > 0) return
    const place = variableOf(source, subject)?.identifiers[0] ?? source.getScope(subject).block
    const key = `${place.range[0]} ${source.getText(subject)}`
    const piped = pipedTo(typed, guard)
    // In `A.filter(UserId.is)`, the receiver is a module and not what is tested.
    const earlier = piped.length > 0 ? [] : (tried.get(key) ?? [])
    tried.set(key, [...earlier, own])
    const kinds = [...kindsAt(subject), ...kindsIn(typed, piped), ...earlier]
    reportOther(
      guard,
      'guard',
      own,
      kinds.filter((kind) => lookAlike(kind, own)),
    )
  }

  const checkFrom = (from: Node, subject: Node): void => {
    if (from.type !== 'MemberExpression' || lastNameOf(from) !== 'from') return
    const [own] = kindsIn(typed, [memberOf(typed, typeOf(from.object), 'min')])
    if (own !== undefined) reportOther(subject, 'from', own, kindsAt(subject))
  }

  const checkFactory = (call: TSESTree.CallExpression, first: Node): void => {
    if (checker.typeToString(typeOf(first)) !== 'string') return
    const name = calleeOf(typed, call).names.find((each) => FACTORIES.includes(each))
    if (name !== undefined && kindsIn(typed, [memberOf(typed, typeOf(call), 'min')]).length > 0) {
      report(first, 'unnamed', { name })
    }
  }

  const checkKey = (key: Node, records: ReadonlyArray<ts.Type>): void => {
    const wanted = records.flatMap((record) => recordKeysOf(typed, record))
    if (wanted.length === 0) return
    const strays = kindsAt(key).filter((kind) => wanted.every((own) => areApart(kind, own)))
    reportOther(key, 'key', wanted[0], strays)
  }

  return {
    CallExpression: (call) => {
      const callee = unwrap(call.callee)
      const [first, second] = call.arguments
      if (first === undefined) return
      checkFactory(call, first)
      const [name, owner] = [lastNameOf(callee), 'object' in callee ? callee.object : callee]
      if (name === 'hasOwnProperty') checkKey(first, [typeOf(owner)])
      const isLent = name === 'call' && lastNameOf(owner) === 'hasOwnProperty'
      if (second && (name === 'hasOwn' || isLent)) checkKey(second, [typeOf(first)])
      // The function may be called on an argument, or handed to a list's method as in
      // `ids.filter(UserId.is)`.
      const uses: Array<[Node, Node]> = [[callee, first]]
      if (callee.type === 'MemberExpression') uses.push([unwrap(first), callee.object])
      for (const [used, subject] of uses) {
        checkGuard(used, subject)
        checkFrom(used, subject)
      }
    },

    'BinaryExpression[operator="in"]': ({ left, right }: TSESTree.BinaryExpression) =>
      checkKey(left, [typeOf(right)]),

    // The compiler widens a computed key to `string`, which fits any record.
    'ObjectExpression > Property[computed=true]': ({ key, parent }: TSESTree.Property) => {
      const spread = parent.properties.flatMap((each) =>
        each.type === 'SpreadElement' ? typeOf(each.argument) : [],
      )
      checkKey(key, [typed.wantedAt(parent) ?? [], spread].flat())
    },
  }
}

export const entityRule = typedRule(
  'Disallow code in which one entity passes for another',
  MESSAGES,
  listen,
)
