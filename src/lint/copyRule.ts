import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Call, calleeOf, comesFrom } from './callee.js'
import { casesOf, holdsId, listsIds, mayBeId, memberOf } from './idTypes.js'
import { ENCODE_FIRST, type Sink, SINKS } from './sinks.js'
import { NEEDS_TYPES, withTypes } from './typed.js'

type Options = [{ readonly sinks?: ReadonlyArray<Sink> }?]

export const copyRule: TSESLint.RuleModule<'copied' | 'needsTypes', Options> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Disallow handing an ID to something that copies its insides' },
    messages: {
      copied: '`{{name}}` copies the insides of an ID, so no ID comes out. {{remedy}}',
      needsTypes: NEEDS_TYPES,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          sinks: {
            type: 'array',
            items: {
              type: 'object',
              additionalProperties: false,
              required: ['name'],
              properties: {
                name: { type: 'string' },
                from: { type: 'string' },
                argument: { type: 'integer', minimum: 0 },
                remedy: { type: 'string' },
              },
            },
          },
        },
      },
    ],
  },

  create: (context) =>
    withTypes(context, (typed) => {
      const sinks = [...(context.options[0]?.sinks ?? []), ...SINKS]

      const mayHave = (call: Call, option: string): boolean =>
        call.arguments
          .slice(1)
          .flatMap((options) => casesOf(typed, typed.typeOf(options)))
          .flatMap((type) => memberOf(typed, type, option) ?? [])
          .some((type) => typed.checker.typeToString(type) !== 'false')

      const applies = ({ unlessOption, onlyWithOption }: Sink, call: Call): boolean =>
        (unlessOption === undefined || !mayHave(call, unlessOption)) &&
        (onlyWithOption === undefined || mayHave(call, onlyWithOption))

      const isCopied = (sink: Sink, node: TSESTree.Node, position: number): boolean => {
        if (position !== (sink.argument ?? position)) return false
        const type = typed.typeOf(node)
        return sink.flat ? mayBeId(typed, type) || listsIds(typed, type) : holdsId(typed, type)
      }

      const check = (call: Call): void => {
        if (call.arguments.length === 0) return
        const callee = calleeOf(typed, context.sourceCode, call)
        const sink = sinks.find(
          ({ name, from }) =>
            callee.names.includes(name) && (from === undefined || comesFrom(callee, from)),
        )
        if (sink === undefined || !applies(sink, call)) return
        const data = { name: callee.names.at(-1), remedy: sink.remedy ?? ENCODE_FIRST }
        for (const node of call.arguments.filter((each, i) => isCopied(sink, each, i))) {
          context.report({ node, messageId: 'copied', data })
        }
      }

      const checkSpread = (node: TSESTree.SpreadElement | TSESTree.JSXSpreadAttribute): void => {
        if (!mayBeId(typed, typed.typeOf(node.argument))) return
        const data = { name: '...', remedy: 'An ID never changes, so use it as it is.' }
        context.report({ node, messageId: 'copied', data })
      }

      return {
        CallExpression: check,
        NewExpression: check,
        'ObjectExpression > SpreadElement, JSXSpreadAttribute': checkSpread,
      }
    }),
}
