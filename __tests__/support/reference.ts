// Slow, obvious versions of the text forms, on BigInt. They share no code with src/.
export const LIMIT = 1n << 128n

export const BASE32 = 'abcdefghijklmnopqrstuvwxyz234567'
export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

const write = (alphabet, n) => {
  const base = BigInt(alphabet.length)
  return (n < base ? '' : write(alphabet, n / base)) + alphabet[Number(n % base)]
}

const read = (alphabet, text) =>
  [...text].reduce((n, char) => n * BigInt(alphabet.length) + BigInt(alphabet.indexOf(char)), 0n)

export const toBytes = (n) => Uint8Array.from(Buffer.from(n.toString(16).padStart(32, '0'), 'hex'))

export const fromBytes = (bytes) => BigInt('0x' + Buffer.from(bytes).toString('hex'))

export const hex = {
  format: (n) =>
    n
      .toString(16)
      .padStart(32, '0')
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  parse: (text) =>
    /^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/.test(text)
      ? BigInt('0x' + text.replaceAll('-', ''))
      : undefined,
}

export const base32 = {
  format: (n) => write(BASE32, n * 4n).padStart(26, 'a'),
  parse: (text) => {
    if (!/^[a-zA-Z2-7]{26}$/.test(text)) return undefined
    const n = read(BASE32, text.toLowerCase())
    return n % 4n === 0n ? n / 4n : undefined
  },
}

export const base62 = {
  format: (n) => write(BASE62, n),
  parse: (text) =>
    /^[0-9A-Za-z]{1,22}$/.test(text) && read(BASE62, text) < LIMIT ? read(BASE62, text) : undefined,
}

export const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
export const BASE58 = '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ'

export const inAlphabet = (alphabet, padded = true) => {
  const width = write(alphabet, LIMIT - 1n).length
  return {
    format: (n) => write(alphabet, n).padStart(padded ? width : 1, alphabet[0]),
    parse: (text) => {
      const fits = padded ? text.length === width : text.length >= 1 && text.length <= width
      if (!fits || ![...text].every((char) => alphabet.includes(char))) return undefined
      return read(alphabet, text) < LIMIT ? read(alphabet, text) : undefined
    },
  }
}

export const ulid = {
  format: inAlphabet(CROCKFORD).format,
  parse: (text) => inAlphabet(CROCKFORD).parse(text.replace(/[a-z]/g, (c) => c.toUpperCase())),
}

export const prefixed = (head, { format, parse }) => ({
  format: (n) => head + format(n),
  parse: (text) => (text.startsWith(head) ? parse(text.slice(head.length)) : undefined),
})

export const typeId = (head) => prefixed(head, inAlphabet(CROCKFORD.toLowerCase()))

export const base64url = {
  format: (n) => Buffer.from(toBytes(n)).toString('base64url'),
  parse: (text) => {
    const bytes = Buffer.from(text, 'base64url')
    return bytes.length === 16 && bytes.toString('base64url') === text
      ? fromBytes(bytes)
      : undefined
  },
}
