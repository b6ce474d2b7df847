import { isUtf8 } from 'node:buffer'

/** The bytes that follow each marker from 0xc0 on, or, if negative, the size of their count. */
// prettier-ignore
const FOLLOWING = [
  0, NaN, 0, 0, -1, -2, -4, -1, -2, -4, 4, 8, 1, 2, 4, 8,
  1, 2, 4, 8, 2, 3, 5, 9, 17, -1, -2, -4, 2, 4, 2, 4,
]

/** MessagePack may have no NUL or control byte at all, and would pass for a legacy code page. */
export const isMessagePack = (bytes: Buffer): boolean => {
  if (!(bytes[0] >= 0x80) || isUtf8(bytes)) return false
  let strings = 0
  // Text reads as a long run of small integers.
  for (let at = 0, printable = 0; at < bytes.length;) {
    const marker = bytes[at++]
    printable = marker >= 0x20 && marker < 0x7f ? printable + 1 : 0
    if (printable > 16 || marker === 0xc1) return false

    const isShortString = marker >> 5 === 0b101
    let size = isShortString ? marker & 31 : (FOLLOWING[marker - 0xc0] ?? 0)
    if (size < 0) {
      const isExtension = marker >= 0xc7 && marker <= 0xc9
      at -= size
      if (at > bytes.length) break
      size = bytes.readUIntBE(at + size, -size) + Number(isExtension)
    }
    const isString = isShortString || (marker >= 0xd9 && marker <= 0xdb)
    if (isString && size > 0 && at + size <= bytes.length) {
      const content = bytes.subarray(at, at + size)
      if (!isUtf8(content)) return false
      strings++
    }
    at += size
  }
  return strings > 0
}
