import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { isCall, propertyOf, unwrap } from '../callee.js'
import { areApart, kindsIn, memberOf } from '../idTypes.js'
import { pipedTo } from '../instances.js'
import { type Reporter, typedRule } from '../typed.js'
import { wideningIn } from './stringKeys.js'

const MESSAGES = {
  groupBy:
    "`groupBy` makes the ID of `{{entity}}` a `string` key, which any entity's ID can look up. " +
    'Use `groupById`.',
  record:
    "The ID of `{{entity}}` becomes a `string` key here, as any entity's would. " +
    'Use a `Map` that is keyed by the entity.',
  instance:
    'An `Eq` or `Ord` of strings makes the ID of `{{entity}}` a plain `string` here. ' +
    "Use the entity's own `Eq` or `Ord`.",
  relabel:
    '`{{what}}` reads this ID of `{{other}}` as one of `{{entity}}`. ' +
    'Pass an ID of `{{entity}}`. To change the entity on purpose, decode the text as a plain `string`.',
}

type Node = TSESTree.Node

const READERS = ['decode', 'unsafeParse', 'unsafeDecode']

const listen = (typed: Reporter<typeof MESSAGES>): TSESLint.RuleListener => {
  const { checker, typeOf, report } = typed

  const callOf = (node: Node): TSESTree.CallExpression | undefined =>
    node.parent?.type === 'CallExpression' && node.parent.callee === node ? node.parent : undefined

  /** What a function is called with: its arguments, or what `pipe`, `map` and the like hand it. */
  const givenTo = (node: Node): ReadonlyArray<ts.Type> => {
    const handed = () => typed.wantedAt(node)?.getCallSignatures()[0]?.parameters ?? []
    return callOf(node)?.arguments.map(typeOf) ?? handed().map((it) => checker.getTypeOfSymbol(it))
  }

  /** The calls that were reported, whose results are not reported again. */
  const reported = new Set<Node>()

  const checkWidening = (node: Node): void => {
    const call = callOf(node)
    const tsCall = call && typed.tsNode(call)
    const signature =
      tsCall && isCall(tsCall)
        ? checker.getResolvedSignature(tsCall)
        : typeOf(node).getCallSignatures()[0]
    if (reported.has(node)) return void reported.add(call ?? node)
    const later = (): ReadonlyArray<ts.Type> => (call ? givenTo(call) : [])
    const found = signature && wideningIn(typed, signature, givenTo(node), later)
    if (found === undefined) return
    reported.add(call ?? node)
    report(node, found.messageId, { entity: found.kind.entity })
  }

  const checkReader = (node: Node): void => {
    const member = unwrap(node)
    if (member.type !== 'MemberExpression') return
    const what = propertyOf(member) ?? ''
    if (!READERS.includes(what)) return
    // The compiler checks a direct call of an entity's own codec.
    if (callOf(node) && typeOf(node).getSymbol()?.name === 'Reader') return
    const [own, given] = [
      [memberOf(typed, typeOf(member.object), '_A')],
      [givenTo(node)[0], ...pipedTo(typed, node)],
    ].map((types) => kindsIn(typed, types))
    if (own.length === 0 || given.length === 0) return
    if (given.every((kind) => own.every((it) => areApart(kind, it)))) {
      report(node, 'relabel', { what, entity: own[0].entity, other: given[0].entity })
    }
  }

  return {
    // On the way out, so that `f(a)` comes before `f(a)(b)`.
    'CallExpression:exit': (call: TSESTree.CallExpression) => {
      for (const used of [call.callee, ...call.arguments]) {
        checkWidening(used)
        checkReader(used)
      }
    },
  }
}

export const widenedRule = typedRule(
  "Disallow code in which an entity's text is taken for any string",
  MESSAGES,
  listen,
)
