// A Node startup snapshot copies the heap into every process restored from it, so a random pool or
// a counter left in it would give them all the same IDs. Generators ask here instead of registering
// snapshot callbacks, which might run after one of the application's own has minted an ID.

/** Node's module is found without an import, so that bundlers and other runtimes do not see it. */
const askNode = (): boolean => {
  try {
    return Boolean(globalThis.process?.getBuiltinModule('v8').startupSnapshot.isBuildingSnapshot())
  } catch {
    return false // a runtime that imitates only part of Node
  }
}

// A process that is not building a snapshot never starts to.
let maybeBuilding = true

export const isBuildingSnapshot = (): boolean => maybeBuilding && (maybeBuilding = askNode())
