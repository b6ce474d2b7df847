// Some tests load `dist`. This builds it before any run in which it is not the build of the source.
const { execFileSync } = require('node:child_process')
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const { join } = require('node:path')

const filesIn = (path) => {
  if (!fs.existsSync(path)) return []
  if (fs.statSync(path).isFile()) return [path]
  return fs.readdirSync(path).flatMap((name) => filesIn(join(path, name)))
}

/** A hash of what the build reads and of what it wrote. */
const fingerprint = (root) =>
  ['src', 'package.json', 'tsconfig.json', 'build', 'dist']
    .flatMap((name) => filesIn(join(root, name)))
    .reduce((hash, path) => hash.update(path).update(fs.readFileSync(path)), createHash('sha256'))
    .digest('hex')

module.exports = ({ rootDir }) => {
  const record = join(rootDir, '.tmp/last-build')
  if (fs.existsSync(record) && fs.readFileSync(record, 'utf8') === fingerprint(rootDir)) return
  execFileSync(process.execPath, ['build/main.mjs'], { cwd: rootDir, stdio: 'inherit' })
  fs.mkdirSync(join(rootDir, '.tmp'), { recursive: true })
  fs.writeFileSync(record, fingerprint(rootDir))
}
