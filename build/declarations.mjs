// Finishes the declarations that tsc wrote, and keeps their maps to the source in step.
import { readdir, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import ts from 'typescript'

const INHERITED = /\/\*\* \{@inheritDoc (\S+)\} \*\//

/** The comments of a file's constants, as `Module.name`, and of its interfaces' members. */
const commentsIn = (path, text) => {
  const commentOf = (owner, name, node) =>
    ts.getJSDocCommentsAndTags(node).map((doc) => [`${owner}.${name.getText()}`, doc.getText()])
  return ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.flatMap((node) => {
      if (ts.isInterfaceDeclaration(node)) {
        const named = node.members.filter(({ name }) => name)
        return named.flatMap((member) => commentOf(node.name.text, member.name, member))
      }
      const constants = ts.isVariableStatement(node) ? node.declarationList.declarations : []
      return constants.flatMap((each) => commentOf(basename(path, '.d.ts'), each.name, each))
    })
}

/**
 * A comment that the views share is written once, and the others say `{@inheritDoc Owner.name}`.
 * Editors do not follow that, so each such line gets the comment itself.
 */
export const copySharedComments = async (folder) => {
  const names = await readdir(folder, { recursive: true })
  const paths = names.filter((name) => name.endsWith('.d.ts')).map((name) => join(folder, name))
  const texts = await Promise.all(paths.map((path) => readFile(path, 'utf8')))
  const comments = new Map(paths.flatMap((path, i) => commentsIn(path, texts[i])))
  const commentFor = (_, name) => {
    if (!comments.has(name)) throw new Error(`there is no comment on ${name} to inherit`)
    return comments.get(name)
  }

  for (const [i, path] of paths.entries()) {
    const lines = texts[i].split('\n').map((line) => line.replace(INHERITED, commentFor))
    // A map has one group for each line, so each added line needs an empty group.
    const map = JSON.parse(await readFile(`${path}.map`, 'utf8'))
    map.mappings = map.mappings
      .split(';')
      .map((group, at) => group + ';'.repeat(lines[at].split('\n').length - 1))
      .join(';')
    await writeFile(path, lines.join('\n'))
    await writeFile(`${path}.map`, JSON.stringify(map))
  }
}

/**
 * The compiler can name a type in a library's declarations only if an entry point that it has read
 * exports it. So each entry point's declarations bring in those that export its types.
 */
export const linkEntryPoints = async (folder, entries) => {
  const views = ['Eid', 'HexUuid', 'Id', 'Ulid', 'Uuid']
  const links = { eslint: [], zod: ['index'], drizzle: ['index'], 'drizzle-zod': ['index', 'zod'] }
  for (const name of entries) {
    const others = (links[name] ?? views).filter((other) => other !== name)
    const imports = others.map((other) => `import type {} from './${other}.js'\n`).join('')
    const path = join(folder, `${name}.d.ts`)
    // The link to the map has to stay on the last line.
    const text = (await readFile(path, 'utf8')).replace('//# sourceMappingURL', `${imports}$&`)
    await writeFile(path, text)
  }
}
