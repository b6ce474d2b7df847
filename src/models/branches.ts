// io-ts lists errors depth first, so those below one entry of a context stand together.
import type * as t from 'io-ts'

/** An entry of a context, at the depth `at`, with the index of the first error below it. */
export interface Branch extends t.ContextEntry {
  readonly errors: t.Errors
  readonly first: number
  readonly at: number
}

export const branchOf = (errors: t.Errors, first: number, at: number): Branch => ({
  ...errors[first].context[at],
  errors,
  first,
  at,
})

/** The entries directly below one. It finds the end of each by halving, so few errors are read. */
export function* branchesOf({ errors, first, at }: Branch): Generator<Branch, undefined> {
  const parent = errors[first].context[at]
  for (let i = first; errors[i]?.context[at] === parent; i++) {
    const child = errors[i].context[at + 1]
    if (child === undefined) continue
    yield branchOf(errors, i, at + 1)
    for (let end = errors.length; end - i > 1;) {
      const middle = (i + end) >> 1
      if (errors[middle].context[at + 1] === child) i = middle
      else end = middle
    }
  }
}
