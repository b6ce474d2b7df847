// io-ts gives an error for each member of a union. A form has room for one at each field.
import type { Fault } from './Fault.js'

/** The faults at one path, and the paths that go on from it. */
interface PathTree {
  below?: Map<string | number, PathTree>
  ofKey?: Array<Fault>
  ofValue?: Array<Fault>
}

const treeAt = (root: PathTree, { path }: Fault): PathTree =>
  path.reduce((tree, step) => {
    const next = (tree.below ??= new Map<string | number, PathTree>()).get(step) ?? {}
    tree.below.set(step, next)
    return next
  }, root)

/** The fault that says the most. If none has a message, it names every member that would do. */
const clearest = (faults: ReadonlyArray<Fault>): Fault => {
  const told = faults.find(({ cause }) => cause) ?? faults.find(({ message }) => message)
  if (told !== undefined || faults.length === 1 || !faults[0].isMember) return told ?? faults[0]
  return { ...faults[0], expected: [...new Set(faults.map((each) => each.expected))].join(' | ') }
}

/** Keeps one fault for each bad key or value, in the order of the first error at each. */
export const oneForEachValue = (faults: ReadonlyArray<Fault>): Array<Fault> => {
  const root: PathTree = {}
  const trees = faults.map((fault) => treeAt(root, fault))
  const groups: Array<Array<Fault>> = []
  faults.forEach((fault, i) => {
    if (fault.standsFor !== undefined) return void groups.push([fault])
    const tree = trees[i]
    // Another member took the value's shape, and found the fault inside it.
    if (fault.isMember && !fault.isKey && tree.below !== undefined) return
    const group = fault.isKey ? (tree.ofKey ??= []) : (tree.ofValue ??= [])
    if (group.push(fault) === 1) groups.push(group)
  })
  return groups.map(clearest)
}
