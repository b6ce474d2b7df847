import { counted, detached, LineList } from '../excerpts.js'
import type { Reason } from './matchDecision.js'

const REASONS: Record<Reason, string> = {
  doubtful: 'next to a letter outside ASCII or a possible escape',
  glued: 'joined to a letter or digit',
  number: 'that may be a number',
  mixedCase: 'in mixed case',
  otherPrefix: 'with another prefix',
}

const MAX_WORDS = 100

/** What happened to one input. It keeps a few examples, so that memory stays flat. */
export class Tally {
  replaced = 0
  readonly left = new LineList()
  /** The IDs that stood after the very prefix that they were given. */
  readonly doubled = new LineList()
  private readonly reasons = new Set<Reason>()
  private readonly words = new Map<string, number>()
  private moreWords = 0

  leave(reason: Reason, line: number): void {
    this.left.add(line)
    this.reasons.add(reason)
  }

  /** Notes a replaced ID that reads like words, so that the report can name it. */
  suspect(word: string, line: number): void {
    if (this.words.has(word)) return
    if (this.words.size < MAX_WORDS) this.words.set(detached(word), line)
    else this.moreWords++
  }

  summary(): string {
    const replaced = `replaced ${counted(this.replaced, 'ID')}`
    if (this.left.count === 0) return replaced
    const reasons = [...this.reasons].map((reason) => REASONS[reason]).join(', or ')
    return `${replaced}; left ${counted(this.left.count, 'ID')} ${reasons} (${this.left.where()})`
  }

  warnings(): Array<string> {
    const named = [...this.words].map(
      ([word, line]) => `warning: line ${line}: "${word}" was replaced, but reads like words`,
    )
    if (this.moreWords > 0) named.push(`warning: so do ${this.moreWords} more`)
    const { doubled } = this
    if (doubled.count === 0) return named
    const twice = `the prefix now stands twice before ${counted(doubled.count, 'ID')}`
    return [...named, `warning: ${twice} (${doubled.where()}). Give --from-prefix to replace it`]
  }
}
