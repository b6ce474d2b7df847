/** A function that copies what is inside an ID, where it should have had the ID's text. */
export interface Sink {
  /** This names a function, a method or a class. A callable interface goes by its own name. */
  readonly name: string
  /** The package or module that declares it, or `platform`. Any, if left out. */
  readonly from?: string
  /** The position of the argument that is copied. All, if left out. */
  readonly argument?: number
  readonly remedy?: string
  /** Only an ID or a flat list of IDs is copied. */
  readonly flat?: boolean
  /** With this key in a later argument, the caller has taught the function about IDs. */
  readonly unlessOption?: string
  /** Without this key in a later argument, the function throws for an ID. */
  readonly onlyWithOption?: string
}

export const ENCODE_FIRST = 'Encode it with its codec first, or pass its text.'

const each = (names: string, sink: Omit<Sink, 'name'>): Array<Sink> =>
  names.split(' ').map((name) => ({ name, ...sink }))

export const SINKS: ReadonlyArray<Sink> = [
  ...each('structuredClone postMessage pushState replaceState', { from: 'platform', argument: 0 }),
  { name: 'Worker', from: 'node:worker_threads', argument: 1 },
  { name: 'serialize', from: 'node:v8' },
  { name: 'stringify', from: 'node:querystring', argument: 0 },
  { name: 'stringify', from: 'qs', argument: 0, unlessOption: 'filter' },
  { name: 'encode', from: '@msgpack/msgpack', argument: 0, unlessOption: 'extensionCodec' },
  ...each('stringify EJSONserialize', { from: 'bson', argument: 0 }),
  {
    name: 'marshall',
    from: '@aws-sdk/util-dynamodb',
    argument: 0,
    onlyWithOption: 'convertClassInstanceToMap',
  },
  {
    name: 'execute',
    from: 'mysql2',
    remedy: 'Bind its text: `HexUuid.format(HexUuid.from(id))` for a UUID column.',
  },
  ...each('Sql ISql', {
    from: 'postgres',
    argument: 0,
    flat: true,
    remedy: 'Write `= ANY(${ids})` for `IN`, and `<> ALL(${ids})` for `NOT IN`.',
  }),
]
