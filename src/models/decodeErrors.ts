// The errors of io-ts's `Decoder` module, to and from faults. They are declared by their shape and
// built by hand, because io-ts before 2.2 has no such module.
import type { Fault } from './Fault.js'
import type { Path } from '../codecs/issuePath.js'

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

const of = (value: Node): DecodeError => ({ _tag: 'Of', value })

/** `D.draw` writes "cannot decode ..., should be" in front of this. */
const dueOf = ({ message, expected }: Fault): string => {
  if (message === undefined) return expected
  return message.startsWith('expected ') ? message.slice('expected '.length) : `valid: ${message}`
}

const errorOf = (fault: Fault): DecodeError => {
  const leaf = { _tag: 'Leaf', actual: fault.value, error: dueOf(fault) } as const
  const required = fault.required?.()
  return fault.path.reduceRight(
    (errors, step, i) => {
      const kind = required?.[i] === false ? 'optional' : 'required'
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

/** io-ts's own tree is as deep as it has errors, so this does not recurse along it. */
function* nodesOf(error: DecodeError): Generator<Node & { readonly [FAULT]?: Fault }> {
  const waiting = [error]
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (next._tag === 'Of') yield next.value
    else waiting.push(next.right, next.left)
  }
}

export const decodeFaults = (error: DecodeError): Array<Fault> => {
  const faults: Array<Fault> = []
  const collect = (errors: DecodeError, path: Path, isMember: boolean): void => {
    for (const node of nodesOf(errors)) {
      if (node._tag === 'Leaf') {
        faults.push({ value: node.actual, expected: node.error, ...node[FAULT], path, isMember })
      } else if (node._tag === 'Wrap') {
        // `D.withMessage` puts one message in the place of all that is below it.
        const cause = decodeFaults(node.errors).find((each) => each.cause)?.cause
        faults.push({ value: undefined, expected: '', message: node.error, cause, path, isMember })
      } else if (node._tag === 'Key') collect(node.errors, [...path, node.key], false)
      else if (node._tag === 'Index') collect(node.errors, [...path, node.index], false)
      else collect(node.errors, path, isMember || node._tag === 'Member')
    }
  }
  collect(error, [], false)
  return faults
}
