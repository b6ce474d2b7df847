import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/run'

const folder = join(root, 'docs/examples/recipes')

/** Each recipe as written, which is with text, and again with objects unless it says otherwise. */
export const recipes = readdirSync(folder).flatMap((file) => {
  const code = readFileSync(join(folder, file), 'utf8')
  if (code.includes('only for objects')) return [{ name: `objects-${file}`, code }]
  if (!code.includes('textEntity(')) throw new Error(`${file} declares no text entity`)
  if (code.includes('for text entities')) return [{ name: `text-${file}`, code }]
  return [
    { name: `text-${file}`, code },
    { name: `objects-${file}`, code: code.replaceAll('textEntity', 'entity') },
  ]
})

export const needsMariaDb = ({ code }) => code.includes('MARIADB_SOCKET')
