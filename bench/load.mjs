// The time to load a package and make one ID, in a new process.
// SUBJECT=<folder> measures another built checkout, such as the last release.
import { execFileSync } from 'node:child_process'
import { median, printTable, ratioCells } from './measure.mjs'

const OURS = [
  ['the root', 'branded-uuid', `it.textEntity('User', it.Eid).generate()`],
  ['branded-uuid/Eid', 'branded-uuid/Eid', 'it.format(it.generate())'],
].map((each) => [...each, process.env.SUBJECT ?? `${import.meta.dirname}/..`])

const PEERS = [
  ['uuid', 'uuid', 'it.v7()'],
  ['typeid-js', 'typeid-js', `it.typeidUnboxed('usr')`],
  ['uniku', 'uniku/uuid/v7', 'it.uuidv7()'],
].map((each) => [...each, import.meta.dirname])

/** The loader has been used once, as it has by any real program. */
const timeToLoad = ([, name, useIt, cwd], { load, before }) => {
  const script = `
    import { createRequire } from 'node:module'
    await import('${import.meta.resolve('./loop.mjs')}')
    const require = createRequire(import.meta.url)
    ${before.map((each) => `${load}('${each}')`)}
    const started = performance.now()
    const it = ${load}('${name}')
    ${useIt}
    console.log(performance.now() - started)`
  const flags = ['--no-warnings', '--input-type=module', '-e', script]
  return Number(execFileSync(process.execPath, flags, { cwd }))
}

const SETTINGS = ['await import', 'require'].flatMap((load) => [
  { load, before: [], ours: OURS },
  { load, before: ['io-ts'], ours: OURS.slice(0, 1), goal: load === 'require' ? undefined : 0.9 },
])

const rows = SETTINGS.flatMap((setting) => {
  const { load, before, ours, goal } = setting
  const all = [...ours, ...PEERS]
  const rounds = Array.from({ length: 31 }, () => all.map((each) => timeToLoad(each, setting)))
  const times = all.map((_, i) => median(rounds.map((round) => round[i])))
  const peers = times.slice(ours.length)
  return ours.map(([name], i) => [
    [name, load.replace('await ', ''), ...before.map((each) => `after ${each}`)].join(', '),
    ...[times[i], ...peers].map((ms) => ms.toFixed(1)),
    ...ratioCells(peers[0] / times[i], goal),
  ])
})
const names = ['ours', ...PEERS.map(([name]) => name)]
printTable(['load and one ID', ...names.map((name) => `${name} (ms)`), 'of uuid', 'goal'], rows)
