import { entityCodec, type EntityMembers, codecPartsOf } from '../codecs/formCodec.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { commonNames } from '../views/commonNames.js'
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
      partsIn: (outside) => codecPartsOf(core, outside),
    }),
    Text: asText(declaration, { encodeChecksPrefix: false }),
  }
  return entityCodec(name, codecPartsOf(core), {
    ...members,
    [DEFAULT_GENERATOR]: isDefault && generate,
  })
}
