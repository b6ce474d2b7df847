// A page whose blocks each start with a file's path, as a project beside the tools.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { blocksOf, fileOf } from '../support/markdown'
import { node } from '../support/run'
import { writeScratch } from '../support/scratch'
import { besideTools, devTool, succeeded } from './support'

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  types: ['node'],
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  rootDir: 'src',
  outDir: 'out',
}

/** The code of each file that a page shows, by its path. */
export const filesOf = (page) =>
  Object.fromEntries(
    blocksOf(page).flatMap((block) => (fileOf(block) ? [[fileOf(block), block.code]] : [])),
  )

/** Writes a project, and gives its folder. */
export const writeProject = (name, files) => {
  const [manifest] = writeScratch(besideTools(name), [
    ['package.json', '{ "type": "module" }'],
    ['tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] })],
  ])
  const cwd = dirname(manifest)
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), code)
  }
  return cwd
}

/** Checks the types in `src`, and compiles it to `out`. */
export const compileProject = async (cwd) => succeeded(await node([devTool('tsc')], { cwd }))
