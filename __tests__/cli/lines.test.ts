import { Readable } from 'node:stream'
import fc from 'fast-check'
import { readLines } from '../../src/cli/lines'
import { Utf16 } from '../../src/cli/utf16'
import { encodings, inChunks } from '../support/encodings'

const linesOf = async (chunks) =>
  (await Readable.from(readLines(new Utf16().toUtf8(chunks))).toArray()).flat()

test('the lines are the same in every encoding, wherever the chunks break', async () => {
  const anyText = fc.string({
    unit: fc.constantFrom('a', '\u00e9', '\u{1f600}', '\r', '\n', '\r\n'),
  })
  await fc.assert(
    fc.asyncProperty(
      anyText,
      fc.constantFrom(...Object.values(encodings)),
      fc.integer({ min: 1, max: 7 }),
      async (text, encode, size) => {
        const chunks = inChunks(encode(text), size)
        const expected = text.split(/\r\n|\r|\n/)
        if (expected.at(-1) === '') expected.pop()
        expect(await linesOf(chunks)).toEqual(expected)
      },
    ),
  )
})

test('a line is kept up to exactly 4096 characters, across chunks and at the end', async () => {
  const full = 'x'.repeat(4096)
  const chunks = [full, '\n', full, 'x', 'x\nok\n', `${full}x`].map((text) => Buffer.from(text))
  expect(await linesOf(chunks)).toStrictEqual([full, undefined, 'ok', undefined])
})

test('a byte left over at the end is not dropped', async () => {
  expect(await linesOf([Buffer.from([0x61, 0xc3])])).toEqual(['a\ufffd'])
})
