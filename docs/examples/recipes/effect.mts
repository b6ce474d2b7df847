// Effect's Schema: the entity gives the message, and then converts the text in both directions.
import assert from 'node:assert/strict'
import { Eid, textEntity } from 'branded-uuid'
import { Schema, SchemaGetter } from 'effect'

const UserId = textEntity('User', Eid)
const problem = (text: string) => UserId['~standard'].validate(text).issues?.[0].message

const FromText = Schema.String.check(Schema.makeFilter(problem)).pipe(
  Schema.decodeTo(Schema.declare(UserId.is), {
    decode: SchemaGetter.transform(UserId.unsafeParse),
    encode: SchemaGetter.transform(UserId.encode),
  }),
)

const user: typeof UserId.min = Schema.decodeUnknownSync(FromText)('RVF73A77OZFSVCTTRYEBFRNLEM')
console.log(Schema.encodeSync(FromText)(user)) // => rvf73a77ozfsvcttryebfrnlem

assert.throws(() => Schema.decodeUnknownSync(FromText)('nope'), /expected an EID of 26 characters/)
