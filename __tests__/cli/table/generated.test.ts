import fc from 'fast-check'
import { timesUsualRuns } from '../../support/runs'
import { anySavedTable } from '../../support/tables'
import { EID, HEX } from '../../support/vectors'
import { rewrite } from './sketches'

/** `TABLES=100000` makes a large run, which prints how many were refused, and why. */
const { TABLES } = process.env
const tables = fc.sample(anySavedTable, TABLES ? Number(TABLES) : timesUsualRuns(5))

test.each([false, true])('no well-formed table comes out wrong, with --header: %s', (header) => {
  const tried = tables.filter(({ hasTitle }) => !(header && hasTitle))
  const [wrong, refused] = [[], []]
  for (const { write } of tried) {
    const input = write((cell) => cell)
    try {
      const [output] = rewrite([input], ['buyer'], { header })
      if (output !== write((cell) => cell.replaceAll(HEX, EID))) wrong.push([input, output])
    } catch ({ message }) {
      refused.push(message.replace(/\d+/g, 'N').slice(0, 70))
    }
  }
  if (TABLES) {
    const causes = [...new Set(refused)].map((it) => [it, refused.filter((r) => r === it).length])
    console.log({
      header,
      tried: tried.length,
      wrong: wrong.length,
      refused: refused.length,
      causes,
    })
  }
  expect(wrong.sort(([a], [b]) => a.length - b.length).slice(0, 10)).toEqual([])
  expect(refused.length / tried.length).toBeLessThan(0.1)
})
