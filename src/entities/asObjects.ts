import { withEncoderMarks } from '../codecs/interop/encoderMarks.js'
import {
  entityCodec,
  type EntityMembers,
  codecPartsOf,
  type TextParts,
} from '../codecs/formCodec.js'
import { hex } from '../text/forms/hex.js'
import type { TextForm } from '../text/TextForm.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { commonNames } from '../views/commonNames.js'
import { HAND_WRITTEN_VIEWS } from '../views/viewOfId.js'
import { equalObjects } from '../views/equals.js'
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
  const partsIn = (outside: TextForm): TextParts<AnyId> => {
    const parts = codecPartsOf(core, outside)
    if (outside !== hex || form.prefix !== undefined) return parts
    // Where there is no prefix to check, the hex view's own `format` is the quickest.
    return {
      ...parts,
      encode: withEncoderMarks(HAND_WRITTEN_VIEWS.HexUuid.format, core, undefined),
    }
  }
  const hexName = `viewAs(${view.min._view}, HexUuidFromString)`

  const generate = (): AnyId => wrap(valueOf(source()))
  const members: EntityMembers<ObjectEntity<AnyId, string>> = {
    ...names,
    generate,
    from: view.from,
    format,
    fromText: names.unsafeParse,
    equals: equalObjects,
    ...storageMembers({
      name,
      hexName,
      view,
      core,
      is,
      wrap,
      unwrap: valueReaderFor(form),
      partsIn,
    }),
    Text: asText(declaration, { encodeChecksPrefix: false }),
  }
  return entityCodec(name, codecPartsOf(core), {
    ...members,
    [DEFAULT_GENERATOR]: isDefault && generate,
  })
}
