let hidden: object | undefined

/**
 * An object with a `Symbol.toStringTag`. Our guards read the tag, across copies of the package, and
 * it is why io-ts 2.1.3 and js-yaml do not take such an object for a plain record.
 *
 * lodash compares and clones only what it can see behind the tag: it assigns `undefined`, reads the
 * tag once more, and deletes what it assigned. A data property would let it do so, except on a
 * frozen ID. This setter hides the tag for that one read, frozen or not.
 */
export abstract class Labelled {
  /** @internal */
  abstract get _label(): string

  get [Symbol.toStringTag](): string {
    if (hidden !== this) return this._label
    hidden = undefined
    return 'Object'
  }

  /** @internal */
  set [Symbol.toStringTag](tag: string | undefined) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    if (tag === undefined) hidden = this
  }
}

/** JSON cannot hold a symbol, so no parsed input passes. */
export const hasLabel = (label: string, input: unknown): input is object =>
  typeof input === 'object' &&
  input !== null &&
  Symbol.toStringTag in input &&
  input[Symbol.toStringTag] === label
