import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { chain, map } from '../core/result.js'
import { detect, type PastedForm, readAs, readPasted } from '../text/pasted.js'
import type { Wrap } from './AnyId.js'
import { wrap as eid } from './EidView.js'
import { wrap as hex } from './HexUuidView.js'
import { wrap as base62 } from './UuidView.js'
import type { Id } from './viewTypes.js'

const VIEWS: Record<PastedForm, Wrap<Id>> = { hex, base62, eid }

/**
 * Reads an ID as a person pastes it, in the view that it was written in: with space or quotes
 * around it, hex in any of its usual dress, a padded EID, or base62 of 20 to 22 characters.
 * Never throws.
 */
export const parseLoose = (text: string): Either<IdError, Id> =>
  readPasted(text, (bare) => chain(detect(bare), (form) => map(readAs(form, bare), VIEWS[form])))
