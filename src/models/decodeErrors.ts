// The errors of io-ts's `Decoder` module, to and from faults. They are declared by their shape and
// built by hand, because io-ts before 2.2 has no such module.
import type { Fault } from './Fault.js'
import { reported } from './reported.js'

type Below<Tag extends string, Data> = { readonly _tag: Tag; readonly errors: DecodeError } & Data
type Step = { readonly kind: 'required' | 'optional' }

type Node =
  | { readonly _tag: 'Leaf'; readonly actual: unknown; readonly error: string }
  | Below<'Key', Step & { readonly key: string }>
  | Below<'Index', Step & { readonly index: number }>
  | Below<'Member', { readonly index: number }>
  | Below<'Lazy', { readonly id: string }>
  | Below<'Wrap', { readonly error: string }>

/** The error of io-ts's `Decoder` and `Codec` modules. It has the shape of `D.DecodeError`. */
export type DecodeError =
  | { readonly _tag: 'Of'; readonly value: Node }
  | { readonly _tag: 'Concat'; readonly left: DecodeError; readonly right: DecodeError }

/** A leaf of ours keeps its fault under this key, which is not enumerable. */
const FAULT = /*#__PURE__*/ Symbol.for('branded-uuid.fault')

const faultOn = (node: Node & { readonly [FAULT]?: Fault }): Fault | undefined => node[FAULT]

const of = (value: Node): DecodeError => ({ _tag: 'Of', value })

/** `D.draw` writes "cannot decode ..., should be" in front of this. */
const dueOf = ({ message, expected }: Fault): string => {
  if (message === undefined) return expected
  return message.startsWith('expected ') ? message.slice('expected '.length) : `valid: ${message}`
}

const errorOf = (fault: Fault): DecodeError => {
  const leaf = { _tag: 'Leaf', actual: fault.value, error: dueOf(fault) } as const
  return fault.path.reduceRight(
    (errors, step, i) => {
      const kind = fault.required?.[i] === false ? 'optional' : 'required'
      return typeof step === 'number'
        ? of({ _tag: 'Index', index: step, kind, errors })
        : of({ _tag: 'Key', key: step, kind, errors })
    },
    of(Object.defineProperty(leaf, FAULT, { value: fault })),
  )
}

/** Takes at least one fault. The tree is balanced, because some folds over it are recursive. */
export const decodeErrorOf = (faults: ReadonlyArray<Fault>): DecodeError => {
  if (faults.length === 1) return errorOf(faults[0])
  const half = faults.length >> 1
  const [left, right] = [faults.slice(0, half), faults.slice(half)].map(decodeErrorOf)
  return { _tag: 'Concat', left, right }
}

/** io-ts's own tree is as deep as it has errors, so nothing here recurses along it. */
function* nodesOf(error: DecodeError): Generator<Node, undefined> {
  const waiting = [error]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next._tag === 'Of') yield next.value
    else waiting.push(next.right, next.left)
  }
}

const countIn = (error: DecodeError): number => {
  const waiting = [error]
  let count = 0
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next._tag === 'Concat') waiting.push(next.left, next.right)
    else if (next.value._tag === 'Leaf') count += faultOn(next.value)?.standsFor ?? 1
    else if (next.value._tag === 'Wrap') count++
    else waiting.push(next.value.errors)
  }
  return count
}

const SHAPES = /*#__PURE__*/ new Map([
  ['Record<string, unknown>', 'an object'],
  ['Array<unknown>', 'an array'],
])

function* faultsIn(error: DecodeError): Generator<Fault> {
  const open = [{ nodes: nodesOf(error), path: [] as Fault['path'], isMember: false }]
  while (open.length > 0) {
    const { nodes, path, isMember } = open[open.length - 1]
    const node = nodes.next().value
    if (node === undefined) open.pop()
    else if (node._tag === 'Leaf') {
      const expected = SHAPES.get(node.error) ?? node.error
      yield { value: node.actual, expected, ...faultOn(node), path, isMember }
    } else if (node._tag === 'Wrap') {
      // `D.withMessage` puts one message in the place of all that is below it.
      const { errors, error: message } = node
      const { cause, form, value } = (errors._tag === 'Of' && faultOn(errors.value)) || {}
      yield { value, expected: '', message, cause, form, path, isMember }
    } else if (node._tag === 'Key' || node._tag === 'Index') {
      const step = node._tag === 'Key' ? node.key : node.index
      open.push({ nodes: nodesOf(node.errors), path: [...path, step], isMember: false })
    } else {
      open.push({ nodes: nodesOf(node.errors), path, isMember: isMember || node._tag === 'Member' })
    }
  }
}

export const decodeFaults = (error: DecodeError): Array<Fault> =>
  reported(faultsIn(error), countIn(error))
