import * as api from '../../src'
import { Eid, HexUuid } from '../../src'

/** A codec from text to objects of each kind that the package makes. */
export const stringCodecs = [
  ...Object.values(api).filter((each) => each.jsonSchema !== undefined),
  api.entity('User', Eid),
  api.entity('User', Eid).via(HexUuid),
  api.entity('User', Eid).via(api.HexUuidFromString),
  api.typeIdView('').FromString,
  api.typeIdView('usr').FromString,
  api.typeIdView('user_key').FromString,
  api.prefixedView('cl', Eid).FromString,
  api.prefixedView('org', HexUuid).FromString,
  api.Base64Url.FromString,
  api.Base62Padded.FromString,
  api.hexUuidWithVersion(4, 7),
]
