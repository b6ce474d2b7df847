import type { Value } from '../../core/value.js'
import { CONVERT_JSON } from '../table/otherFormats.js'

/** Watches for one prefix going to two different IDs on a line, which are likely of two entities. */
export class GivenPrefix {
  isWatching = true
  private last: { value: Value; line: number; input: object } | undefined

  constructor(private readonly prefix: string) {}

  /** `input` is any object that stands for the file that is being read. */
  see(value: Value, line: number, input: object): void {
    const { last } = this
    if (last?.input === input && last.line === line && last.value !== value) this.isWatching = false
    this.last = { value, line, input }
  }

  warnings(): Array<string> {
    if (this.isWatching) return []
    return [
      `warning: two different IDs on line ${this.last?.line} both got the prefix "${this.prefix}_". ` +
        'If they are of two entities in a table, give each column its prefix with --column. ' +
        `That does not read JSON. ${CONVERT_JSON}`,
    ]
  }
}
