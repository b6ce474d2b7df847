import { codeAt } from '../../core/codeAt.js'
import type { TextForm } from '../../forms/TextForm.js'
import { hyphensOf, MAX_GLUED } from './lookalikes.js'
import { matchDeciderFor } from './matchDecision.js'

export interface Match {
  readonly index: number
  readonly token: string
}

/** The first text from `start` on that may be an ID, whatever is next to it. */
export type Finder = (text: string, start: number) => Match | undefined

/** A longer run is taken in parts, or one that is full of IDs would be read again for each. */
const MAX_RUN = 256

/**
 * The pattern alone would be tried at every unit. This looks first for a long enough run of the
 * form's characters, reading each window from its end, and so steps over most text unread.
 */
const runFinder = ({ grammar, allows }: TextForm): Finder => {
  const { minLength, maxLength } = grammar
  const pattern = new RegExp(`${grammar.pattern}(?![0-9A-Za-z]{${MAX_GLUED + 1}})`)
  const indexes = Array.from({ length: minLength }, (_, i) => i)
  const inRun = new Uint8Array(256)
  for (let code = 0; code < 128; code++) inRun[code] = Number(indexes.some((i) => allows(code, i)))

  return (text, start) => {
    const { length } = text
    for (let window = start; window + minLength <= length;) {
      let at = window + minLength - 1
      while (at >= window && inRun[codeAt(text, at)] === 1) at--
      if (at >= window) {
        window = at + 1
        continue
      }
      let end = window + minLength
      const limit = Math.min(length, window + MAX_RUN)
      while (end < limit && inRun[codeAt(text, end)] === 1) end++
      if (end - window === minLength && minLength === maxLength) {
        return { index: window, token: text.slice(window, end) }
      }
      // What a longer text has, such as a prefix, comes before the run.
      const from = Math.max(start, window - (maxLength - minLength))
      const match = pattern.exec(text.slice(from, end + 1))
      if (match !== null) return { index: from + match.index, token: match[0] }
      window = end - minLength + 1
    }
    return undefined
  }
}

/** Looks only at where the hyphens are, and leaves the digits to the decoder. */
const hyphenFinder =
  ([first, ...others]: Array<number>, length: number): Finder =>
  (text, start) => {
    for (let at = text.indexOf('-', start + first); at >= 0; at = text.indexOf('-', at + 1)) {
      const index = at - first
      if (index + length > text.length) break
      let found = 0
      while (found < others.length && codeAt(text, index + others[found]) === 45) found++
      if (found === others.length) return { index, token: text.slice(index, index + length) }
    }
    return undefined
  }

export const finderFor = (form: TextForm): Finder => {
  const hyphens = hyphensOf(form)
  return hyphens.length > 0 ? hyphenFinder(hyphens, form.grammar.minLength) : runFinder(form)
}

/** Gives a test of whether a text, taken alone, holds an ID that would be replaced. */
export const idTest = (form: TextForm, onlyPrefix?: string) => {
  const [find, decide] = [finderFor(form), matchDeciderFor(form, onlyPrefix)]
  return (text: string): boolean => {
    for (let match = find(text, 0); match !== undefined; match = find(text, match.index + 1)) {
      const { index, token } = match
      if (form.decode(token) && decide(text, index, token) === 'replace') return true
    }
    return false
  }
}
