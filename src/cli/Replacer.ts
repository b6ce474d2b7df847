import type { Value } from '../core/value.js'
import type { TextForm } from '../text/TextForm.js'
import { type Finder, finderFor } from './matches.js'
import { after, before, endsEscape, REACH } from './neighbours.js'

type Verdict = 'yes' | 'no' | 'doubtful'

/** Replaces the whole tokens of one form in text that arrives in pieces, wherever those break. */
export class Replacer {
  replaced = 0
  /** Matches that were left because what touches them can be read in two ways. */
  doubtful = 0

  private readonly find: Finder
  /** Up to `REACH` units that were given out already, then those that are held back. */
  private kept = ''
  private given = 0

  constructor(
    private readonly from: TextForm,
    private readonly write: (value: Value) => string,
  ) {
    this.find = finderFor(from)
  }

  /** The output that `piece` completes. `wide` says that its units are UTF-16, not bytes. */
  push(piece: string, wide: boolean, isLast = false): string {
    const { find, from } = this
    const text = this.kept + piece
    // A match that starts before here cannot depend on what comes next.
    const settled = isLast
      ? text.length
      : Math.max(text.lastIndexOf('\n') + 1, text.length - from.grammar.maxLength - REACH)

    let output = ''
    let copied = this.given
    let searched = copied
    for (;;) {
      const match = find(text, searched)
      if (match === undefined || match.index >= settled) break
      const { index, token } = match
      const value = from.decode(token)
      const verdict = value === undefined ? 'no' : this.judge(text, index, token, wide)
      searched = verdict === 'no' ? index + 1 : index + token.length
      if (verdict === 'doubtful') this.doubtful++
      if (value === undefined || verdict !== 'yes') continue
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
    const right = after(text, start + token.length, wide)
    if (left === 'ascii' || right === 'ascii' || grammar.isLikely?.(token) === false) return 'no'
    if (grammar.minLength < grammar.maxLength) {
      // The end of `User_01h...` is no TypeID, though it would be one by itself.
      if (token.length === grammar.minLength && text[start - 1] === '_') return 'no'
      // `\team_01h...` may be a Windows path, or a tab and the prefix `eam`.
      if (endsEscape(text, start + 1) && decode(token.slice(1)) !== undefined) return 'doubtful'
    }
    return left === 'none' && right === 'none' ? 'yes' : 'doubtful'
  }
}
