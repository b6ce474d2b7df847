import { Eid, HexUuid, Ulid, Uuid } from '../../src'

const versioned = (v) => ({
  view: HexUuid,
  generate: HexUuid[v],
  generator: HexUuid[`${v}Generator`],
  fromDate: HexUuid[`${v}FromDate`],
  firstAt: HexUuid[`${v}FirstAt`],
  lastAt: HexUuid[`${v}LastAt`],
  time: (id) => HexUuid.time(id).value,
})

/** Each time-ordered layout under the same names, with the times that it can hold. */
export const layouts = [
  {
    ...Uuid,
    name: 'sortable',
    view: Uuid,
    range: [1.6e12, Date.parse('2156-10-20T18:54:55.999Z')],
  },
  { ...Eid, name: 'Unix-ms', view: Eid, range: [0, 2 ** 48 - 1] },
  { ...Ulid, name: 'Unix-ms as a ULID', view: Ulid, range: [0, 2 ** 48 - 1] },
  { ...versioned('v7'), name: 'v7', range: [0, 2 ** 48 - 1] },
  {
    ...versioned('v6'),
    name: 'v6',
    range: ['1582-10-15T00:00:00Z', '5236-03-31T21:21:00.683Z'].map(Date.parse),
  },
]

/** Whether each ID is greater than the one before. */
export const rising = (ids) => ids.slice(1).every((id, i) => Eid.Ord.compare(ids[i], id) < 0)

export const take = (length, generate) => Array.from({ length }, generate)
