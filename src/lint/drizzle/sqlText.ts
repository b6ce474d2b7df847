// What the SQL around a value in a `sql` template does with it. `parts` are the template's pieces of
// text, so the value at `index` stands between `parts[index]` and `parts[index + 1]`.
import { FORMS } from '../../forms/knownForms.js'
import { formOf, type Kind, prefixOf } from '../idTypes.js'

type Parts = ReadonlyArray<string>

const CAST = String.raw`(?:::\w+(?:\[\])?)?`
const PLAIN_OPERATOR = String.raw`[<>!]?=|<>?|>|is\s+(?:not\s+)?distinct\s+from`
const OPERATOR = String.raw`${PLAIN_OPERATOR}|@>|<@|&&|(?:not\s+)?(?:in|between)`
const READER = String.raw`(?:"?\w+"?\.)?"?(${Object.keys(FORMS).join('|')})_to_uuid"?\s*\(\s*`

const COMPARISON = new RegExp(
  String.raw`^${CAST}\s*(${OPERATOR})\s*(?:any|all|some)?\s*(\(?\s*(?:array\[)?)\s*(?:${READER})?$`,
  'i',
)
const OPENS_READER = new RegExp(String.raw`(?<!\w)${READER}$`, 'i')
const CLOSES_READER = new RegExp(String.raw`^${CAST}\s*(?:,\s*'\w*'\s*)?\)`)
const NEXT_IN_LIST = new RegExp(String.raw`^${CAST}\s*,\s*$`)
const UPPER_BOUND = new RegExp(String.raw`^${CAST}\s*and\s*$`, 'i')

/** The form that a function of ours reads, if the value is its first argument. */
export const readerAt = (parts: Parts, index: number): string | undefined =>
  OPENS_READER.exec(parts[index])?.[1].toLowerCase()

/** The indexes of the later values that this one is compared with. */
export const comparedWith = (parts: Parts, index: number): Array<number> => {
  const after = readerAt(parts, index)
    ? parts[index + 1].replace(CLOSES_READER, '')
    : parts[index + 1]
  const [, operator, opening] = COMPARISON.exec(after) ?? []
  if (operator === undefined) return []
  let last = index + 1
  if (/between/i.test(operator)) last += Number(UPPER_BOUND.test(parts[last + 1] ?? ''))
  else if (opening.includes(/in$/i.test(operator) ? '(' : '[')) {
    while (NEXT_IN_LIST.test(parts[last + 1] ?? '')) last++
  }
  return Array.from({ length: Math.min(last, parts.length - 2) - index }, (_, i) => index + 1 + i)
}

const ONLY_OPERATOR = new RegExp(String.raw`^\s*(?:${PLAIN_OPERATOR})\s*$`, 'i')

/** Whether the value and the next are compared as they are, with no cast, list or function. */
export const isPlainComparison = (parts: Parts, index: number): boolean =>
  ONLY_OPERATOR.test(parts[index + 1])

const CLAUSE = /\b(select|from|where|on|having|when|then|else|(?:order|group|partition)\s+by)\b/gi
const TESTED_BEFORE = /[=<>]\s*$/
const TESTED_AFTER = /^\s*(?:[=<>!]|(?:is|in|not|between)\b)/i

/** A cast to any other type may give an ID's text, as one to `ulid` does. */
const CONVERTED_AFTER = /^\s*::\s*(?!\s|(?:uuid|text|varchar)\b)/i

/** What may stand before a bracket that hands its content on as it is. Other functions may convert it. */
const PASSES_ON = new RegExp(
  String.raw`^(?:(?:to_|row_to_|array_to_)?jsonb?(?:_(?:build_)?(?:array|object))?(?:_?agg)?|jsonb?_strip_nulls|` +
    String.raw`array(?:_agg|_remove|_append|_cat)?|row|unnest|coalesce|nullif|min|max|least|greatest|lag|lead|` +
    String.raw`(?:any|first|last|nth)_value|select|distinct|from|then|else|as|value)$`,
  'i',
)

/** The text before a value, without the brackets that have closed by then. */
const openText = (text: string): string => {
  const shorter = text.replace(/\([^()]*\)/g, ' ')
  return shorter === text ? text : openText(shorter)
}

/** A string, a comment, or a quoted name that is not a function's. */
const NOT_CODE = /'[^']*'|--.*|\/\*[^]*?\*\/|"[^"]*"(\s*\()?/g

const codeIn = (text: string): string =>
  text.replace(NOT_CODE, (match, call: string | undefined) => (call ? match : ' ? '))

/** Whether the value itself reaches the result, and is not only tested, counted or converted. */
export const isSelected = (parts: Parts, index: number): boolean => {
  const before = openText(codeIn(parts.slice(0, index + 1).join(' ? ')))
  const clause = before.match(CLAUSE)?.at(-1) ?? 'select'
  const openers = Array.from(before.matchAll(/(\w+)"?\s*\(/g), ([, name]) => name)
  return (
    /^(select|then|else)$/i.test(clause) &&
    openers.every((name) => PASSES_ON.test(name)) &&
    !CONVERTED_AFTER.test(parts[index + 1]) &&
    !TESTED_BEFORE.test(parts[index]) &&
    !TESTED_AFTER.test(parts[index + 1])
  )
}

const isPrefixed = ({ view = '' }: Kind): boolean => view.startsWith('Prefixed')

/** Our SQL functions have the name of a form in theirs. A padded form shares those of the plain one. */
const sqlNameOf = (kind: Kind): string | undefined => formOf(kind)?.[0].replace(/-padded$/, '')

/** The form in the name of the SQL function that reads this kind of ID. */
export const readerOf = (kind: Kind): string | undefined =>
  isPrefixed(kind) ? undefined : sqlNameOf(kind)

/** Whether the SQL calls the function of ours that writes this text, with its prefix if it has one. */
export const writes = (parts: Parts, kind: Kind): boolean => {
  const [prefix, form] = [prefixOf(kind), sqlNameOf(kind)]
  const text = parts.join('?')
  const prefixes = Array.from(
    text.matchAll(/uuid_to_typeid[^']*?,\s*'(\w*)'/gi),
    ([, each]) => each,
  )
  const hasPrefix = isPrefixed(kind)
    ? text.includes(`'${prefix}_'`)
    : prefix === undefined || prefixes.length === 0 || prefixes.includes(prefix)
  const hasDigits =
    text.toLowerCase().includes(`uuid_to_${form}`) || (isPrefixed(kind) && form === 'hex')
  const hasPadding = formOf(kind)?.[0] === form || /\blpad\s*\(/i.test(text)
  return kind.isText && hasPrefix && hasDigits && hasPadding
}

const WRITER = String.raw`(?:"?\w+"?\.)?"?uuid_to_\w+"?\s*\((?:[^()]|\([^()]*\))*\)`
const EARLIER_OPERANDS = String.raw`(?:\0${CAST}\s*(?:,|and)\s*)*`
const WRITER_BEFORE = new RegExp(
  String.raw`(${WRITER})${CAST}\s*(?:${OPERATOR})\s*(?:any|all|some)?\s*\(?\s*(?:array\[)?\s*${EARLIER_OPERANDS}$`,
  'i',
)
const WRITER_AFTER = new RegExp(String.raw`^${CAST}\s*(?:${PLAIN_OPERATOR})\s*(${WRITER})`, 'i')

/** A call of a function of ours that writes text: its parts, and the index of its first value. */
export interface Writer {
  readonly parts: Parts
  readonly first: number
}

/** The call that this value is compared with, if that is a function of ours that writes text. */
export const writerBeside = (parts: Parts, index: number): Writer | undefined => {
  const [before, after] = [parts.slice(0, index + 1), parts.slice(index + 1)]
  const left = WRITER_BEFORE.exec(before.join('\0'))
  if (left) return { parts: left[1].split('\0'), first: index + 1 - left[0].split('\0').length }
  const right = WRITER_AFTER.exec(after.join('\0'))
  return right ? { parts: right[1].split('\0'), first: index + 1 } : undefined
}
