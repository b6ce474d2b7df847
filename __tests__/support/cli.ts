import { bin } from '../../package.json'
import { node } from './run'

export const BIN = bin['branded-uuid']

export const cli = (args, input, options) => node([BIN, ...args], { input, ...options })
export const lines = (list) => list.map((line) => `${line}\n`).join('')
export const clean = (list) => ({ code: 0, stdout: lines(list), stderr: '' })
export const sample = (name) => `__tests__/cli/cases/${name}`

export const encodings = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
}

export const inChunks = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  )
