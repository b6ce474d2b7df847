import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, comesFrom, isDeclaredIn, propertyOf, unwrap } from '../callee.js'
import { isInsideEquals } from '../identity/curried.js'
import { digitsViewOf, elementsOf, isNullish, isTextKind, kindsOf, memberOf } from '../idTypes.js'
import { comparedBy, isUsedOn } from '../instances.js'
import { readsOf } from '../syntax.js'
import { NEEDS_TYPES, type Typed, withTypes } from '../typed.js'
import { declaredBy, declaredInProgram, placeOf } from './twins.js'

const MESSAGES = {
  name:
    "'{{shared}}' is also declared at {{place}}, so the two are one entity. " +
    'Give this one its own name, or import the other, and use its `via` for another view.',
  prefix:
    "The prefix '{{shared}}' is also declared at {{place}}, so each entity reads the other's IDs. " +
    'Give this one its own prefix.',
  order: "`{{what}}` orders this text by its characters, and not as IDs. Use the entity's `Ord`.",
  record: '`t.record` drops a key that is not an ID, and says nothing. Use `idRecord`.',
  any: 'This is `any`, so it may not be an ID of this entity, or in its spelling. Decode it first.',
  needsTypes: NEEDS_TYPES,
}

type Node = TSESTree.Node
type Context = TSESLint.RuleContext<keyof typeof MESSAGES, []>

const UNSORTED = ['Eid', 'Uuid', 'Base64Url']

const listen = (context: Context, typed: Typed): TSESLint.RuleListener => {
  const { checker, typeOf } = typed
  const isUnsorted = (type: ts.Type): boolean =>
    kindsOf(typed, type).some((kind) => isTextKind(kind) && UNSORTED.includes(digitsViewOf(kind)))
  const holdsUnsorted = (type: ts.Type): boolean =>
    [type, ...elementsOf(typed, type)].some(isUnsorted)
  const checkOrder = (node: Node, what: string, types: ReadonlyArray<ts.Type>): void => {
    if (types.some(isUnsorted)) context.report({ node, messageId: 'order', data: { what } })
  }

  const checkStringOrd = (node: Node): void => {
    const ord = typeOf(node)
    const [compare, compared] = [memberOf(typed, ord, 'compare'), comparedBy(typed, ord)]
    if (!compare || !compared || !isDeclaredIn(typed, compare, 'fp-ts')) return
    if (checker.typeToString(compared) !== 'string' || !isUsedOn(typed, node, holdsUnsorted)) return
    context.report({ node, messageId: 'order', data: { what: context.sourceCode.getText(node) } })
  }

  const checkDeclaration = (node: TSESTree.CallExpression): void => {
    const own = declaredBy(typed, typed.tsNode(node))
    if (own === undefined) return
    const others = declaredInProgram(typed).filter((each) => each.node !== own.node)
    for (const messageId of ['name', 'prefix'] as const) {
      const shared = own[messageId]
      const twin = shared === undefined ? undefined : others.find((x) => x[messageId] === shared)
      if (twin) context.report({ node, messageId, data: { shared, place: placeOf(twin) } })
    }
  }

  /** Also true of the function that `equals(a)` gives, and of an `Eq` of IDs. */
  const comparesIds = ({ declaration, parameters: [first] }: ts.Signature): boolean =>
    isInsideEquals(declaration) &&
    first &&
    kindsOf(typed, checker.getTypeOfSymbol(first)).length > 0

  const checkEquals = (call: TSESTree.CallExpression): void => {
    if (!typeOf(call.callee).getNonNullableType().getCallSignatures().some(comparesIds)) return
    for (const node of call.arguments) {
      if (checker.typeToString(typeOf(node)) === 'any') context.report({ node, messageId: 'any' })
    }
  }

  const checkLibraries = (node: TSESTree.CallExpression): void => {
    const [member, [first]] = [unwrap(node.callee), node.arguments]
    const callee = calleeOf(typed, context.sourceCode, node)
    if (first && callee.names.includes('record') && comesFrom(callee, 'io-ts')) {
      const keys = memberOf(typed, typeOf(first), '_A')
      if (keys && kindsOf(typed, keys).length > 0) context.report({ node, messageId: 'record' })
    }
    if (member.type !== 'MemberExpression' || !comesFrom(callee, 'platform')) return
    const what = propertyOf(member) ?? ''
    if (what === 'localeCompare' && first)
      checkOrder(node, what, [member.object, first].map(typeOf))
    if (/^(sort|toSorted)$/.test(what) && (!first || isNullish(typed, typeOf(first)))) {
      checkOrder(node, `${what}()`, elementsOf(typed, typeOf(member.object)))
    }
  }

  return {
    'BinaryExpression[operator=/^[<>]=?$/]': (node: TSESTree.BinaryExpression) =>
      checkOrder(node, node.operator, [node.left, node.right].map(typeOf)),
    'MemberExpression[property.name=/^(Ord|ordString)$/]': checkStringOrd,
    'ImportSpecifier[imported.name=/^(Ord|ordString)$/]': (node: Node) =>
      readsOf(context.sourceCode, node).forEach(checkStringOrd),
    CallExpression: (node) => {
      checkDeclaration(node)
      checkEquals(node)
      checkLibraries(node)
    },
  }
}

export const textRule: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Disallow the uses of typed text that compile and silently go wrong' },
    messages: MESSAGES,
    schema: [],
  },
  create: (context) => withTypes(context, (typed) => listen(context, typed)),
}
