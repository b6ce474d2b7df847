import type { Ord } from 'fp-ts/lib/Ord.js'
import * as t from 'io-ts'
import {
  entityCodec,
  type EntityMembers,
  type Read,
  readerOf,
  type TextParts,
} from '../codecs/formCodec.js'
import { raise } from '../core/result.js'
import { compare, MAX, MIN, type Value } from '../core/value.js'
import { canonicalCheck, sortsLikeBytes } from '../forms/canonical.js'
import { diagnose } from '../forms/diagnose.js'
import { anyHint } from '../forms/formHints.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { equalTexts } from '../views/equals.js'
import { refuseOtherPrefix } from '../views/ownPrefix.js'
import * as shared from '../views/shared.js'
import { type Declaration, DEFAULT_GENERATOR } from './declaration.js'
import type { TextEntity } from './entityTypes.js'
import { storageMembers } from './storage.js'

const byCodeUnit: Ord<string>['compare'] = (a, b) => (a < b ? -1 : a === b ? 0 : 1)

/**
 * Builds a text entity, without its brands. With `encodeChecksPrefix`, its `encode` throws for an
 * ID of another prefix. Otherwise it is `t.identity`, the one encoder for which io-ts does not copy
 * the caller's object.
 */
export const asText = (
  { name: entityName, view, core, source, isDefault }: Declaration,
  { encodeChecksPrefix }: { readonly encodeChecksPrefix: boolean },
): TextEntity<AnyId, string> => {
  const { form, hint = anyHint } = core
  const { decode, encode, prefix } = form
  const name = `${entityName}.Text`
  const is = canonicalCheck(form)

  const refuse = (input: unknown): never => raise(diagnose(form, input, hint))
  const unwrap = (text: string): Value => decode(text) ?? refuse(text)
  // Text that is canonical already is handed back, not decoded and written again.
  const respell = readerOf(form, encode)
  const read: Read<string> = (input) => (is(input) ? input : respell(input))
  const unsafeParse = (text: string): string => read(text) ?? refuse(text)

  // Other text is let through, as io-ts lets through what its types rule out.
  const checkPrefix = (text: string): string => {
    if (prefix !== undefined && !is(text)) refuseOtherPrefix(prefix, text, form)
    return text
  }

  const partsIn = (outside: TextForm): TextParts<string> => ({
    outside,
    inside: form,
    is,
    read: form === outside ? read : readerOf(outside, encode),
    encode: form === outside ? unsafeParse : (text) => outside.encode(unwrap(text)),
    ...form.shortcutTo?.(outside, unsafeParse),
  })

  const [min, max] = [encode(MIN), encode(MAX)]
  const Eq = { equals: (a: string, b: string): boolean => a === b }
  const order: Ord<string> = {
    ...Eq,
    compare: sortsLikeBytes(form) ? byCodeUnit : (a, b) => compare(unwrap(a), unwrap(b)),
  }
  const write = prefix === undefined ? t.identity : checkPrefix

  const generate = (): string => encode(valueOf(source()))
  const members: EntityMembers<TextEntity<AnyId, string>> = {
    generate,
    unsafeParse,
    from: (id: AnyId): string => encode(valueOf(id)),
    toId: (text: string): AnyId => core.wrap(unwrap(text)),
    fromBytes: shared.fromBytes(encode),
    readBytes: shared.readBytes(encode),
    min,
    max,
    equals: equalTexts,
    Eq,
    Ord: order,
    Show: { show: write },
    Bounded: shared.bounded(order, min, max),
    ...storageMembers({
      name,
      hexName: `${name}.Hex`,
      view,
      core,
      is,
      wrap: encode,
      unwrap,
      partsIn,
    }),
  }
  const parts = { outside: form, inside: form, hint, is, read }
  return entityCodec(
    name,
    { ...parts, encode: encodeChecksPrefix ? write : t.identity },
    { ...members, [DEFAULT_GENERATOR]: isDefault && generate },
  )
}
