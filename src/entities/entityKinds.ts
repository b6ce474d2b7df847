// Guards for what the adapters of other tools are given, which may come from untyped code or from
// another copy of the package.
import type { AnyId } from '../views/AnyId.js'
import type { ObjectEntity, TextEntity } from './entityTypes.js'

const hasFunction = (input: unknown, name: string): boolean =>
  typeof Reflect.get(Object(input), name) === 'function'

export const isTextEntity = (input: unknown): input is TextEntity<AnyId, string> =>
  hasFunction(input, 'toId')

export const isObjectEntity = (input: unknown): input is ObjectEntity<AnyId, string> =>
  hasFunction(input, 'fromText')
