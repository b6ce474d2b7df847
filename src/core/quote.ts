const MAX_QUOTED = 64

/** Longer text is not looked at: touching one character makes the engine assemble all of it. */
export const MAX_READ = 4096

/** Three passes that never branch on a character are quicker than one that does. */
const isPlain = (text: string): boolean =>
  /^[ -~]*$/.test(text) && !text.includes('"') && !text.includes('\\')

/** The start of `text` in quotes, with all but printable ASCII escaped so look-alikes show. */
export const quote = (text: string): string => {
  const { length } = text
  if (length > MAX_READ) return '(too long to show)'
  if (length <= MAX_QUOTED && isPlain(text)) return `"${text}"`
  const escaped = JSON.stringify(text.slice(0, MAX_QUOTED)).replace(
    /[^ -~]/g,
    (char) => '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0'),
  )
  return length > MAX_QUOTED ? `${escaped}...` : escaped
}

/** The kind of any value, for a message. Shows none of its content and never throws. */
export const kindOf = (input: unknown): string => {
  if (input === null) return 'null'
  if (typeof input !== 'object') return typeof input
  try {
    const kind = /^\[object (\w{1,32})[\]<]/.exec(Object.prototype.toString.call(input))?.[1]
    return kind === undefined || kind === 'Object' ? 'object' : `${kind} object`
  } catch {
    return 'object' // a revoked proxy, or a getter that throws
  }
}
