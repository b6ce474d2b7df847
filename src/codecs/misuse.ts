// Three of io-ts's combinators give a wrong result for IDs, with no error. A codec of ours sees them
// in its context, and throws, because the mistake is in the program and not in the input.
import type * as t from 'io-ts'
import { quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import { sharedTexts } from '../forms/sharedTexts.js'
import { type Parts, unwrapped } from './codecParts.js'

const refuse = (message: string): never => raise({ _tag: 'WrongType', message })

const hasMembers = ({ _tag }: Parts): boolean => _tag === 'UnionType' || _tag === 'IntersectionType'

/** The codecs of ours that a codec gives its whole input to. */
const oursIn = (codec: Parts): Array<Parts> => {
  const inner = unwrapped(codec)
  if (hasMembers(inner)) return inner.types?.flatMap(oursIn) ?? []
  return inner._traits?.givesObjects !== undefined ? [inner] : []
}

/** Like `oursIn`, without those in a refinement or an intersection, which may tell them apart. */
const choicesIn = (codec: Parts): Array<Parts> => {
  if (codec._tag === 'UnionType') return codec.types?.flatMap(choicesIn) ?? []
  return codec.type && codec._tag !== 'RefinementType' && unwrapped(codec) !== codec
    ? choicesIn(codec.type)
    : [codec]
}

/** An input that the two read as different entities or IDs, as a message shows it. */
const confusing = ({ _traits: a = {} }: Parts, { _traits: b = {} }: Parts): string | undefined => {
  const [x, y] = [a.outside, b.outside]
  if (!x || !y || a === b) return undefined
  if (x === 'bytes' || y === 'bytes') return x === y ? 'any 16 bytes' : undefined
  const areApart = a.entity !== undefined && b.entity !== undefined && a.entity !== b.entity
  const text = sharedTexts(x, y).find((each) => areApart || x.decode(each) !== y.decode(each))
  return text && quote(text)
}

const checkUnion = (choices: ReadonlyArray<Parts>): void =>
  choices.forEach((a, i) => {
    for (const b of choices.slice(i + 1)) {
      const input = confusing(a, b)
      if (input === undefined) continue
      refuse(
        `a union cannot tell ${a.name} from ${b.name}, as both read ${input}: ` +
          'give each a prefix, or an object with a literal tag',
      )
    }
  })

const check = (parent: Parts): void => {
  const [key] = parent._tag === 'DictionaryType' && parent.domain ? oursIn(parent.domain) : []
  if (key) refuse(`t.record drops a key that ${key.name} refuses: use idRecord`)
  if (parent._tag === 'UnionType') checkUnion(choicesIn(parent))
  const object =
    parent._tag === 'IntersectionType' && oursIn(parent).find((each) => each._traits?.givesObjects)
  if (object) refuse(`t.intersection makes a plain object of ${object.name}: use t.refinement`)
}

/** For each codec that was found right, whether it hands its whole input to its members. */
const checked = /*#__PURE__*/ new WeakMap<Parts, boolean>()

/** Checks the codec around the last of a context, and those that it is a member of. */
export const refuseMisuse = (context: t.Context): void => {
  for (let at = context.length - 2; at >= 0; at--) {
    const { type } = context[at]
    let goesOn = checked.get(type)
    if (goesOn === undefined) {
      check(unwrapped(type))
      checked.set(type, (goesOn = hasMembers(unwrapped(type))))
    }
    if (!goesOn) return
  }
}
