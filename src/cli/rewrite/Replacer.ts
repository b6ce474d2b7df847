import type { Value } from '../../core/value.js'
import { base32 } from '../../forms/base32.js'
import type { TextForm } from '../../forms/TextForm.js'
import type { DroppedPrefixes } from '../DroppedPrefixes.js'
import type { PossibleEids } from '../PossibleEids.js'
import type { GivenPrefix } from './GivenPrefix.js'
import { LineCounter } from './LineCounter.js'
import { readsLikeWords } from './lookalikes.js'
import { type Finder, finderFor } from './matches.js'
import { MAX_LOOKAROUND } from './adjacentCharacters.js'
import { Tally } from './Tally.js'
import { type DecideMatch, matchDeciderFor, type Reason } from './matchDecision.js'

/** These options name the one prefix to take and the one to write, and what watches the IDs. */
export interface Prefixes {
  readonly only?: string | undefined
  readonly written?: string | undefined
  readonly eids?: PossibleEids | undefined
  readonly dropped?: DroppedPrefixes | undefined
  readonly given?: GivenPrefix | undefined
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
  readonly tally = new Tally()

  private readonly find: Finder
  private readonly decide: DecideMatch
  private readonly lines = new LineCounter()
  /**
   * This holds up to `MAX_LOOKAROUND` units that were given out already, and then those that are
   * held back.
   */
  private kept = ''
  private given = 0
  /** The position of `kept` in the input. */
  private offset = 0
  /** A match that was left. It counts unless a later one that starts before `end` is replaced. */
  private pending: { readonly reason: Reason; readonly line: number; end: number } | undefined

  constructor(
    readonly from: TextForm,
    private readonly write: (value: Value) => string,
    readonly prefixes: Prefixes = {},
  ) {
    this.find = finderFor(from)
    this.decide = matchDeciderFor(from, prefixes.only)
  }

  /** The output that `piece` completes. `wide` says that its units are UTF-16, not bytes. */
  push(piece: string, wide: boolean, isLast = false, scope?: Scope): string {
    const { find, from, decide, lines, tally } = this
    const text = [this.kept, piece].join('') // flat, where `+` is slower to read
    // A match that starts before here cannot depend on what comes next.
    const settled = isLast
      ? text.length
      : Math.max(text.lastIndexOf('\n') + 1, text.length - from.grammar.maxLength - MAX_LOOKAROUND)

    const isEid = from.grammar.noun === base32.grammar.noun
    const head = this.prefixes.written && `${this.prefixes.written}_`
    let output = ''
    let copied = this.given
    let searched = copied
    let numbered = copied
    const lineAt = (index: number): number => {
      lines.pass(text, numbered, index)
      numbered = index
      return lines.line
    }

    for (;;) {
      const match = find(text, searched)
      if (match === undefined || match.index >= settled) break
      const { index, token } = match
      const end = index + token.length
      const isWanted = scope?.includes(this.offset + index) ?? true
      const value = isWanted ? from.decode(token) : undefined
      const decision = value === undefined ? 'other' : decide(text, index, token, wide)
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
      output += text.slice(copied, index) + this.write(value)
      copied = end
      this.pending = undefined
      tally.replaced++
      this.prefixes.dropped?.see(token)
      this.prefixes.eids?.see(token)
      if (head && text.endsWith(head, index)) tally.doubled.add(lineAt(index))
      if (this.prefixes.given?.isWatching) this.prefixes.given.see(value, lineAt(index), this)
      if (isEid && readsLikeWords(token.slice(-from.grammar.minLength)))
        tally.suspect(token, lineAt(index))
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

  private countPending(): void {
    if (this.pending !== undefined) this.tally.leave(this.pending.reason, this.pending.line)
    this.pending = undefined
  }
}
