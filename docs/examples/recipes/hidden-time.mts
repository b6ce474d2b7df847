// Time-ordered keys in the database, and public IDs that do not show when they were made.
// An ID is 16 bytes, which is exactly one block of AES.
import assert from 'node:assert/strict'
import { createCipheriv, createDecipheriv } from 'node:crypto'
import { type AnyId, Base62Padded, HexUuid, Id, textEntity, withJsonSchema } from 'branded-uuid'
import { zodId } from 'branded-uuid/zod'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

const encryptedWith = (key: Uint8Array) => {
  const through = (create: typeof createCipheriv | typeof createDecipheriv, id: AnyId) => {
    const cipher = create('aes-128-ecb', key, null).setAutoPadding(false)
    const block = HexUuid.fromBytes(Buffer.concat([cipher.update(Id.toBytes(id)), cipher.final()]))
    if (E.isLeft(block)) throw new Error(block.left.message)
    return block.right
  }
  // The public text has another view than the entity, so a raw ID is refused here.
  const Text = Base62Padded.FromString
  const codec = new t.Type<HexUuid, string>(
    'Encrypted',
    HexUuid.is,
    (input, context) =>
      pipe(
        Text.validate(input, context),
        E.map((id) => through(createDecipheriv, id)),
      ),
    (id) => Text.encode(Base62Padded.from(through(createCipheriv, id))),
  )
  // Only `zodId` and JSON Schema need the description.
  return withJsonSchema(codec, Text.jsonSchema)
}

// This is the key of the example in FIPS 197. Make your own at random, keep it secret, and never change it.
const key = Buffer.from('000102030405060708090a0b0c0d0e0f', 'hex')
const OrderId = textEntity('Order', HexUuid)
const PublicId = OrderId.via(encryptedWith(key))

const order = OrderId.unsafeParse('00112233-4455-6677-8899-aabbccddeeff')
const shown = PublicId.encode(order)
console.log(`${HexUuid.from(Base62Padded.unsafeParse(shown))}`)
// => 69c4e0d8-6a7b-0430-d8cd-b78070b4c55a

assert.deepEqual([PublicId.unsafeDecode(shown), zodId(PublicId).parse(shown)], [order, order])
console.log(PublicId.jsonSchema.title) // => OrderId
console.log(PublicId.decode(`${order}`)._tag) // => Left

// Any well-formed text is some order's ID, so it proves nothing about the sender.
console.log(PublicId.decode('0000000000000000000007')._tag) // => Right
