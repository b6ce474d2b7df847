/** A function that copies what is inside an ID, where it should have had the ID's text. */
export interface Sink {
  /** This names a function, a method or a class. A callable interface goes by its own name. */
  readonly name: string
  /** The package or module that declares it, or `platform`. Any, if left out. */
  readonly from?: string
  /** The position of the argument that is copied. All, if left out. */
  readonly argument?: number
  readonly remedy?: string
  /** With this key in a later argument, the caller has taught the function about IDs. */
  readonly unlessOption?: string
  /** Without this key in a later argument, the function throws for an ID. */
  readonly onlyWithOption?: string
}

export const ENCODE_FIRST = 'Encode it with its codec first, or pass its text.'

/** A tool that throws for every value that holds an ID, as `structuredClone` does, needs no line. */
export const SINKS: ReadonlyArray<Sink> = [
  { name: 'stringify', from: 'node:querystring', argument: 0 },
  { name: 'stringify', from: 'qs', argument: 0, unlessOption: 'filter' },
  { name: 'stringify', from: 'bson', argument: 0 },
  { name: 'EJSONserialize', from: 'bson', argument: 0 },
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
]
