// tsc compiles src/ and writes the declarations. Rollup then bundles its output twice, to dist/esm
// and dist/cjs, in chunks that the entry points share: one copy has one generator and one pool.
import { execFileSync } from 'node:child_process'
import { appendFile, chmod, cp, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import { copySharedComments, linkEntryPoints } from './declarations.mjs'
import { dropDocComments } from './docComments.mjs'
import { recordBuild } from './freshness.cjs'

const require = createRequire(import.meta.url)
const manifest = JSON.parse(await readFile('package.json', 'utf8'))
const entries = Object.values(manifest.exports).flatMap((target) =>
  target.import ? basename(target.import.default, '.js') : [],
)

// Its two hashes are bundled, because loading the package loads `node:crypto` and four more files.
const HASHES = '@noble/hashes'
const fileOf = (id) => fileURLToPath(import.meta.resolve(id))

const compile = (outDir) => {
  const flags = [
    '--module',
    'es2022',
    '--outDir',
    outDir,
    '--declarationDir',
    'dist/esm',
    '--declarationMap',
  ]
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    stdio: 'inherit',
  })
}

const bundle = async (compiled, format, names) => {
  const pathOf = (name) => join(compiled, `${name}.js`)
  const reachedFrom = (id, getModuleInfo, seen = new Set()) => {
    for (const next of getModuleInfo(id).importedIds) {
      if (!seen.has(next)) reachedFrom(next, getModuleInfo, seen.add(next))
    }
    return seen
  }
  const build = await rollup({
    input: Object.fromEntries(names.map((name) => [name, pathOf(name)])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith(HASHES),
    makeAbsoluteExternalsRelative: false,
    onwarn: (warning) => {
      throw new Error(warning.message)
    },
    plugins: [
      { name: 'drop-doc-comments', transform: dropDocComments },
      {
        name: 'bundle-hashes',
        resolveId: (id) => {
          // Only its `randomBytes` needs this, and that is not bundled.
          if (id === `${HASHES}/crypto`) return { id, external: true, moduleSideEffects: false }
          return id.startsWith(HASHES) ? fileOf(id) : null
        },
      },
      {
        // The root's `Eid` has to be the very module of `branded-uuid/Eid`, not a copy of its names,
        // so that a spy set on one is seen through the other. The path stays as written, which holds
        // because only files at the top of src/ and in cli/ import an entry.
        name: 'entries-import-entries',
        resolveId: (id, importer) =>
          importer && entries.map(pathOf).includes(join(dirname(importer), id))
            ? { id, external: true }
            : null,
      },
    ],
  })
  await build.write({
    dir: `dist/${format}`,
    format,
    chunkFileNames: 'chunk-[name].js',
    generatedCode: 'es2015',
    exports: 'named',
    esModule: true,
    interop: 'esModule',
    // Plain properties, not getters, which `jest.spyOn` cannot replace.
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    onlyExplicitManualChunks: true,
    manualChunks: (id, { getModuleInfo }) => {
      const reaches = (name) => reachedFrom(pathOf(name), getModuleInfo).has(id)
      // Each file costs start-up time, so there are few. `branded-uuid/Eid` needs only this one.
      if (reaches('Eid')) return 'core'
      // A bundler cannot drop a class with computed keys, but it can drop a whole file.
      if (['collections/IdMap', 'collections/IdSet'].map(pathOf).includes(id)) return 'collections'
      if (id === pathOf('index')) return undefined
      // Apart from the root, so that a program that uses no codec bundles no io-ts.
      if (reachedFrom(id, getModuleInfo).has('io-ts')) return 'codecs'
      // A bundler keeps some of the custom views whenever it keeps their file.
      if (['HexUuid', 'Uuid'].some(reaches)) return 'views'
      return ['index', 'Ulid', 'Id'].some(reaches) ? 'derived' : undefined
    },
  })
  await build.close()
}

/**
 * @api-ts/openapi-generator evaluates every argument, so `{ generate: HexUuid.v4 }` sends it to our
 * `source`, where it can follow only an object literal. This is the root, with its views so spelled.
 */
const readableRoot = (root) => {
  const literal = (view) => Object.keys(root[view]).map((name) => `${name}: (root.${view}.${name})`)
  const views = entries.filter((name) => root[name]?.min !== undefined)
  return [
    "import * as root from './index.js'",
    "export * from './index.js'",
    ...views.map((view) => `export const ${view} = { ${literal(view).join(', ')} }\n`),
  ].join('\n')
}

const compiled = await realpath(await mkdtemp(join(tmpdir(), 'branded-uuid-build-')))
try {
  await rm('dist', { recursive: true, force: true })
  compile(compiled)
  await Promise.all(['cli', 'lint'].map((own) => rm(`dist/esm/${own}`, { recursive: true })))
  await copySharedComments('dist/esm')
  await linkEntryPoints('dist/esm', entries)
  await cp('dist/esm', 'dist/cjs', { recursive: true })
  await bundle(compiled, 'esm', entries)
  await bundle(compiled, 'cjs', [...entries, 'openapi', 'cli/bin'])
} finally {
  await rm(compiled, { recursive: true })
}
// ESLint refuses two objects under one plugin name, so `require` has to give the default export itself.
await appendFile(
  'dist/cjs/eslint.js',
  'const hidden = { __esModule: { value: true }, default: { value: exports.default } };\n' +
    'module.exports = Object.defineProperties(exports.default, hidden);\n',
)
// Bundlers read `sideEffects` from the package.json nearest to a file.
await writeFile('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n')
await cp(join(dirname(require.resolve(HASHES)), 'LICENSE'), 'dist/LICENSE.noble-hashes')
await writeFile(manifest.source, readableRoot(require('../dist/cjs')))
await chmod('dist/cjs/cli/bin.js', 0o755)
recordBuild()
