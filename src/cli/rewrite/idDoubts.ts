// The doubts about an ID that `rewrite` is about to replace.
import { quote } from '../../core/quote.js'
import type { Value } from '../../core/value.js'
import { FORMS } from '../../forms/knownForms.js'
import { prefixOf } from '../../forms/typeId.js'
import { asOtherForm } from '../detection.js'
import type { Doubt, Doubts, MergeCheck } from '../doubts.js'
import { detached } from '../excerpts.js'
import { followsUnderscore } from './adjacentCharacters.js'
import { readsLikeWords } from './lookalikes.js'
import type { Watcher } from './Replacer.js'

type Flags = Partial<Record<'from' | 'from-prefix' | 'prefix', string> & { column: Array<string> }>

const { eid, typeid } = FORMS
const DIGITS = eid.grammar.minLength

/** Prefixes are told apart by their last three letters, which keeps memory flat. */
const AFTER_PREFIX = new RegExp(`_(${eid.grammar.pattern})(?![^\\W_])(?<=([a-z]{1,3})_\\1)`, 'g')
const END_OF_PREFIX = /[a-z]{1,3}$/

const TWO_IDS: Doubt = {
  text: () =>
    'two different IDs may be of one entity, or of two. In a table, give each its prefix with --column',
  forced: 'gives them one prefix',
}

const afterUnderscore = (token: string): Doubt => ({
  text: () =>
    `${quote(token)} follows "_", so it may be a whole ID, or the end of one with more of a prefix. ` +
    'Give the whole prefix with --from-prefix',
  forced: 'replaces it, and keeps what stands before it',
})

const asWords = (token: string): Doubt => ({
  text: () => `${quote(token)} may be an EID, or words. In a table, name its column with --column`,
  forced: 'takes it for an EID',
})

const amongEids = (token: string, other: string): Doubt => ({
  text: () =>
    `${quote(token)} may be a TypeID, or an EID, since the EID ${quote(other)} has its prefix. ` +
    `For EIDs, give --from eid --from-prefix ${prefixOf(token)}`,
  forced: 'takes it for a TypeID',
})

export const idDoubts = (flags: Flags, doubts: Doubts, merges: MergeCheck): Watcher => {
  const { from = 'typeid', 'from-prefix': only, prefix: given, column } = flags
  /** By prefix, an EID that is no TypeID, and the first TypeID that is an EID too. */
  const eids = new Map<string, string>()
  const both = new Map<string, { readonly token: string; readonly line: number }>()
  let last: { readonly line: number; readonly value: Value } | undefined

  const scan: Watcher['scan'] = (text, start, end) => {
    AFTER_PREFIX.lastIndex = start
    for (let match; from === 'typeid' && (match = AFTER_PREFIX.exec(text)) && match.index < end;) {
      const [, digits, key] = match
      if (eids.has(key) || typeid.decode(digits)) continue
      eids.set(key, detached(digits))
      const earlier = both.get(key)
      if (earlier) doubts.raise(earlier.line, amongEids(earlier.token, digits))
    }
  }

  const see: Watcher['see'] = (text, { index, token }, value, lineAt) => {
    const raise = (doubt: Doubt | undefined) => doubt && doubts.raise(lineAt(index), doubt)
    const prefix = from === 'typeid' ? token.slice(0, -DIGITS - 1) : (only ?? '')
    if (from === 'typeid') {
      const digits = token.slice(-DIGITS)
      if (!flags.from) raise(asOtherForm({ form: from, value, prefix, digits }))
      else if (prefix && eid.decode(digits)) {
        const key = END_OF_PREFIX.exec(prefix)?.[0] ?? ''
        const other = eids.get(key)
        if (other) raise(amongEids(token, other))
        else if (!both.has(key)) both.set(key, { token: detached(token), line: lineAt(index) })
      }
      raise(merges(prefix))
    }
    if (from === 'eid' && !column && readsLikeWords(token.slice(-DIGITS))) raise(asWords(token))
    if ((given || only) && followsUnderscore(text, index)) raise(afterUnderscore(token))
    // The IDs of one column, or of one prefix, are known to be of one entity.
    if (!given || column || prefix) return
    const line = lineAt(index)
    if (last?.line === line && last.value !== value) raise(TWO_IDS)
    last = { line, value }
  }
  return { scan, see }
}
