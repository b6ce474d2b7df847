// npm start            runs this with a real Crunchy Bridge EID
// npm start -- <eid>   runs it with yours
import { Eid, HexUuid, textEntity, timeline, Uuid } from 'branded-uuid'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'

const ClusterId = textEntity('Cluster', Eid)
const BackupId = textEntity('Backup', Uuid)
const BackupRequest = t.type({ cluster: ClusterId })
const BackupResponse = t.type({ cluster: ClusterId, backup: BackupId })

const show = (label: string, text: string): void => console.log(label.padEnd(10), text)

const body = JSON.stringify({ cluster: process.argv[2] ?? 'rvf73a77ozfsvcttryebfrnlem' })
show('request', body)

const request = BackupRequest.decode(JSON.parse(body))
if (E.isLeft(request)) {
  console.error(PathReporter.report(request).join('\n'))
  process.exit(1)
}

const { cluster } = request.right
const hex = ClusterId.via(HexUuid).encode(cluster)
show('as hex', hex)
show('as base62', ClusterId.via(Uuid).encode(cluster))

const backup = BackupId.generate()
show('new ID', backup)
const time = timeline(BackupId).time(backup)
if (O.isSome(time)) show('its time', time.value.toISOString())
show('response', JSON.stringify(BackupResponse.encode({ cluster, backup })))

show('mistake', PathReporter.report(BackupRequest.decode({ cluster: hex })).join('\n'))
