import { Doubts } from '../../../src/cli/doubts'
import { ColumnReplacer } from '../../../src/cli/rewrite/ColumnReplacer'
import { Replacer } from '../../../src/cli/rewrite/Replacer'
import { FORMS } from '../../../src/forms/knownForms'
import { EID, HEX } from '../../support/vectors'

/** Rewrites pieces of text from hex to EIDs, and gives the output and then the messages. */
export const rewrite = (pieces, names = ['buyer'], { header = false, force = false } = {}) => {
  const doubts = new Doubts(force)
  const table = new ColumnReplacer(names, new Replacer(FORMS.hex, FORMS.eid.encode), doubts, header)
  const output = pieces.map((piece) => table.push(piece)).join('') + table.push('', true)
  return [output, ...table.counts(), ...doubts.warnings()]
}

/** In a sketch of a table, `#` is an ID that has to be replaced, and `=` one that has to stay. */
export const before = (sketch) => sketch.replace(/[#=]/g, HEX)
export const after = (sketch) => sketch.replaceAll('=', HEX).replaceAll('#', EID)
export const utf8 = (text) => Buffer.from(text).toString('latin1')
