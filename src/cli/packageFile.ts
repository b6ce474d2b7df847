import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Reads a file of this package. The command line is built to one file, in `dist/cjs/cli`. */
export const packageFile = (path: string): Buffer => readFileSync(join(__dirname, '../../..', path))
