import { parseArgs } from 'node:util'
import { printBytes } from './output.js'
import { packageFile } from './packageFile.js'

export const run = async (args: Array<string>): Promise<void> => {
  parseArgs({ args })
  await printBytes(packageFile('src/postgres.sql'))
}
