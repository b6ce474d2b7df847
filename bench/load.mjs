import { execFileSync } from 'node:child_process'
import { median, printTable, ratioCells } from './measure.mjs'
import { build } from './subject.mjs'

/** Milliseconds in a new process. The loader has been used once, as it has by any real program. */
const timeToLoad = ([name, folder]) => {
  const script = `
    import { createRequire } from 'node:module'
    await import('${import.meta.resolve('./loop.mjs')}')
    const require = createRequire(import.meta.url)
    const started = performance.now()
    ${build === 'ESM' ? 'await import' : 'require'}('${name}')
    console.log(performance.now() - started)`
  const options = { cwd: `${import.meta.dirname}/${folder}` }
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], options))
}

const PACKAGES = [
  ['branded-uuid/Eid', '..'],
  ['uuid', '.'],
]
const rounds = Array.from({ length: 31 }, () => PACKAGES.map(timeToLoad))
const [ours, peer] = [0, 1].map((i) => median(rounds.map((round) => round[i])))
printTable(
  ['in a new process', 'ours (ms)', 'uuid (ms)', 'ratio', 'goal'],
  [['loading branded-uuid/Eid', ours.toFixed(1), peer.toFixed(1), ...ratioCells(peer / ours, 2)]],
)
