import { WantedCells } from '../table/WantedCells.js'
import { findHeader, MAX_HEAD } from '../table/header.js'
import { holdsId, type Replacer } from './Replacer.js'

/** Replaces IDs only in some columns of a table. It gives nothing out until it knows the header. */
export class ColumnReplacer {
  private head = ''
  private columns: WantedCells | undefined

  constructor(
    /** Errors call the input by this name. */
    private readonly input: string,
    private readonly names: ReadonlyArray<string>,
    private readonly replacer: Replacer,
  ) {}

  push(piece: string, wide: boolean, isLast = false): string {
    let text = piece
    try {
      if (this.columns === undefined) {
        text = this.head += piece
        if (text.length <= MAX_HEAD && !isLast) return ''
        this.head = ''
        const head = {
          text: text.slice(0, MAX_HEAD),
          wide,
          isWhole: text.length <= MAX_HEAD,
          isData: (row: string): boolean => holdsId(this.replacer.from, row, wide),
        }
        const header = findHeader(head, this.names)
        this.columns = new WantedCells(header, this.names)
        this.columns.push(text.slice(header.start), isLast)
      } else {
        this.columns.push(text, isLast)
      }
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new Error(`cannot read ${this.input} as a table: ${reason}`, { cause })
    }
    return this.replacer.push(text, wide, isLast, this.columns)
  }

  warnings(): Array<string> {
    return this.columns?.warnings() ?? []
  }
}
