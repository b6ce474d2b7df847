// jest loads a module anew for each test file, in a sandbox where it also runs slower. The compiler
// is large, so each worker loads it once, outside, and the tests get it as the global `typescript`.
// They also share the declarations of other packages, which are parsed once.
const { TestEnvironment } = require('jest-environment-node')
const typescript = require('typescript')
const parsedFiles = new Map()

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args)
    Object.assign(this.global, { typescript, parsedFiles })
  }
}
