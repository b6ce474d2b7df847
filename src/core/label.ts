// Our objects have a `Symbol.toStringTag`. The guards read it, across copies of the package, and it
// is why io-ts 2.1.3 and js-yaml do not take such an object for a plain record.
//
// lodash compares and clones only what it can see behind the tag: it assigns `undefined`, reads the
// tag once more, and deletes what it assigned. A data property would let it do so, except on a
// frozen ID. So the tag's setter hides it for that one read, frozen or not.
let hidden: object | undefined

/** The tag's setter calls this, to hide the tag from the next read. */
export const hideLabel = (object: object, assigned: unknown): void => {
  if (assigned === undefined) hidden = object
}

/** The tag's getter calls this, which hides the tag once if the setter has just asked for that. */
export const showLabel = (object: object, label: string): string => {
  if (hidden !== object) return label
  hidden = undefined
  return 'Object'
}

/** JSON cannot hold a symbol, so no parsed input passes. */
export const hasLabel = (label: string, input: unknown): input is { readonly _value?: unknown } => {
  const labelled: { readonly [Symbol.toStringTag]?: unknown } | null =
    typeof input === 'object' ? input : null
  return labelled?.[Symbol.toStringTag] === label
}
