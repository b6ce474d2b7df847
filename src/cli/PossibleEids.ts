import { quote } from '../core/quote.js'
import { base32 } from '../forms/base32.js'
import { prefixOf } from '../forms/typeId.js'

/**
 * Watches the TypeIDs that were read without `--from`, for one that is another ID as a prefixed EID.
 */
export class PossibleEids {
  private warning: string | undefined

  see(typeId: string): void {
    if (this.warning || base32.decode(typeId.slice(-base32.grammar.minLength)) === undefined) return
    const prefix = prefixOf(typeId)
    this.warning =
      `warning: ${quote(typeId)} was read as a TypeID, and would be another ID as an EID. ` +
      `Give --from typeid, or --from eid${prefix && ` --from-prefix ${prefix}`}`
  }

  warnings(): Array<string> {
    return this.warning ? [this.warning] : []
  }
}
