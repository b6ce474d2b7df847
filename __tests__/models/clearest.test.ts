import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder'
import { withMessage } from 'io-ts-types'
import { Eid, issuesOf, prefixedView, standard, textEntity, toCodec, typeIdView } from '../../src'
import { leftOf } from '../support/ids'

const UserId = textEntity('User', Eid)
const issues = (codec, input) => issuesOf(leftOf(codec.decode(input)))
const wrongPrefix = (message) => [{ path: [], message, cause: { _tag: 'WrongPrefix', message } }]

describe.each([
  ['TypeIDs', typeIdView],
  ['prefixed views', (prefix) => prefixedView(prefix, Eid)],
])('a union of %s', (_, viewOf) => {
  const IssueId = textEntity('Issue', viewOf('iss'))
  const ProjectId = textEntity('Project', viewOf('prj'))
  const short = ProjectId.min.slice(0, -1)
  const named = 'an ID with the prefix "iss_" or "prj_"'

  describe.each([
    ['as it is', (members, input) => issues(t.union(members), input)],
    [
      'in standard',
      (members, input) => standard(t.union(members))['~standard'].validate(input).issues,
    ],
    ['in D.union', (members, input) => issues(D.union(...members.map(toCodec)), input)],
  ])('%s', (_, issuesIn) => {
    test.each([IssueId, UserId, UserId.Bytes, textEntity('Draft', viewOf('prj_draft'))])(
      'the member whose prefix fits gives the cause, and not $name',
      (other) => {
        expect(issuesIn([other, ProjectId], short)).toEqual(issues(ProjectId, short))
        expect(issuesIn([ProjectId, other], short)).toEqual(issues(ProjectId, short))
      },
    )

    test('of two prefixes that start the text, the longer fits', () => {
      const DraftId = textEntity('Draft', viewOf('prj_draft'))
      const text = DraftId.min.slice(0, -1)
      expect(issuesIn([ProjectId, DraftId], text)).toEqual(issues(DraftId, text))
    })

    test('if none fits, the message names every prefix', () => {
      expect(issuesIn([t.null, IssueId, ProjectId], 'usr_1')).toEqual(
        wrongPrefix(`expected ${named}, got "usr_1"`),
      )
    })

    test('a member without a prefix fits text without one', () => {
      const members = [IssueId, UserId, ProjectId]
      expect(issuesIn(members, 'nope')).toEqual(issues(UserId, 'nope'))
      expect(issuesIn(members, 'usr_1')).toEqual(
        wrongPrefix(`expected ${named}, or an EID, got "usr_1"`),
      )
    })

    test('a member that hides its entity has its own message among the others', () => {
      const both = [IssueId, ProjectId].map((codec) => issues(codec, 'x')[0].message).join('; or ')
      expect(issuesIn([IssueId, t.string.pipe(ProjectId)], 'x')).toEqual(wrongPrefix(both))
    })

    test("a message of the user's stays", () => {
      expect(issuesIn([IssueId, withMessage(ProjectId, () => 'Choose')], 'x')).toMatchObject([
        { message: 'Choose', cause: { message: `expected ${named}, got "x"` } },
      ])
    })

    test('a brand that refuses an ID of its entity is blamed', () => {
      expect(issuesIn([IssueId, t.brand(ProjectId, () => false, 'Open')], ProjectId.min)).toEqual([
        { path: [], message: 'expected Open, got string' },
      ])
    })

    test('what is no text has the cause of the first', () => {
      expect(issuesIn([IssueId, ProjectId], 7)).toEqual(issues(IssueId, 7))
    })
  })

  test('one entity in two members keeps its message', () => {
    const [A, B] = [t.type({ id: IssueId }), t.partial({ id: IssueId })]
    expect(issues(t.union([A, B]), { id: 'x' })).toEqual(issues(A, { id: 'x' }))
  })
})
