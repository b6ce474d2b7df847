// Whether `dist` is the build of the source as it is now.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const { dirname, join } = require('node:path')

const root = dirname(__dirname)
const record = join(root, '.tmp/last-build')

const filesIn = (path) => {
  if (!fs.existsSync(path)) return []
  if (fs.statSync(path).isFile()) return [path]
  return fs.readdirSync(path).flatMap((name) => filesIn(join(path, name)))
}

/** A hash of what the build reads and of what it wrote. */
const fingerprint = () =>
  ['src', 'package.json', 'tsconfig.json', 'build', 'dist']
    .flatMap((name) => filesIn(join(root, name)))
    .reduce((hash, path) => hash.update(path).update(fs.readFileSync(path)), createHash('sha256'))
    .digest('hex')

exports.isFresh = () => fs.existsSync(record) && fs.readFileSync(record, 'utf8') === fingerprint()

exports.recordBuild = () => {
  fs.mkdirSync(dirname(record), { recursive: true })
  fs.writeFileSync(record, fingerprint())
}
