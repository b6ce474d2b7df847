import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { sortsLikeBytes } from '../../forms/canonical.js'
import { typeIdForm } from '../../forms/typeId.js'
import { calleeOf, comesFrom, isDeclaredIn, propertyOf, unwrap } from '../callee.js'
import {
  elementsOf,
  entityTextsIn,
  formOf,
  isAny,
  isNullish,
  kindsOf,
  memberOf,
  takenBy,
} from '../idTypes.js'
import { comparedBy, isUsedOn } from '../instances.js'
import { readsOf } from '../syntax.js'
import { type Reporter, typedRule } from '../typed.js'
import { declaredBy, declaredInProgram, placeOf } from './twins.js'

const MESSAGES = {
  name:
    "'{{shared}}' is also declared at {{place}}, so the two are one entity. " +
    'Give this one its own name, or import the other, and use its `via` for another view.',
  prefix:
    "The prefix '{{shared}}' is also declared at {{place}}, so each entity reads the other's IDs. " +
    'Give this one its own prefix.',
  order: "`{{what}}` orders this text by its characters, and not as IDs. Use the entity's `Ord`.",
  any: 'This is `any`, so it may not be an ID of this entity, or in its spelling. Decode it first.',
}

type Node = TSESTree.Node

const COMPARERS = ['equals', 'includes', 'indexOf', 'lastIndexOf', 'has']

const listen = (typed: Reporter<typeof MESSAGES>): TSESLint.RuleListener => {
  const { source, checker, typeOf, report } = typed
  const isUnsorted = (type: ts.Type): boolean =>
    kindsOf(typed, type).some((kind) => {
      const [, form] = formOf(kind) ?? []
      // The list has the TypeID of any prefix, whose length varies. An entity has one prefix.
      const own = form?.prefix === undefined ? form : typeIdForm(form.prefix)
      return kind.isText && own && !sortsLikeBytes(own)
    })
  const holdsUnsorted = (type: ts.Type): boolean =>
    [type, ...elementsOf(typed, type)].some(isUnsorted)
  const checkOrder = (node: Node, what: string, types: ReadonlyArray<ts.Type>): void => {
    if (types.some(isUnsorted)) report(node, 'order', { what })
  }

  const checkStringOrd = (node: Node): void => {
    const ord = typeOf(node)
    const [compare, compared] = [memberOf(typed, ord, 'compare'), comparedBy(typed, ord)]
    if (!compare || !compared || !isDeclaredIn(typed, compare, 'fp-ts')) return
    if (checker.typeToString(compared) !== 'string' || !isUsedOn(typed, node, holdsUnsorted)) return
    report(node, 'order', { what: source.getText(node) })
  }

  const checkDeclaration = (node: TSESTree.CallExpression): void => {
    const own = declaredBy(typed, typed.tsNode(node))
    if (own === undefined) return
    const others = declaredInProgram(typed).filter((each) => each.node !== own.node)
    for (const messageId of ['name', 'prefix'] as const) {
      const shared = own[messageId]
      const twin = shared === undefined ? undefined : others.find((x) => x[messageId] === shared)
      if (twin) report(node, messageId, { shared, place: placeOf(twin) })
    }
  }

  const checkAny = (node: Node, other: Node): void => {
    if (entityTextsIn(typed, typeOf(other)).length > 0 && isAny(typed, typeOf(node))) {
      report(node, 'any')
    }
  }

  const checkComparer = (call: TSESTree.CallExpression): void => {
    const taken = takenBy(typed, typeOf(call.callee))
    if (!taken || kindsOf(typed, taken).length === 0) return
    const { names } = calleeOf(typed, call)
    if (!names.some((name) => COMPARERS.includes(name))) return
    for (const node of call.arguments.slice(0, names.includes('equals') ? 2 : 1)) {
      if (isAny(typed, typeOf(node))) report(node, 'any')
    }
  }

  const checkSort = (node: TSESTree.CallExpression): void => {
    const [member, [first]] = [unwrap(node.callee), node.arguments]
    if (member.type !== 'MemberExpression' || !comesFrom(calleeOf(typed, node), 'platform')) return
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
    'BinaryExpression[operator=/^[!=]==?$/]': ({ left, right }: TSESTree.BinaryExpression) => {
      checkAny(left, right)
      checkAny(right, left)
    },
    'MemberExpression[property.name=/^(Ord|ordString)$/]': checkStringOrd,
    'ImportSpecifier[imported.name=/^(Ord|ordString)$/]': (node: Node) =>
      readsOf(source, node).forEach(checkStringOrd),
    CallExpression: (node) => {
      checkDeclaration(node)
      checkComparer(node)
      checkSort(node)
    },
  }
}

export const textRule = typedRule(
  'Disallow the uses of typed text that compile and silently go wrong',
  MESSAGES,
  listen,
)
