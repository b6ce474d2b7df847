// What a cell says. Its units are UTF-16, or bytes in an encoding that nothing declares.
import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'

const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => `windows-${page}`),
  ...['shift_jis', 'gbk', 'big5', 'euc-kr', 'ibm866', 'koi8-r', 'macintosh'],
]

/** They are made once, because making one takes far longer than decoding a name. */
let decoders: Array<TextDecoder> | undefined

const decoderOf = (page: string): Array<TextDecoder> => {
  try {
    return [new TextDecoder(page)]
  } catch {
    return [] // a runtime without that code page
  }
}

/** A name without the spaces and quotes around it. */
export const bare = (name: string): string =>
  name
    .trim()
    .replace(/^"([^]*)"$/, (_, inside: string) => inside.replaceAll('""', '"'))
    .replace(/^['`\u2018\u201c]([^]*)['`\u2019\u201d]$/, '$1')
    .trim()

export const isBlank = (cell: string): boolean => !/[^\s"]/.test(cell)

export const isNull = (cell = ''): boolean => /^(?:null|na|\\n)?$/i.test(bare(cell))

/** Whether it has a quote where RFC 4180 allows none. */
export const hasStrayQuote = (cell: string): boolean =>
  (/^\s*"([^]*)"\s*$/.exec(cell)?.[1].replaceAll('""', '') ?? cell).includes('"')

/** What a cell may say, the likeliest first. */
export const readingsOf = (units: string, wide: boolean): Array<string> => {
  if (wide) return [bare(units)]
  const bytes = Buffer.from(units, 'latin1')
  if (isUtf8(bytes)) return [bare(bytes.toString())]
  decoders ??= CODE_PAGES.flatMap(decoderOf)
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  const texts = decoders.map((each) => each.decode(bytes, { stream: true }) + each.decode())
  return [...texts, units].map(bare)
}

export const keyOf = (name = ''): string => bare(name).normalize().toLowerCase()

export const columnsNamed = (name: string, cells: Array<string>, wide: boolean): Array<number> => {
  const key = keyOf(name)
  // Decoding is slow, and every encoding keeps a name's ASCII as it is.
  // Lowering a dotted capital I makes an `i` and a mark, and that `i` is not in the cell.
  const ascii = /[a-z\d]+(?!\p{M})/u.exec(key)?.[0] ?? ''
  const says = (cell: string): boolean =>
    cell.toLowerCase().includes(ascii) && readingsOf(cell, wide).map(keyOf).includes(key)
  return cells.flatMap((cell, column) => (says(cell) ? [column] : []))
}
