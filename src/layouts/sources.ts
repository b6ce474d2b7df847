import type { FreshBytes } from '../core/bytes.js'
import { wrongType } from '../core/error.js'
import { kindOf } from '../core/quote.js'
import { raise } from '../core/result.js'

/** The clock and the randomness that a generator uses. */
export interface Sources {
  /**
   * Gives the time in Unix milliseconds. The default is `Date.now`, which is looked up for each ID
   * so that fake timers work.
   */
  readonly clock?: (() => number) | undefined
  /**
   * Fills `bytes` with secure random bytes before it returns, as `crypto.getRandomValues` does. It
   * is asked once for each ID. The default is Web Crypto, which is asked for many IDs at a time.
   */
  readonly random?: ((bytes: FreshBytes) => unknown) | undefined
}

/** Throws for a clock, a time or bytes given in place of the object, which would go unheeded. */
export const checkSources = (sources: Sources = {}): Sources =>
  kindOf(sources) === 'object' || (sources?.clock ?? sources?.random) !== undefined
    ? sources
    : raise(wrongType('`{ clock, random }`', sources))
