// This is apart from the main views, so that their entry points do not load every form for its hint.
import { crockford } from '../forms/crockford.js'
import { anyHint } from '../forms/knownForms.js'
import { makeView, type TextView } from './makeView.js'
import type { Ulid } from './viewTypes.js'

export const ulid: TextView<Ulid> = /*#__PURE__*/ makeView(crockford, anyHint)
