import type { IdError } from '../core/error.js'
import type { Value } from '../core/value.js'

/** What a form's text looks like. A hint needs only this, and so bundles nothing else of the form. */
export interface Grammar {
  /** Messages call the form by this noun, which has its article, as in "an EID". */
  readonly noun: string
  /** A regular expression without anchors or flags. It may match text that overflows 128 bits. */
  readonly pattern: string
  readonly minLength: number
  readonly maxLength: number
  /** Whether a match that nobody said was of this form is likely to be. By default it is. */
  readonly isLikely?: (match: string) => boolean
  /** Ordinary words match the pattern, so text cannot be searched for the form. */
  readonly matchesWords?: true
}

interface Shortcut {
  readonly read: (other: unknown) => string | undefined
  readonly encode: (text: string) => string
}

/** One way to write an ID. Views, codecs, schemas, hints and the command line derive from it. */
export interface TextForm {
  readonly grammar: Grammar
  /** Takes any input. `undefined` says only that it is bad: `diagnose` says why. */
  readonly decode: (text: unknown) => Value | undefined
  readonly encode: (value: Value) => string
  readonly allows: (code: number, index: number) => boolean
  /** What `encode` may write at an index of its longest text, the least digit first. */
  readonly writes: (index: number) => string
  /** What its text starts with, without the `_`. No other prefix's ID is written in this form. */
  readonly prefix?: string
  /** The prefix that other text carries, if any. By default only a whole TypeID carries one. */
  readonly prefixIn?: (text: string) => string | undefined
  /**
   * Quicker ways from another form's text to this one's and back, if it has any. `spelled` gives
   * this form's text in its one spelling, or throws.
   */
  readonly shortcutTo?: (other: TextForm, spelled: (text: string) => string) => Shortcut | undefined
  /** It reads only the text that it writes. */
  readonly hasOneSpelling?: true
  /** The fault of a text whose length and characters are right, if the form has such a fault. */
  readonly badValue?: (text: string) => IdError
  /** A fault that matters more than length and characters. `shown` is the text for a message. */
  readonly firstFault?: (text: string, shown: string) => IdError | undefined
  /** JSON Schema shows this as the form's description. */
  readonly description: string
  /** JSON Schema's name for the form, if it has one. */
  readonly schemaFormat?: string
}

/** Even where a form reads any letter case, text in mixed case is more likely a word than an ID. */
export const isOneCase = (text: string): boolean => !(/[A-Z]/.test(text) && /[a-z]/.test(text))
