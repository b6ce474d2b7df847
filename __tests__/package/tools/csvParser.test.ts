import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { TableReader } from '../../../src/cli/table/TableReader'
import { node } from '../../support/run'
import { timesUsualRuns } from '../../support/runs'
import { writeScratch } from '../../support/scratch'
import { anyTable, anyTableOfIds, changed, written } from '../../support/tables'
import { EID, HEX } from '../../support/vectors'
import { installedBin } from '../support'

/** The text of each cell that our reader finds, without its quotes or the CR of a CRLF. */
const cellsOf = (text, separator, size) => {
  const rows = []
  const onRow = () => rows.push(reader.row().cells.map((cell) => cell.replace(/\r$/, '')))
  const reader = new TableReader({ separator }, onRow, '')
  for (let at = 0; at < text.length; at += size) reader.push(text.slice(at, at + size))
  reader.end()
  const unquoted = (cell) => (cell[0] === '"' ? cell.slice(1, -1).replaceAll('""', '"') : cell)
  return rows.filter((row) => row.join() !== '').map((row) => row.map(unquoted))
}

test('the table reader finds the cells that csv-parse does, wherever the pieces break', () => {
  fc.assert(
    fc.property(anyTable, fc.integer({ min: 1, max: 80 }), (table, size) => {
      const [text, { separator }] = [written(table), table]
      expect(cellsOf(text, separator, size)).toEqual(parse(text, { delimiter: separator }))
    }),
    timesUsualRuns(10),
  )
})

// Unlike most writers, csv-stringify quotes only the kind of line end that it writes itself.
test('in a table of csv-stringify, only the column that csv-parse finds changes', async () => {
  // A header's CR and an LF that starts the next cell cannot be told from a CRLF.
  const anyClear = anyTableOfIds.filter(
    ({ lineEnd, rows }) => lineEnd !== '\r' || rows[1][0][0] !== '\n',
  )
  const cases = fc.sample(anyClear, timesUsualRuns(1)).map((table) => {
    const options = { delimiter: table.separator, record_delimiter: table.lineEnd }
    const write = ({ rows }) => stringify(rows, { ...options, quoted: table.quotesAll })
    const read = { ...table, rows: parse(write(table), options) }
    return [write(table), write(changed(read, (text) => text.replace(HEX, EID)))]
  })
  const paths = writeScratch('stringified', Object.entries(cases.map(([input]) => input)))
  // Between tabs or bars, quotes that hold lines may be text, and only --force says they are not.
  const flags = 'rewrite --from hex --to eid --column buyer --in-place --force'.split(' ')
  const { code } = await node([installedBin, ...flags, ...paths])
  for (const [i, path] of paths.entries()) expect(readFileSync(path, 'utf8')).toBe(cases[i][1])
  expect(code).toBe(0)
})
