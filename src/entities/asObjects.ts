import { marked } from '../codecs/encoderMarks.js'
import { partsOf, textCodec } from '../codecs/formCodec.js'
import { hex } from '../text/forms/hex.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { commonNames } from '../views/commonNames.js'
import { SPELLED_OUT } from '../views/coreOf.js'
import { equals } from '../views/equals.js'
import { valueFor } from '../views/ownPrefix.js'
import { asText } from './asText.js'
import type { Declaration } from './declaration.js'
import { storageNames } from './storage.js'

/** An `ObjectEntity`. */
export const asObjects = (declaration: Declaration): object => {
  const { name, view, core, source } = declaration
  const { form, format, is, wrap } = core
  const names = commonNames(core)
  const parts = partsOf(core, hex)
  // Where there is no prefix to check, the hex view's own `format` is the quickest.
  const encode =
    form.prefix === undefined ? marked(SPELLED_OUT.HexUuid.format, core, undefined) : parts.encode
  const Hex = textCodec(`viewAs(${view.min._view}, HexUuidFromString)`, { ...parts, encode })

  return textCodec(name, partsOf(core), {
    ...names,
    generate: (): AnyId => wrap(valueOf(source())),
    from: view.from,
    format,
    fromText: names.unsafeParse,
    equals,
    ...storageNames({ name, view, core, is, wrap, unwrap: valueFor(form) }, Hex),
    Text: asText(declaration, { encodeChecksPrefix: false }),
  })
}
