import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { type Call, calleeOf, comesFrom, isCall, propertyOf, unwrap } from './callee.js'
import { casesOf, elementsOf, isNullish, isOpen, keysOf, listsIds, mayBeId } from './idTypes.js'
import { rewrite } from './rewrites.js'
import { NEEDS_TYPES, type Typed, withTypes } from './typed.js'

const MESSAGES = {
  equality: '`{{what}}` compares ID objects, not IDs. Use `equals` of their view or entity.',
  search: '`{{what}}` looks for the object, not the ID. Use `equals` as a predicate, or an IdSet.',
  keyed: 'A native Set or Map tells ID objects apart, not IDs. Use IdSet or IdMap, or key by text.',
  order: '`{{what}}` orders IDs by their text, which may not sort like them. Use `Ord.compare`.',
  assertion: '`{{what}}` compares ID objects, not IDs. Use `{{instead}}`.',
  useInstead: 'Use `{{instead}}`.',
  needsTypes: NEEDS_TYPES,
}
type MessageId = keyof typeof MESSAGES
type Context = TSESLint.RuleContext<MessageId, []>

const KEYED = 'has get set add delete getOrInsert getOrInsertComputed'.split(' ')
const SEARCHES = new Map([
  ['includes', 'some'],
  ['indexOf', 'findIndex'],
  ['lastIndexOf', undefined], // `findLastIndex` needs ES2023
])
const MATCHERS = new Map([
  ['toBe', 'toEqual'],
  ['toContain', 'toContainEqual'],
])
const ASSERTS = new Map([
  ['equal', 'deepEqual'],
  ['notEqual', 'notDeepEqual'],
  ['strictEqual', 'deepStrictEqual'],
  ['notStrictEqual', 'notDeepStrictEqual'],
])
const LODASH = 'uniq union difference intersection xor without pull includes indexOf'.split(' ')

/** The `x` of `expect(x).resolves.not`. */
const subjectOf = (node: TSESTree.Node): TSESTree.Node | undefined => {
  if (node.type === 'MemberExpression') return subjectOf(node.object)
  if (node.type !== 'CallExpression') return undefined
  const root = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee
  return root.type === 'Identifier' && root.name === 'expect' ? node.arguments[0] : undefined
}

const listen = (context: Context, typed: Typed): TSESLint.RuleListener => {
  const { sourceCode: source } = context
  const { typeOf } = typed
  const isIdAt = (node: TSESTree.Node | undefined): boolean =>
    node !== undefined && mayBeId(typed, typeOf(node))
  const text = (node: TSESTree.Node): string =>
    node.type === 'SequenceExpression' ? `(${source.getText(node)})` : source.getText(node)

  /** One is an ID and the other may be: so not `null`, `undefined` or a marker such as `'all'`. */
  const bothIds = (a: ts.Type, b: ts.Type): boolean =>
    [a, b].some((type) => mayBeId(typed, type)) &&
    [a, b].every((type) => mayBeId(typed, type) || isOpen(typed, type))

  const mayBeAbsent = (type: ts.Type): boolean =>
    casesOf(typed, type).some((each) => isNullish(typed, each))

  const report = (
    node: TSESTree.Node,
    messageId: MessageId,
    data: { what?: string; instead?: string },
    fix?: TSESLint.ReportFixFunction,
  ): void =>
    context.report({
      node,
      messageId,
      data,
      suggest: fix ? [{ messageId: 'useInstead', data, fix }] : [],
    })

  const checkEquality = (
    node: TSESTree.Node,
    what: string,
    a: TSESTree.Node,
    b: TSESTree.Node,
  ): void => {
    const types = [typeOf(a), typeOf(b)]
    if (!bothIds(types[0], types[1])) return
    const not = what.startsWith('!') ? '!' : ''
    const write = (module: string): string => `${not}${module}.equals(${text(a)}, ${text(b)})`
    // `null == undefined`, which `equals` does not follow.
    const differs = what.length === 2 && types.every(mayBeAbsent)
    const fix = differs ? undefined : rewrite(typed, source, node, types, write)
    report(node, 'equality', { what, instead: 'equals' }, fix)
  }

  const checkOrder = (node: TSESTree.BinaryExpression): void => {
    const { left, operator, right } = node
    if (!isIdAt(left) && !isIdAt(right)) return
    const types = [typeOf(left), typeOf(right)]
    const write = (module: string): string =>
      `${module}.Ord.compare(${text(left)}, ${text(right)}) ${operator} 0`
    const fix = types.some(mayBeAbsent) ? undefined : rewrite(typed, source, node, types, write)
    report(node, 'order', { what: operator, instead: 'Ord.compare' }, fix)
  }

  const checkNative = (call: Call, member: TSESTree.MemberExpression, what: string): void => {
    const [first, second] = call.arguments
    const receiver = typeOf(member.object)
    const elements = elementsOf(typed, receiver)
    const keys = keysOf(typed, receiver)
    const method = (name: string): string =>
      source.text.slice(call.range[0], member.property.range[0]) + name
    const rewriteCall = (types: ReadonlyArray<ts.Type>, write: (module: string) => string) =>
      member.computed ? undefined : rewrite(typed, source, call, types, write)
    const isSought = (type: ts.Type): boolean => first !== undefined && bothIds(type, typeOf(first))

    if (what === 'is' && second !== undefined) {
      checkEquality(call, 'Object.is', first, second)
    } else if (SEARCHES.has(what) && elements.some(isSought)) {
      const instead = second === undefined ? SEARCHES.get(what) : undefined
      const write = (module: string): string =>
        `${method(instead ?? what)}(${module}.equals(${text(first)}))`
      const fix = instead ? rewriteCall([...elements, typeOf(first)], write) : undefined
      report(call, 'search', { what, instead: 'equals' }, fix)
    } else if (['sort', 'toSorted'].includes(what) && listsIds(typed, receiver)) {
      if (first !== undefined && !isNullish(typed, typeOf(first))) return
      const write = (module: string): string => `${method(what)}(${module}.Ord.compare)`
      const fix = elements.some(mayBeAbsent) ? undefined : rewriteCall(elements, write)
      report(call, 'order', { what: `${what}()`, instead: 'Ord.compare' }, fix)
    } else if (
      what === 'groupBy' ? isKeyedById(call) : KEYED.includes(what) && keys.some(isSought)
    ) {
      report(call, 'keyed', {})
    }
  }

  /** `new Map()` has keys of type `any`, so the type that it is assigned to counts as well. */
  const isKeyedById = (call: Call): boolean => {
    const node = typed.tsNode(call)
    const wanted = isCall(node) ? typed.checker.getContextualType(node) : undefined
    const own = keysOf(typed, typeOf(call))
    const keys = wanted && own.some((key) => isOpen(typed, key)) ? keysOf(typed, wanted) : own
    return keys.some((key) => mayBeId(typed, key))
  }

  const checkMatcher = (call: Call, member: TSESTree.MemberExpression, what: string): void => {
    const [instead, subject] = [MATCHERS.get(what), subjectOf(member.object)]
    const [expected] = call.arguments
    if (instead === undefined || subject === undefined || expected === undefined) return
    const ofIds = isIdAt(subject) || listsIds(typed, typeOf(subject))
    if (!isIdAt(expected) && !(ofIds && isOpen(typed, typeOf(expected)))) return
    const name = member.computed ? `'${instead}'` : instead
    report(member.property, 'assertion', { what, instead }, (fixer) =>
      fixer.replaceText(member.property, name),
    )
  }

  const checkCall = (call: TSESTree.CallExpression): void => {
    const member = unwrap(call.callee)
    const callee = calleeOf(typed, source, call)
    const [what] = callee.names
    const [first, second] = call.arguments
    const instead = ASSERTS.get(what)
    if (instead !== undefined && comesFrom(callee, 'node:assert') && second !== undefined) {
      if (bothIds(typeOf(first), typeOf(second))) report(call, 'assertion', { what, instead })
    } else if (
      LODASH.includes(what) &&
      ['lodash', 'lodash-es'].some((from) => comesFrom(callee, from))
    ) {
      if (first !== undefined && listsIds(typed, typeOf(first))) report(call, 'search', { what })
    } else if (member.type === 'MemberExpression') {
      const check = comesFrom(callee, 'platform') ? checkNative : checkMatcher
      check(call, member, propertyOf(member) ?? '')
    }
  }

  return {
    BinaryExpression: (node) => {
      if (/^[!=]==?$/.test(node.operator)) checkEquality(node, node.operator, node.left, node.right)
      else if (/^[<>]=?$/.test(node.operator)) checkOrder(node)
    },
    SwitchStatement: ({ discriminant, cases }) => {
      if (cases.some(({ test }) => test && bothIds(typeOf(discriminant), typeOf(test)))) {
        report(discriminant, 'equality', { what: 'switch' })
      }
    },
    CallExpression: checkCall,
    NewExpression: (node) => {
      const has = typeOf(node).getProperty('has')?.declarations?.[0]?.getSourceFile()
      if (has && typed.program.isSourceFileDefaultLibrary(has) && isKeyedById(node)) {
        report(node, 'keyed', {})
      }
    },
  }
}

export const identityRule: TSESLint.RuleModule<MessageId> = {
  defaultOptions: [],
  meta: {
    type: 'problem',
    docs: { description: 'Disallow comparing, ordering and keying IDs as if they were strings' },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [],
  },
  create: (context) => withTypes(context, (typed) => listen(context, typed)),
}
