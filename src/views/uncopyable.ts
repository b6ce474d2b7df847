// A copy of an ID object that has lost its prototype is garbage. So the first property of each ID is
// a function, which `structuredClone` and serializers refuse, and which throws if it is made into
// text, as postgres.js does with the first property of each object in `sql(ids)`.
import { raise } from '../core/result.js'

const make = (): object => {
  // A method, because Node's message quotes its source, where no minifier changes this name.
  const [remedy] = Object.values({
    'Encode an ID object before you copy or bind it'(this: void): void {},
  })
  const refuse = (): never => raise({ _tag: 'WrongType', message: remedy.name })
  return Object.defineProperty(remedy, 'toString', { value: refuse })
}

// Deep equality compares functions by identity, so both builds of the package use the same one.
const KEY = Symbol.for('branded-uuid')

export const uncopyable: object = (Reflect.get(globalThis, KEY) as object | undefined) ?? make()
Reflect.set(globalThis, KEY, uncopyable)
