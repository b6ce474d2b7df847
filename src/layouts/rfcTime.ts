import type { Value } from '../core/value.js'
import { v1Time, v6Time } from './gregorian.js'
import { rfcVersion } from './rfc.js'
import * as unixMs from './unixMs.js'

/** Reads Unix milliseconds from the RFC 9562 versions that hold a time. */
export const rfcTime = (value: Value): number | undefined => {
  switch (rfcVersion(value)) {
    case 1:
      return v1Time(value)
    case 6:
      return v6Time(value)
    case 7:
      return unixMs.time(value)
    default:
      return undefined
  }
}
