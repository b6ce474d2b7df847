// Effect's Schema, for text entities. It takes an ID only in its one spelling.
import assert from 'node:assert/strict'
import { Eid, textEntity } from 'branded-uuid'
import { Schema } from 'effect'
import type * as t from 'io-ts'

const UserId = textEntity('User', Eid)
const pattern = new RegExp(UserId.jsonSchema.pattern, 'u')
const FromText = Schema.String.check(Schema.isPattern(pattern)).pipe(Schema.refine(UserId.is))
const decode = Schema.decodeUnknownSync(FromText)

const user: t.TypeOf<typeof UserId> = decode('rvf73a77ozfsvcttryebfrnlem')
console.log(Schema.encodeSync(FromText)(user)) // => rvf73a77ozfsvcttryebfrnlem

assert.throws(() => decode('nope'))
assert.throws(() => decode(user.toUpperCase()))

console.log(JSON.stringify(Schema.toJsonSchemaDocument(FromText).schema))
// => {"type":"string","pattern":"^[A-Za-z2-7]{25}[AEIMQUYaeimquy4]$"}
