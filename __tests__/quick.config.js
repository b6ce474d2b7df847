// `npm run test:quick`: the test files that need no build, compiler, database or child process.
const { readdirSync, readFileSync } = require('node:fs')
const { join } = require('node:path')
const whole = require('../jest.config.js')

/** A test gets those things through these imports, so the list of slow files needs no upkeep. */
const SLOW =
  /support\/(cli|compile|examples|lint|publicNames|run|scratch|typeCases)'|child_process|\/dist\//

const testFilesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'package' ? [] : testFilesIn(path)
    return path.endsWith('.test.ts') ? [path] : []
  })

const slowFiles = testFilesIn(__dirname).filter((path) => SLOW.test(readFileSync(path, 'utf8')))

module.exports = {
  ...whole,
  rootDir: '..',
  globalSetup: undefined,
  globals: { QUICK: true },
  testPathIgnorePatterns: [
    ...whole.testPathIgnorePatterns,
    ...slowFiles.map((path) => path.replace(/[^\w/-]/g, '\\$&')),
  ],
}
