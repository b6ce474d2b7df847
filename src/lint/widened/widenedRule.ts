import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, comesFrom, isCall, propertyOf, unwrap } from '../callee.js'
import { areApart, elementsOf, type Kind, kindsOf, memberOf, prefixOf } from '../idTypes.js'
import { NEEDS_TYPES, type Typed, withTypes } from '../typed.js'
import { entityTextsIn, wideningIn } from './stringKeys.js'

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
    '`{{what}}` makes this ID of `{{other}}` one of `{{entity}}`. ' +
    'Pass an ID of `{{entity}}`. To change the entity on purpose, decode the text as a plain `string`.',
  union:
    '`{{entity}}` and `{{other}}` can read the same text here, and then the first always wins. ' +
    'Keep a literal field beside the ID, or read each only in a view with a prefix of its own.',
  needsTypes: NEEDS_TYPES,
}

type Node = TSESTree.Node
type Context = TSESLint.RuleContext<keyof typeof MESSAGES, []>

const READERS = ['decode', 'parse', 'unsafeParse', 'unsafeDecode', 'fromHex']
const HEX: Kind = { view: 'HexUuidText', entity: undefined }

const listen = (context: Context, typed: Typed): TSESLint.RuleListener => {
  const { checker, typeOf } = typed
  /** The kinds that a codec decodes to, under `_A`, or that it reads and writes, under `_O`. */
  const kindsIn = (codec: ts.Type, side: '_A' | '_O'): ReadonlyArray<Kind> => {
    const type = memberOf(typed, codec, side)
    return type ? kindsOf(typed, type) : []
  }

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
    context.report({ node, messageId: found.messageId, data: { entity: found.kind.entity } })
  }

  const checkReader = (node: Node): void => {
    const member = unwrap(node)
    if (member.type !== 'MemberExpression') return
    const what = propertyOf(member) ?? ''
    if (!READERS.includes(what)) return
    const codec = typeOf(member.object)
    const own = kindsIn(codec, '_A')
    const texts = givenTo(node)
      .slice(0, 1)
      .flatMap((type) => entityTextsIn(typed, type))
    if (own.length === 0 || !texts.every((text) => own.every((it) => areApart(text, it)))) return
    const read = what === 'fromHex' ? [HEX] : kindsIn(codec, '_O')
    const other = texts.find((text) =>
      read.some((it) => it.view && (prefixOf(it) ?? '') === (prefixOf(text) ?? '')),
    )
    const data = { what, entity: own[0].entity, other: other?.entity }
    if (other) context.report({ node, messageId: 'relabel', data })
  }

  const checkUnion = (node: TSESTree.CallExpression): void => {
    const callee = calleeOf(typed, context.sourceCode, node)
    if (!callee.names.includes('union') || !comesFrom(callee, 'io-ts')) return
    const members = node.arguments
      .slice(0, 1)
      .flatMap((list) => elementsOf(typed, typeOf(list)))
      .flatMap((codecs) => (codecs.isUnion() ? codecs.types : []))
    const reads = members.flatMap((codec) =>
      kindsIn(codec, '_O').flatMap(({ view }) =>
        kindsIn(codec, '_A').map(({ entity }) => ({ codec, view, entity })),
      ),
    )
    for (const first of reads) {
      const other = reads.find(
        (it) =>
          it.codec !== first.codec && it.view && it.view === first.view && areApart(it, first),
      )
      const data = { entity: first.entity, other: other?.entity }
      if (other) return context.report({ node, messageId: 'union', data })
    }
  }

  return {
    // On the way out, so that `f(a)` comes before `f(a)(b)`.
    'CallExpression:exit': (call: TSESTree.CallExpression) => {
      checkUnion(call)
      for (const used of [call.callee, ...call.arguments]) {
        checkWidening(used)
        checkReader(used)
      }
    },
  }
}

export const widenedRule: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: "Disallow code in which an entity's text is taken for any string" },
    messages: MESSAGES,
    schema: [],
  },
  create: (context) => withTypes(context, (typed) => listen(context, typed)),
}
