import { FORMS } from '../../forms/knownForms.js'
import { findHeader, MAX_HEAD, type Search } from '../table/header.js'
import { WantedCells } from '../table/WantedCells.js'
import { idTest } from './matches.js'
import type { Replacer } from './Replacer.js'

/** Replaces IDs only in some columns of a table. It gives a row out once it knows its cells. */
export class ColumnReplacer {
  private head = ''
  private columns: WantedCells | undefined

  constructor(
    /** Errors call the input by this name. */
    private readonly input: string,
    private readonly names: ReadonlyArray<string>,
    private readonly replacer: Replacer,
    private readonly isHeaderFirst = false,
  ) {}

  push(piece: string, wide: boolean, isLast = false): string {
    let text = piece
    try {
      if (this.columns === undefined) {
        text = this.head += piece
        if (text.length <= MAX_HEAD && !isLast) return ''
        this.head = ''
        const search = this.search(wide)
        const header = findHeader(text, search)
        this.columns = new WantedCells(header, search, text.slice(0, header.start))
        text = text.slice(header.start)
      }
      text = this.columns.push(text, isLast)
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new Error(`cannot read ${this.input} as a table: ${reason}`, { cause })
    }
    return this.replacer.push(text, wide, isLast, this.columns)
  }

  warnings(): Array<string> {
    return this.columns?.warnings() ?? []
  }

  private search(wide: boolean): Search {
    const { from, prefixes } = this.replacer
    // An earlier run may have given another column another form.
    const tests = [...new Set([from, FORMS.hex, FORMS.typeid])].map((form) => idTest(form, wide))
    const holdsAnyId = (text: string): boolean => tests.some((test) => test(text))
    const { names, isHeaderFirst } = this
    return { names, wide, isHeaderFirst, holdsId: idTest(from, wide, prefixes.only), holdsAnyId }
  }
}
