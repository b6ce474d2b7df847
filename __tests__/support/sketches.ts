import { ColumnReplacer } from '../../src/cli/rewrite/ColumnReplacer'
import { Replacer } from '../../src/cli/rewrite/Replacer'
import { toUnits } from '../../src/cli/rewrite/units'
import { FORMS } from '../../src/forms/knownForms'
import { EID, HEX } from './vectors'

/** Rewrites pieces of text from hex to EIDs. */
export const rewrite = (pieces, names = ['buyer'], wide = false, isHeaderFirst = false) => {
  const columns = new ColumnReplacer(
    'it',
    names,
    new Replacer(FORMS.hex, FORMS.eid.encode),
    isHeaderFirst,
  )
  const output = pieces.map((piece) => columns.push(piece, wide)).join('')
  return [output + columns.push('', wide, true), ...columns.warnings()]
}

/** In a sketch of a table, `#` is an ID that has to be replaced, and `=` one that has to stay. */
export const before = (sketch) => sketch.replace(/[#=]/g, HEX)
export const after = (sketch) => sketch.replaceAll('=', HEX).replaceAll('#', EID)
export const utf8 = (text) => toUnits(Buffer.from(text), 'utf-8')
