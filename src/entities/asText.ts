import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Codec } from '../codecs/Codec.js'
import { type Conversion, type Read, readerOf } from '../codecs/idCodec.js'
import { raise } from '../core/result.js'
import { compare, type Value } from '../core/value.js'
import { canonicalCheck, sortsLikeBytes } from '../forms/canonical.js'
import { diagnose } from '../forms/diagnose.js'
import { anyHint } from '../forms/knownForms.js'
import type { TextForm } from '../forms/TextForm.js'
import type { AnyId } from '../views/AnyId.js'
import { instances } from '../views/commonNames.js'
import type { Arguments } from './declaration.js'
import { makeEntity } from './makeEntity.js'

const equals = (a: unknown, b: unknown): boolean => a === b

const byCodeUnit: Ord<string>['compare'] = (a, b) => (a < b ? -1 : a === b ? 0 : 1)

/** Builds a text entity, without its brands. */
export const asText = (given: Arguments): Codec<string, string> => {
  const { _form: form, _wrap: toObject } = given.view.min
  const { decode, encode, inner, prefix } = form
  const is = canonicalCheck(form)

  const refuse = (input: unknown): never => raise(diagnose(form, input, anyHint))
  const unwrap = (text: string): Value => decode(text) ?? refuse(text)
  // Text that is canonical already is handed back, not decoded and written again.
  const respell = readerOf(form, encode)
  const read: Read<string> = (input) => (is(input) ? input : respell(input))
  const unsafeParse = (text: string): string => read(text) ?? refuse(text)

  const conversionIn = (outside: TextForm): Conversion<string, string> => {
    if (outside === form) return { is, read, encode: unsafeParse }
    const convert = readerOf(outside, encode)
    if (outside !== inner) return { is, read: convert, encode: (id) => outside.encode(unwrap(id)) }
    // To the inner form and back, only the prefix changes. Decoding would take four times as long.
    const [head, isSpelled] = [`${prefix}_`, canonicalCheck(inner)]
    return {
      is,
      read: (input) => (isSpelled(input) ? head + input : convert(input)),
      encode: (id) => unsafeParse(id).slice(head.length),
    }
  }

  const order: Ord<string> = {
    equals,
    compare: sortsLikeBytes(form) ? byCodeUnit : (a, b) => compare(unwrap(a), unwrap(b)),
  }
  return makeEntity({ ...given, givesObjects: false, is, wrap: encode, unwrap }, conversionIn, {
    ...instances(encode, order, unsafeParse),
    unsafeParse,
    equals,
    toId: (text: string): AnyId => toObject(unwrap(text)),
  })
}
