import type { Doubts } from '../doubts.js'
import type { Row } from './TableReader.js'

/** What is looked for in a table. */
export interface Search {
  readonly names: ReadonlyArray<string>
  readonly doubts: Doubts
  /** The user has said that the first line is the header, and the only one. */
  readonly isHeaderFirst: boolean
  /** Whether a text holds an ID that would be replaced, and whether it holds any. */
  readonly holdsId: (text: string) => boolean
  readonly holdsAnyId: (text: string) => boolean
}

export interface Header extends Row {
  /** For each wanted name, the columns that have it. */
  readonly matches: Array<Array<number>>
  /** Those columns, in order. */
  readonly columns: Array<number>
  readonly below: Array<Row>
  /** The first of those rows that has an ID in one of those columns. */
  readonly firstId: Row | undefined
}
