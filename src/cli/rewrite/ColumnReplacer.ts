import { FORMS } from '../../forms/knownForms.js'
import type { Doubts } from '../doubts.js'
import { findHeader, MAX_HEAD } from '../table/header.js'
import type { Search } from '../table/search.js'
import { WantedCells } from '../table/WantedCells.js'
import { idTest } from './matches.js'
import type { Replacer } from './Replacer.js'

/** Replaces IDs only in some columns of a table. It gives a row out once it knows its cells. */
export class ColumnReplacer {
  private head = ''
  private cells: WantedCells | undefined
  private readonly search: Search

  constructor(
    names: ReadonlyArray<string>,
    private readonly replacer: Replacer,
    doubts: Doubts,
    isHeaderFirst = false,
  ) {
    const { from, only } = replacer
    // An earlier run may have given another column another form.
    const tests = [...new Set([from, FORMS.hex, FORMS.typeid])].map((form) => idTest(form))
    const holdsAnyId = (text: string): boolean => tests.some((test) => test(text))
    this.search = { names, isHeaderFirst, doubts, holdsId: idTest(from, only), holdsAnyId }
  }

  push(piece: string, isLast = false): string {
    let text = piece
    if (this.cells === undefined) {
      this.head += piece
      if (this.head.length <= MAX_HEAD && !isLast) return ''
      const header = findHeader(this.head, this.search)
      this.cells = new WantedCells(header, this.search, this.head.slice(0, header.start))
      text = this.head.slice(header.start)
    }
    return this.replacer.push(this.cells.push(text, isLast), isLast, this.cells)
  }

  counts(): Array<string> {
    return this.cells?.counts() ?? []
  }
}
