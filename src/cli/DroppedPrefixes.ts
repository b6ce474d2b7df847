import { prefixOf } from '../forms/typeId.js'
import { abridged, detached } from './excerpts.js'

const MAX_LISTED = 100

/** The prefixes of the TypeIDs that were converted. With two or more, entities may have merged. */
export class DroppedPrefixes {
  private readonly prefixes = new Set<string>()

  see(typeId: string): void {
    const prefix = prefixOf(typeId)
    if (prefix === '' || this.prefixes.size > MAX_LISTED || this.prefixes.has(prefix)) return
    this.prefixes.add(detached(prefix))
  }

  warnings(): Array<string> {
    if (this.prefixes.size < 2) return []
    const listed = abridged(this.prefixes, MAX_LISTED)
    return [`warning: dropped the prefixes ${listed}. --from-prefix takes only one`]
  }
}
