// The name in a header's cell. Its units are UTF-16, or bytes in an encoding that nothing declares.
import { isUtf8 } from 'node:buffer'

const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => `windows-${page}`),
  ...['shift_jis', 'gbk', 'big5', 'euc-kr', 'ibm866', 'koi8-r', 'macintosh'],
]

const decodeAs = (page: string, bytes: Buffer): Array<string> => {
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    return [new TextDecoder(page).decode(bytes, { stream: true })]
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

/** What a cell may say, the likeliest first. */
export const readingsOf = (units: string, wide: boolean): Array<string> => {
  if (wide) return [bare(units)]
  const bytes = Buffer.from(units, 'latin1')
  if (isUtf8(bytes)) return [bare(bytes.toString())]
  return [...CODE_PAGES.flatMap((page) => decodeAs(page, bytes)), units].map(bare)
}

export const keyOf = (name: string): string => name.normalize().toLowerCase()
