// valibot, for text entities: the entity gives the message, and then converts the text.
import { Eid, textEntity } from 'branded-uuid'
import * as v from 'valibot'
import type * as t from 'io-ts'

const UserId = textEntity('User', Eid)
const problem = (text: string) => UserId['~standard'].validate(text).issues?.[0].message

const Schema = v.pipe(
  v.string(),
  v.check(
    (text) => !problem(text),
    ({ input }) => problem(input)!,
  ),
  v.transform(UserId.unsafeParse),
)

const user: t.TypeOf<typeof UserId> = v.parse(Schema, 'RVF73A77OZFSVCTTRYEBFRNLEM')
console.log(UserId.encode(user)) // => rvf73a77ozfsvcttryebfrnlem

console.log(v.safeParse(Schema, 'nope').issues?.[0].message)
// => expected an EID of 26 characters, got 4: "nope"

// A record reads a key in any spelling, and reports a bad one. Of two spellings, it keeps the last.
const Seats = v.record(Schema, v.number())
const upperCase = 'RVF73A77OZFSVCTTRYEBFRNLEM'
console.log(v.parse(Seats, { [upperCase]: 1 })) // => { rvf73a77ozfsvcttryebfrnlem: 1 }
console.log(v.safeParse(Seats, { nope: 1 }).success) // => false
console.log(v.parse(Seats, { [upperCase]: 1, [user]: 2 })) // => { rvf73a77ozfsvcttryebfrnlem: 2 }
