// Some tests load `dist`. This builds it before any run in which it is not the build of the source.
const { execFileSync } = require('node:child_process')
const { isFresh } = require('../../build/freshness.cjs')

module.exports = ({ rootDir }) => {
  // Node reads these at every start, which can double its time. No test here opens a connection.
  delete process.env.NODE_EXTRA_CA_CERTS

  if (isFresh()) return
  execFileSync(process.execPath, ['build/main.mjs'], { cwd: rootDir, stdio: 'inherit' })
}
