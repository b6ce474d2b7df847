// What a value that takes anything, such as `eqStrict`, the `Ord` of strings or `decode`, is used on
// in fp-ts. Its own type does not say, so that has to be read from around it.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { isDeclaredIn, lastNameOf } from './callee.js'
import { casesOf, elementsOf, keysOf, memberOf, resultsOf, takenBy } from './idTypes.js'
import type { Typed } from './typed.js'

type Node = TSESTree.Node

/** The `A` of an `Eq<A>` or an `Ord<A>`. */
export const comparedBy = (typed: Typed, eq: ts.Type | undefined): ts.Type | undefined =>
  takenBy(typed, memberOf(typed, eq, 'equals'))

/** A value, the members of a list or a set, or what a function gives, as for `contramap`. */
const typesHeldBy = (typed: Typed, node: Node): ReadonlyArray<ts.Type> => {
  const type = typed.typeOf(node)
  return [type, ...elementsOf(typed, type), ...keysOf(typed, type), ...resultsOf(type)]
}

/** What goes in with `node`, and to the function made of it: `f(node)(x)`, or `pipe(x, f(node))`. */
const argumentsBeside = (node: Node): ReadonlyArray<Node> => {
  const { parent } = node
  if (parent?.type === 'MemberExpression') return argumentsBeside(parent)
  if (parent?.type !== 'CallExpression') return []
  const { callee, arguments: given } = parent
  if (lastNameOf(callee) === 'pipe') {
    const at = given.findIndex((each) => each === node)
    const next = given[1]?.type === 'CallExpression' ? given[1].arguments : []
    return at === 0 ? next : [given[at - 1]]
  }
  const earlier = callee !== node && callee.type === 'CallExpression' ? callee.arguments : []
  const isCurried =
    parent.parent.type === 'CallExpression' &&
    (parent.parent.callee === parent || lastNameOf(parent.parent.callee) === 'pipe')
  return [...earlier, ...given, ...(isCurried ? argumentsBeside(parent) : [])]
}

/** Tells whether the instance that `node` names is used on a type that passes the test. */
export const isUsedOn = (typed: Typed, node: Node, test: (type: ts.Type) => boolean): boolean => {
  const { parent } = node
  // In `struct({ id: eqStrict })`, the type is that of the whole.
  const field = parent?.type === 'Property' ? parent : undefined
  const struct = field?.parent.parent
  const wanted = [
    comparedBy(typed, typed.wantedAt(node)),
    field && struct?.type === 'CallExpression'
      ? memberOf(typed, comparedBy(typed, typed.wantedAt(struct)), lastNameOf(field.key) ?? '')
      : undefined,
    // A method that is handed over, as in `ids.sort(Ord.compare)`.
    parent?.type === 'MemberExpression' ? takenBy(typed, typed.wantedAt(parent)) : undefined,
  ]
  const beside = argumentsBeside(node).flatMap((each) => typesHeldBy(typed, each))
  return [...wanted, ...beside].some((type) => type && test(type))
}

/** What `f` is given in `pipe(x, A.map(f))`, where `x` is a list, an `Option` or an `Either`. */
export const pipedTo = (typed: Typed, { parent }: Node): ReadonlyArray<ts.Type> => {
  if (parent?.type !== 'CallExpression' || parent.arguments.length !== 1) return []
  const piped = takenBy(typed, typed.wantedAt(parent))
  if (!piped || !isDeclaredIn(typed, typed.typeOf(parent.callee), 'fp-ts')) return []
  return casesOf(typed, piped).flatMap(
    (it) =>
      it.getNumberIndexType() ?? memberOf(typed, it, 'value') ?? memberOf(typed, it, 'right') ?? [],
  )
}
