import type { Value } from '../../core/value.js'
import type { TextForm } from '../../forms/TextForm.js'
import { counted, LineList } from '../excerpts.js'
import { MAX_LOOKAROUND } from './adjacentCharacters.js'
import { LineCounter } from './LineCounter.js'
import { type DecideMatch, matchDeciderFor, type Reason, REASONS } from './matchDecision.js'
import { type Finder, finderFor, type Match } from './matches.js'

/** It is shown each stretch of text, and then each ID in it that is to be replaced. It may throw. */
export interface Watcher {
  scan(text: string, start: number, end: number): void
  see(text: string, match: Match, value: Value, lineAt: (index: number) => number): void
}

/** The parts of the input in which to look. Positions count from its start, and never go back. */
export interface Scope {
  includes(position: number): boolean
  /** There is an ID at the position that was last asked about, whether it is replaced or left. */
  found(): void
  /** Everything before this position has been searched. */
  pass(position: number): void
}

/** Replaces the whole tokens of one form in text that arrives in pieces, wherever those break. */
export class Replacer {
  replaced = 0
  readonly left = new LineList()
  private readonly reasons = new Set<string>()
  private readonly find: Finder
  private readonly decide: DecideMatch
  private readonly lines = new LineCounter()
  /** Up to `MAX_LOOKAROUND` units that were given out already, and then those that are held back. */
  private kept = ''
  private given = 0
  /** The position of `kept` in the input. */
  private offset = 0
  /** A match that was left. It counts unless a later one that starts before `end` is replaced. */
  private pending: { readonly reason: Reason; readonly line: number; end: number } | undefined

  constructor(
    readonly from: TextForm,
    private readonly write: (value: Value) => string,
    /** IDs of any other prefix are left. */
    readonly only?: string,
    private readonly watcher?: Watcher,
  ) {
    this.find = finderFor(from)
    this.decide = matchDeciderFor(from, only)
  }

  /** The output that `piece` completes. */
  push(piece: string, isLast = false, scope?: Scope): string {
    const { find, from, decide, lines, watcher } = this
    const text = [this.kept, piece].join('') // flat, where `+` is slower to read
    // A match that starts before here cannot depend on what comes next.
    const settled = isLast
      ? text.length
      : Math.max(text.lastIndexOf('\n') + 1, text.length - from.grammar.maxLength - MAX_LOOKAROUND)

    let output = ''
    let copied = this.given
    let searched = copied
    let numbered = copied
    const lineAt = (index: number): number => {
      lines.pass(text, numbered, index)
      numbered = index
      return lines.line
    }

    watcher?.scan(text, copied, settled)
    for (;;) {
      const match = find(text, searched)
      if (match === undefined || match.index >= settled) break
      const { index, token } = match
      const end = index + token.length
      const isWanted = scope?.includes(this.offset + index) ?? true
      const value = isWanted ? from.decode(token) : undefined
      const decision = value === undefined ? 'other' : decide(text, index, token)
      if (this.pending !== undefined && index >= this.pending.end) this.countPending()
      // What seems joined to something, or to have another prefix, may hold a whole ID further on.
      const mayHoldId = decision === 'other' || decision === 'glued' || decision === 'otherPrefix'
      searched = mayHoldId ? index + 1 : end

      if (value === undefined || decision === 'other') continue
      scope?.found()
      if (decision !== 'replace') {
        if (!mayHoldId) this.pending = undefined
        this.pending ??= { reason: decision, line: lineAt(index), end }
        continue
      }
      watcher?.see(text, match, value, lineAt)
      output += text.slice(copied, index) + this.write(value)
      copied = end
      this.pending = undefined
      this.replaced++
    }

    const cut = Math.max(searched, settled)
    lineAt(cut)
    this.given = Math.min(cut, MAX_LOOKAROUND)
    this.kept = text.slice(cut - this.given)
    scope?.pass(this.offset + cut)
    this.offset += cut - this.given
    if (this.pending !== undefined) this.pending.end -= cut - this.given
    if (isLast) this.countPending()
    return output + text.slice(copied, cut)
  }

  summary(): string {
    const { left, reasons } = this
    const replaced = `replaced ${counted(this.replaced, 'ID')}`
    if (left.count === 0) return replaced
    return `${replaced}; left ${counted(left.count, 'ID')} ${[...reasons].join(', or ')} (${left.where()})`
  }

  private countPending(): void {
    if (this.pending === undefined) return
    this.left.add(this.pending.line)
    this.reasons.add(REASONS[this.pending.reason])
    this.pending = undefined
  }
}
