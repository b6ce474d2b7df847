import * as api from '../../src'
import { Eid, EidFromString, HexUuidFromString, tagged, viewAs } from '../../src'

/** A codec from text of each kind that the package makes. */
export const stringCodecs = [
  ...Object.values(api).filter((each) => each.jsonSchema !== undefined),
  tagged('User', EidFromString),
  api.typeId('user_key'),
  api.typeId(''),
  api.entity('User', Eid),
  api.entity('User', Eid).Hex,
  api.typeIdView('usr').FromString,
  api.prefixedView('cl', Eid).FromString,
  api.prefixedView('org', api.HexUuid).FromString,
  api.Base64Url.FromString,
  api.Base62Padded.FromString,
  api.hexUuidWithVersion(4, 7),
  viewAs(Eid, HexUuidFromString),
]
