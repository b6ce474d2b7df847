// For each tool: the ID as it is, then the remedy that docs/objects.md gives.
/* eslint-disable branded-uuid/no-identity, branded-uuid/no-raw-copy -- the mistakes under test */
import querystring from 'node:querystring'
import { marshall } from '@aws-sdk/util-dynamodb'
import { decode, encode } from '@msgpack/msgpack'
import { Eid, entity, HexUuid, Id, IdMap, IdSet } from 'branded-uuid'
import * as bson from 'bson'
import { stringify as csv } from 'csv-stringify/sync'
import DataLoader from 'dataloader'
import { isEqual, isEqualWith } from 'es-toolkit'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import { produce } from 'immer'
import * as t from 'io-ts'
import _ from 'lodash'
import pino from 'pino'
import qs from 'qs'
import * as R from 'ramda'
import { SuperJSON } from 'superjson'
import { computed, reactive } from 'vue'
import { printOutcomes } from '../../support/outcomes.mjs'

const UserId = entity('User', Eid)
const Row = t.type({ id: UserId })
const [id, again] = [0, 1].map(() => UserId.unsafeParse('rvf73a77ozfsvcttryebfrnlem'))

const keysLoaded = async (options) => {
  let count = 0
  const loader = new DataLoader(async (keys) => ((count += keys.length), keys), options)
  await Promise.all([loader.load(id), loader.load(again)])
  return count
}

const logged = (log) => {
  let line
  log(pino({ base: null, timestamp: false }, { write: (text) => (line = JSON.parse(text)) }))
  return line
}

const throughSuperjson = (register) => {
  const superjson = new SuperJSON()
  register(superjson)
  return UserId.is(superjson.parse(superjson.stringify({ id })).id)
}

const counts = new IdMap([[id, 1]])
const doubled = RM.map((n) => n * 2)

/** How many IDs the state before an edit has, and the state after it. */
const sizesAround = (edit) => {
  const before = { ids: new IdSet() }
  const after = produce(before, edit)
  return [before.ids.size, after.ids.size]
}

const sizeSeenByVue = (edit) => {
  const state = reactive({ ids: new IdSet() })
  const size = computed(() => state.ids.size)
  void size.value
  edit(state)
  return size.value
}

const edits = [
  (state) => void state.ids.add(id),
  (state) => void (state.ids = new IdSet([...state.ids, id])),
]

await printOutcomes({
  immer: edits.map((edit) => () => sizesAround(edit)),
  Vue: edits.map((edit) => () => sizeSeenByVue(edit)),
  EJSON: [
    () => Object.keys(JSON.parse(bson.EJSON.stringify({ id })).id),
    () => JSON.parse(bson.EJSON.stringify(Row.encode({ id }))),
  ],
  DynamoDB: [
    () => Object.keys(marshall({ id }, { convertClassInstanceToMap: true }).id.M),
    () => marshall(Row.encode({ id })),
    () => marshall({ id }),
  ],
  'lodash uniqBy': [
    () => _.uniqBy([{ id }, { id: again }], 'id').length,
    () => _.uniqBy([{ id }, { id: again }], (row) => Id.key(row.id)).length,
  ],
  bson: [() => bson.deserialize(bson.serialize({ id, hex: [HexUuid.from(id)], counts }))],
  qs: [() => qs.stringify({ id }), () => qs.stringify(Row.encode({ id }))],
  querystring: [
    () => querystring.stringify({ id }),
    () => querystring.stringify(Row.encode({ id })),
  ],
  msgpack: [() => Object.keys(decode(encode({ id })).id), () => decode(encode(Row.encode({ id })))],
  'msgpack, of collections': [() => encode(new IdSet([id])), () => encode(counts)],
  'csv-stringify': [() => csv([{ id }]), () => csv([Row.encode({ id })])],
  superjson: [
    () => throughSuperjson(() => {}),
    () =>
      throughSuperjson((superjson) =>
        superjson.registerCustom(
          { isApplicable: UserId.is, serialize: UserId.format, deserialize: UserId.fromText },
          'Eid',
        ),
      ),
  ],
  DataLoader: [() => keysLoaded({}), () => keysLoaded({ cacheKeyFn: Id.key })],
  'lodash uniq': [() => _.uniq([id, again]).length, () => _.uniqBy([id, again], Id.key).length],
  'es-toolkit': [
    () => isEqual({ id }, { id: again }),
    () =>
      isEqualWith({ id }, { id: again }, (a, b) =>
        Eid.is(a) && Eid.is(b) ? Eid.equals(a, b) : undefined,
      ),
  ],
  'Ramda on an IdMap': [
    () => R.equals(counts, new IdMap(counts)),
    () => R.equals(counts.toJSON(), new IdMap(counts).toJSON()),
  ],
  pino: [() => Object.keys(logged((log) => log.info(id))), () => logged((log) => log.info({ id }))],
  'fp-ts ReadonlyMap': [
    () => doubled(counts).get(again),
    () => new IdMap(doubled(counts)).get(again),
  ],
})
