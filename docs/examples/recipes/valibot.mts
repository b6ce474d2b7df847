// valibot: the entity gives the message, and then converts the text.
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
