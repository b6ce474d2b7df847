import type * as t from 'io-ts'

/** V8 and JavaScriptCore say the first, and SpiderMonkey the second. */
const OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/

/** Decodes an input. A `Left` has at least one error, also for input that overflows the stack. */
export const validated = <I, A>(codec: t.Decoder<I, A>, input: I): t.Validation<A> => {
  const context = [{ key: '', type: codec, actual: input }]
  try {
    const result = codec.validate(input, context)
    // Frameworks read the first issue without looking, and some take an empty list for success.
    if (result._tag === 'Right' || result.left.length > 0) return result
    return { _tag: 'Left', left: [{ value: input, context }] }
  } catch (error) {
    if (!OVERFLOW.test((error as Error | undefined)?.message ?? '')) throw error
    // The value is left out, because `D.draw` would overflow on it too.
    const message = 'the input is nested too deeply'
    return { _tag: 'Left', left: [{ value: undefined, context: [], message }] }
  }
}
