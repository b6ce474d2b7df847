// The Schema of Effect 4, for text entities. It decodes an ID to its one spelling.
import assert from 'node:assert/strict'
import { HexUuid, textEntity } from 'branded-uuid'
import { Schema, SchemaGetter } from 'effect'
import type * as t from 'io-ts'

const UserId = textEntity('User', HexUuid)

// Text that the entity refuses is left as it is, and then fails `is`.
const respell = (text: string): string => {
  const result = UserId.decode(text)
  return result._tag === 'Right' ? result.right : text
}
const pattern = new RegExp(UserId.jsonSchema.pattern, 'u')
const FromText = Schema.String.check(Schema.isPattern(pattern)).pipe(
  Schema.decodeTo(Schema.String.pipe(Schema.refine(UserId.is)), {
    decode: SchemaGetter.transform(respell),
    encode: SchemaGetter.passthrough(),
  }),
)
const decode = Schema.decodeUnknownSync(FromText)

const upperCase = '017F22E2-79B0-7CC3-98C4-DC0C0C07398F'
const user: t.TypeOf<typeof UserId> = decode(upperCase)
console.log(Schema.encodeSync(FromText)(user)) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
assert.throws(() => decode('nope'))

// Effect's `Record` drops a key that is no ID, unless it has this option. Of two spellings of one
// key, it keeps the last.
const Seats = Schema.Record(FromText, Schema.Number)
const decodeSeats = Schema.decodeUnknownSync(Seats, { onExcessProperty: 'error' })
console.log(decodeSeats({ [upperCase]: 1 })) // => { '017f22e2-79b0-7cc3-98c4-dc0c0c07398f': 1 }
assert.throws(() => decodeSeats({ nope: 1 }))
assert.deepEqual(decodeSeats({ [upperCase]: 1, [user]: 2 }), { [user]: 2 })

const { schema } = Schema.toJsonSchemaDocument(FromText)
assert.deepEqual(schema, { type: 'string', pattern: pattern.source })
