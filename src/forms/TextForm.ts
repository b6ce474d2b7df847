import type { IdError } from '../core/error.js'
import type { Value } from '../core/value.js'

/** The part of a form that says what its text looks like. A hint needs only this. */
export type Grammar = {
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

/** The form, other than `own`, that a text plainly looks like. Only messages depend on it. */
export type Hint = (text: string, own: Grammar) => Grammar | undefined

/** One way to write an ID. Views, codecs, schemas, hints and the command line derive from it. */
export interface TextForm<F extends string = string> {
  /** The name of its view, which is also the view's mark in types. */
  readonly name: F
  /** What tells its view from others at run time, where two forms may have one name. */
  readonly label?: string
  readonly grammar: Grammar
  /** Takes any input. `undefined` says only that it is bad: `diagnose` says why. */
  readonly decode: (text: unknown) => Value | undefined
  readonly encode: (value: Value) => string
  readonly allows: (code: number, index: number) => boolean
  /** What `encode` may write at an index of its longest text, the least digit first. */
  readonly writes: (index: number) => string
  /** What its text starts with, without the `_`. No other prefix's ID is written in this form. */
  readonly prefix?: string
  /** The form of the text after the prefix, unless it is a TypeID. */
  readonly inner?: TextForm
  /** Its messages use this hint, where the usual one would mislead. */
  readonly hint?: Hint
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
