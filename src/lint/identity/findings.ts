// What the checks of `no-identity` share.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { NEEDS_TYPES, type Typed } from '../typed.js'

export const MESSAGES = {
  equality: '`{{what}}` compares ID objects, not IDs. Use `equals` of their view or entity.',
  text: '`{{what}}` never finds an ID object equal to text. Decode the text, or format the ID.',
  search: '`{{what}}` looks for the object, not the ID. Use `equals` as a predicate, or an IdSet.',
  keyed: 'A native Set or Map tells ID objects apart, not IDs. Use IdSet or IdMap, or key by text.',
  keyedBy: '`{{what}}` tells ID objects apart, not IDs. Give it `Id.key` of the ID.',
  strict: '`{{what}}` compares ID objects, not IDs. Use `Eq` of their view or entity.',
  order: '`{{what}}` orders IDs by their text, which may not sort like them. Use `Ord.compare`.',
  assertion: '`{{what}}` compares ID objects, not IDs. Use `{{instead}}`.',
  curried: '`equals` of one ID is a function, so this is always true. Give it both IDs.',
  useInstead: 'Use `{{instead}}`.',
  needsTypes: NEEDS_TYPES,
}

export type MessageId = keyof typeof MESSAGES

export interface Linter extends Typed {
  readonly source: TSESLint.SourceCode
  /** `fix` is offered as a suggestion. */
  readonly report: (
    node: TSESTree.Node,
    messageId: MessageId,
    data?: { readonly what?: string; readonly instead?: string | undefined },
    fix?: TSESLint.ReportFixFunction,
  ) => void
}
