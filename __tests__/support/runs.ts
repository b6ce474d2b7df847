import fc from 'fast-check'

/** fast-check's options for `factor` times the usual number of cases. */
export const timesUsualRuns = (factor) => ({ numRuns: factor * fc.readConfigureGlobal().numRuns })
