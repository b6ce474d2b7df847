// What the checks of `no-identity` share.
import type { Reporter } from '../typed.js'

export const MESSAGES = {
  equality: '`{{what}}` compares ID objects, not IDs. Use `equals` of their view or entity.',
  text: '`{{what}}` never finds an ID object equal to text. Decode the text, or format the ID.',
  search: '`{{what}}` looks for the object, not the ID. Search with `equals`, or use an IdSet.',
  keyed: 'A native Set or Map tells ID objects apart, not IDs. Use IdSet or IdMap, or key by text.',
  keyedBy: '`{{what}}` tells ID objects apart, not IDs. Give it `Id.key` of the ID.',
  strict: '`{{what}}` compares ID objects, not IDs. Use `Eq` of their view or entity.',
  order: '`{{what}}` orders IDs by their text, which may not sort like them. Use `Ord.compare`.',
  assertion: '`{{what}}` compares ID objects, not IDs. Use `{{instead}}`.',
}

export type Linter = Reporter<typeof MESSAGES>
