import { prefixOf } from '../text/forms/typeId.js'

const MAX_LISTED = 100

/** The prefixes of the TypeIDs that were converted. With two or more, entities may have merged. */
export class DroppedPrefixes {
  private readonly prefixes = new Set<string>()

  see(typeId: string): void {
    const prefix = prefixOf(typeId)
    if (prefix === '' || this.prefixes.size > MAX_LISTED || this.prefixes.has(prefix)) return
    // Copied, because a slice would keep its whole chunk alive.
    this.prefixes.add([...prefix].join(''))
  }

  warnings(): Array<string> {
    if (this.prefixes.size < 2) return []
    const listed = [...this.prefixes].map((prefix, i) => (i < MAX_LISTED ? prefix : '...'))
    return [`warning: dropped the prefixes ${listed.join(', ')}. --from-prefix takes only one`]
  }
}
