import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Call, calleeOf, comesFrom } from './callee.js'
import { casesOf, holdsId, mayBeId, memberOf } from './idTypes.js'
import { ENCODE_FIRST, type Sink, SINKS } from './sinks.js'
import { type Reporter, typedRule } from './typed.js'

const MESSAGES = {
  copied: '`{{name}}` copies the insides of an ID, so no ID comes out. {{remedy}}',
}

const SINK: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  required: ['name'],
  properties: {
    name: { type: 'string' },
    from: { type: 'string' },
    argument: { type: 'integer', minimum: 0 },
    remedy: { type: 'string' },
  },
}

const OPTIONS: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: { sinks: { type: 'array', items: SINK } },
}

const listen = (
  typed: Reporter<typeof MESSAGES>,
  options?: { readonly sinks?: ReadonlyArray<Sink> },
): TSESLint.RuleListener => {
  const sinks = [...(options?.sinks ?? []), ...SINKS]

  const mayHave = (call: Call, option: string): boolean =>
    call.arguments
      .slice(1)
      .flatMap((options) => casesOf(typed, typed.typeOf(options)))
      .flatMap((type) => memberOf(typed, type, option) ?? [])
      .some((type) => typed.checker.typeToString(type) !== 'false')

  const applies = ({ unlessOption, onlyWithOption }: Sink, call: Call): boolean =>
    (unlessOption === undefined || !mayHave(call, unlessOption)) &&
    (onlyWithOption === undefined || mayHave(call, onlyWithOption))

  return {
    'CallExpression, NewExpression': (call: Call) => {
      if (call.arguments.length === 0) return
      const callee = calleeOf(typed, call)
      const sink = sinks.find(
        ({ name, from }) =>
          callee.names.includes(name) && (from === undefined || comesFrom(callee, from)),
      )
      if (sink === undefined || !applies(sink, call)) return
      const data = { name: callee.names.at(-1), remedy: sink.remedy ?? ENCODE_FIRST }
      for (const node of call.arguments.filter((_, i) => i === (sink.argument ?? i))) {
        if (holdsId(typed, typed.typeOf(node))) typed.report(node, 'copied', data)
      }
    },
    'ObjectExpression > SpreadElement, JSXSpreadAttribute': (node: TSESTree.SpreadElement) => {
      const data = { name: '...', remedy: 'An ID never changes, so use it as it is.' }
      if (mayBeId(typed, typed.typeOf(node.argument))) typed.report(node, 'copied', data)
    },
  }
}

export const copyRule = typedRule(
  'Disallow handing an ID to something that copies its insides',
  MESSAGES,
  listen,
  { schema: [OPTIONS] },
)
