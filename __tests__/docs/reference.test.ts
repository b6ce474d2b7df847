import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publicNames } from '../support/publicNames'
import { root, run } from '../support/run'

const pagesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  )
const committed = pagesIn(join(root, 'docs/reference'))

test('the reference is current: if not, run npm run reference', async () => {
  const fresh = join(root, '.tmp/reference')
  const result = await run('npm', ['run', 'reference', '--', '--out', fresh])
  expect(result).toMatchObject({ code: 0 })
  expect(committed).toEqual(pagesIn(fresh))
})

test('every export has a heading in the reference', () => {
  const headings = Object.values(committed)
    .join('')
    .match(/(?<=^#+ ~*)\w+/gm)
  const exported = publicNames.flatMap(({ name }) => / (\w+)$/.exec(name)?.[1] ?? [])
  expect(exported.filter((name) => !headings.includes(name))).toEqual([])
})

test('no type is defined as itself, or by an empty brand', () => {
  const text = Object.values(committed).join('')
  expect(text.match(/^type (\w+)(<.*>)? = (\1\b|string & \{\s*\}).*/gm)).toBeNull()
  expect(text).toContain('_text: F')
})

test('the reference starts with the names in the table of the README', () => {
  const table = /^\| name .*?\n\n/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'))[0]
  const listed = table.match(/(?<=^\| [^|]*`)\w+(?=`)/gm)
  const first = committed['branded-uuid.md'].split(/^## /m).slice(1, 3).join('')
  const shown = first.match(/(?<=^### |^- \[)\w+/gm)
  expect([listed.length, shown.sort()]).toEqual([8, listed.sort()])
})
