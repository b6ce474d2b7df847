import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { TableReader } from '../../../src/cli/table/TableReader'
import { timesUsualRuns } from '../../support/runs'
import { anyTable, written } from '../../support/tables'

/** The text of each cell that our reader finds, without its quotes. */
const cellsOf = (text, separator, size) => {
  const rows = [[]]
  let start
  const reader = new TableReader(
    { separator },
    {
      startCell: (_, at) => (start = at),
      endCell: (end) => rows.at(-1).push(text.slice(start, end)),
      endRow: () => rows.push([]),
    },
  )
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
