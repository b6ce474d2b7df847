import { bin } from '../../package.json'
import { node } from './run'

export const BIN = bin['branded-uuid']

export const cli = (args, input, options) => node([BIN, ...args], { input, ...options })
export const lines = (list) => list.map((line) => `${line}\n`).join('')
export const clean = (list) => ({ code: 0, stdout: lines(list), stderr: '' })
export const sample = (name) => `__tests__/cli/cases/${name}`
