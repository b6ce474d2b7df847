// `idRecord` and `idMap` give a key and its value the same entry in a context. Once either is
// refused, a note on its entry says which it was. The note is not enumerable, because tests compare
// errors whole.
import type * as t from 'io-ts'

const NOTE = /*#__PURE__*/ Symbol.for('branded-uuid.entry')

type Note = 'key' | 'value'

/** Puts a note on the last entry. */
export const noteEntry = (context: t.Context, value: Note): void =>
  void Object.defineProperty(context[context.length - 1], NOTE, { value })

export const noteOn = (entry: t.ContextEntry & { readonly [NOTE]?: Note }): Note | undefined =>
  entry[NOTE]
