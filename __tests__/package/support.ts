import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from '../support/run'

export const project = (name) => join(process.env.PROJECTS, name)
export const packed = project('packed')
export const installedBin = join(packed, 'node_modules/.bin/branded-uuid')

export const tool = (path) => join(__dirname, 'tools/node_modules', path)
/** A scratch folder whose files can import the tools, and the packed package. */
export const besideTools = (folder) => join(__dirname, 'tools/.tmp', folder)
export const newestNode = tool('node-newest/bin/node')
export const devTool = (name) => join(root, 'node_modules/.bin', name)

/** Bundles code that imports the installed package, for a browser unless told otherwise. */
export const bundle = (contents, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: packed },
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text

/** Fails with the program's output unless it exits with 0. */
export const succeeded = ({ code, stdout, stderr }) => {
  if (code !== 0) throw new Error(`exit code ${code}\n${stdout}\n${stderr}`)
  return stdout
}
