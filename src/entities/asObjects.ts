import { withEncoderMarks } from '../codecs/interop/encoderMarks.js'
import { entityCodec, type EntityMembers, codecPartsOf, textCodec } from '../codecs/formCodec.js'
import { hex } from '../text/forms/hex.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { commonNames } from '../views/commonNames.js'
import { HAND_WRITTEN_VIEWS } from '../views/viewOfId.js'
import { equalObjects } from '../views/equals.js'
import type { HexUuidText } from '../views/HexUuidView.js'
import { valueReaderFor } from '../views/ownPrefix.js'
import { asText } from './asText.js'
import { type Declaration, DEFAULT_GENERATOR } from './declaration.js'
import type { ObjectEntity } from './entityTypes.js'
import { storageMembers } from './storage.js'

/** Builds an entity of objects, without its brands. */
export const asObjects = (declaration: Declaration): ObjectEntity<AnyId, string> => {
  const { name, view, core, source, isDefault } = declaration
  const { form, format, is, wrap } = core
  const names = commonNames(core)
  const parts = codecPartsOf(core, hex)
  // Where there is no prefix to check, the hex view's own `format` is the quickest.
  const encode =
    form.prefix === undefined
      ? withEncoderMarks(HAND_WRITTEN_VIEWS.HexUuid.format, core, undefined)
      : parts.encode
  const Hex = textCodec<AnyId, HexUuidText>(`viewAs(${view.min._view}, HexUuidFromString)`, {
    ...parts,
    encode,
  })

  const generate = (): AnyId => wrap(valueOf(source()))
  const members: EntityMembers<ObjectEntity<AnyId, string>> = {
    ...names,
    generate,
    from: view.from,
    format,
    fromText: names.unsafeParse,
    equals: equalObjects,
    ...storageMembers({ name, view, core, is, wrap, unwrap: valueReaderFor(form) }, Hex),
    Text: asText(declaration, { encodeChecksPrefix: false }),
  }
  return entityCodec(name, codecPartsOf(core), {
    ...members,
    [DEFAULT_GENERATOR]: isDefault && generate,
  })
}
