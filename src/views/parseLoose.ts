import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { chain, map } from '../core/result.js'
import type { Value } from '../core/value.js'
import { detect, readAs, readPasted } from '../forms/pasted.js'
import { eid, hexUuid, uuid } from './mainViews.js'
import type { Id } from './viewTypes.js'

const VIEWS = { hex: hexUuid, base62: uuid, eid }

/**
 * Reads an ID as a person might paste it, and gives it in the view that it was written in. It takes
 * hex with or without hyphens or braces, an EID, or base62 of 20 to 22 characters, with space or
 * quotes around it. Other input gives a `Left`, and nothing throws.
 *
 * It guesses the form, so text in another alphabet, or an integer of 20 digits, may read as an
 * unrelated ID. Use a view's `parse` or an entity wherever you know the form.
 *
 * @example
 * ```ts
 * console.log(Id.parseLoose(' {017F22E279B07CC398C4DC0C0C07398F} '))
 * // => { _tag: 'Right', right: HexUuid(017f22e2-79b0-7cc3-98c4-dc0c0c07398f) }
 * ```
 */
export const parseLoose = (text: string): Either<IdError, Id> =>
  readPasted(text, (bare) =>
    chain(detect(bare), (form) => map<Value, Id>(readAs(form, bare), VIEWS[form].min._wrap)),
  )
