import type { Value } from '../core/value.js'
import type { TextForm } from '../text/TextForm.js'
import { after, before, endsEscape, REACH } from './neighbours.js'

type Verdict = 'yes' | 'no' | 'doubtful'

/** Replaces the whole tokens of one form in text that arrives in pieces, wherever those break. */
export class Replacer {
  replaced = 0
  /** Matches that were left because what touches them can be read in two ways. */
  doubtful = 0

  private readonly pattern: RegExp
  /** Up to `REACH` units that were given out already, then those that are held back. */
  private kept = ''
  private given = 0

  constructor(
    private readonly from: TextForm,
    private readonly write: (value: Value) => string,
  ) {
    this.pattern = new RegExp(`${from.grammar.pattern}(?![0-9A-Za-z])`, 'g')
  }

  /** The output that `piece` completes. `wide` says that its units are UTF-16, not bytes. */
  push(piece: string, wide: boolean, isLast = false): string {
    const { pattern, from } = this
    const text = this.kept + piece
    // A match that starts before here cannot depend on what comes next.
    const settled = isLast
      ? text.length
      : Math.max(text.lastIndexOf('\n') + 1, text.length - from.grammar.maxLength - REACH)

    let output = ''
    let copied = this.given
    let searched = copied
    for (;;) {
      pattern.lastIndex = searched
      const match = pattern.exec(text)
      if (match === null || match.index >= settled) break
      const { index, 0: token } = match
      const verdict = this.judge(text, index, token, wide)
      searched = verdict === 'no' ? index + 1 : index + token.length
      if (verdict === 'doubtful') this.doubtful++
      const value = verdict === 'yes' ? from.decode(token) : undefined
      if (value === undefined) continue
      output += text.slice(copied, index) + this.write(value)
      copied = searched
      this.replaced++
    }

    const cut = Math.max(searched, settled)
    this.given = Math.min(cut, REACH)
    this.kept = text.slice(cut - this.given)
    return output + text.slice(copied, cut)
  }

  /** Whether a match is a whole ID. */
  private judge(text: string, start: number, token: string, wide: boolean): Verdict {
    const { decode, grammar } = this.from
    const left = before(text, start, wide)
    if (left === 'ascii' || grammar.isLikely?.(token) === false) return 'no'
    if (grammar.minLength < grammar.maxLength) {
      // The end of `User_01h...` is no TypeID, though it would be one by itself.
      if (token.length === grammar.minLength && text[start - 1] === '_') return 'no'
      // `\team_01h...` may be a Windows path, or a tab and the prefix `eam`.
      if (endsEscape(text, start + 1) && decode(token.slice(1)) !== undefined) return 'doubtful'
    }
    return left === 'none' && after(text, start + token.length, wide) === 'none'
      ? 'yes'
      : 'doubtful'
  }
}
