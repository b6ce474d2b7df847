// bson: a real UUID, which is binary of subtype 4.
import { HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { deserialize, EJSON, serialize, UUID } from 'bson'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'

const UserId = textEntity('User', typeIdView('usr'))
const Hex = UserId.via(HexUuid)
const read = (x: unknown, c: t.Context) => Hex.validate(x instanceof UUID ? x.toString() : x, c)
const Doc = t.type({ _id: new t.Type('UserUuid', Hex.is, read, (id) => new UUID(Hex.encode(id))) })

const doc = Doc.encode({ _id: UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf') })
const json = EJSON.stringify(doc)
console.log(json) // => {"_id":{"$binary":{"base64":"AX8i4nmwfMOYxNwMDAc5jw==","subType":"04"}}}

console.log(JSON.stringify(Doc.decode(deserialize(serialize(doc)))))
// => {"_tag":"Right","right":{"_id":"usr_01fwhe4ydgfk1shh6w1g60eecf"}}
console.log(JSON.stringify(Doc.decode(EJSON.parse(json))))
// => {"_tag":"Right","right":{"_id":"usr_01fwhe4ydgfk1shh6w1g60eecf"}}

console.log(PathReporter.report(Doc.decode(deserialize(serialize({ _id: null })))))
// => [ '_id: expected a hex UUID as a string, got null' ]
console.log(PathReporter.report(Doc.decode(deserialize(serialize({ _id: UserId.min }))))[0])
// => _id: expected a hex UUID, got a TypeID: "usr_00000000000000000000000000"
