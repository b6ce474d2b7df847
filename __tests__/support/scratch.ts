import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { root } from './run'

/**
 * Writes files, and gives their paths. A relative folder is inside the package, where `branded-uuid`
 * resolves to the build.
 */
export const writeScratch = (folder, files) => {
  const directory = resolve(root, '.tmp', folder)
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true })
  return files.map(([name, text]) => {
    writeFileSync(join(directory, name), text)
    return join(directory, name)
  })
}
