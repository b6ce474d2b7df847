// Whether the control bytes in a chunk show it to be binary. Text has some too: white space, a
// terminal's codes, separators, and now and then a line of garbage that a server logged.
/* eslint-disable no-control-regex */
import { isUtf8 } from 'node:buffer'

/** A control byte that most text lacks, or a separator next to a NUL or to another control byte. */
const STRAY = /[\x04-\x06\x10-\x19]|([\x01-\x03\x1c-\x1f])(?=(?!\1)[\0-\x08])|\0[\x01-\x08]/g

/** A binary file's header is within this many bytes. */
export const HEAD = 1024

/** The most that the garbled lines of one chunk of text may add up to. */
const MAX_GARBLED = 8192

const lengthWithoutNuls = (units: string): number => units.replaceAll('\0', '').length

/** One in 20 of random bytes is stray, and one in a few hundred of a table that is mostly text. */
const isDense = (units: string): boolean => {
  const strays = units.match(STRAY)?.length ?? 0
  return strays >= 3 && strays * 400 >= lengthWithoutNuls(units)
}

/**
 * Whether every control byte may be a separator, as STX, ETX, ETB and DC4 are. The ones that are
 * ruled out first are the common tags of Protocol Buffers. Bytes 4 to 6 are the lengths of short
 * strings in many formats, so they count only as Hive has them: in lines of UTF-8 that each have
 * fields separated by byte 1.
 */
const isDelimited = (units: string, offset: number): boolean => {
  if (/[\0\x10\x12\x15\x18\x19]/.test(units)) return false
  if (!/[\x04-\x06]/.test(units)) return true
  // The last line may have been cut, and so may the first, unless the chunk starts the file.
  const whole = units.split('\n').slice(offset === 0 ? 0 : 1, -1)
  return (
    whole.length > 0 &&
    whole.every((line) => line.includes('\x01')) &&
    isUtf8(Buffer.from(whole.join('\n'), 'latin1'))
  )
}

/** A format's header starts the file. A logged TLS handshake may do so too, and is not one. */
const startsWithHeader = (units: string): boolean => {
  const head = units.slice(0, HEAD)
  const startsAsText = /^(?:\xef\xbb\xbf)?(?:[\t\n\r -~]{8}|[\t\n\r -~]*\x16\x03[\0-\x04])/.test(
    head,
  )
  return !startsAsText && isDense(head)
}

/** Whether the strays are in a few lines, which the text around them outweighs. */
const hasFewGarbledLines = (units: string, offset: number): boolean => {
  const garbled = units
    .split('\n')
    .filter((line) => line.search(STRAY) >= 0)
    .join('\n')
  const clean = offset + lengthWithoutNuls(units) - lengthWithoutNuls(garbled)
  return garbled.length <= Math.min(clean, MAX_GARBLED)
}

/** `offset` is the number of bytes that came before `units`, all of which were text. */
export const hasBinaryControls = (units: string, offset: number): boolean => {
  if (isDelimited(units, offset)) return false
  if (offset === 0 && startsWithHeader(units)) return true
  return isDense(units) && !hasFewGarbledLines(units, offset)
}
