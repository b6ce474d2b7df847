import fc from 'fast-check'

// The quick run tries the first tenth of the cases that the whole suite does.
fc.configureGlobal({ seed: 9562, numRuns: globalThis.QUICK ? 30 : 300 })
