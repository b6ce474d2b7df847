import { Bench } from 'tinybench'

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/**
 * The median milliseconds of each task. Every round runs them all, starting one further along, so
 * a slow spell of the machine falls on all alike. Warm-up rounds are not counted.
 */
export const interleaved = (tasks, { rounds, warmUps, iterations, setup }) => {
  const samples = tasks.map(() => [])
  for (let round = 0; round < warmUps + rounds; round++) {
    const bench = new Bench({ time: 0, iterations, warmup: false, throws: true, setup })
    const order = tasks.map((_, i) => (i + round) % tasks.length)
    for (const i of order) bench.add(String(i), tasks[i], { async: false })
    for (const { name, result } of bench.runSync()) {
      if (round >= warmUps) samples[Number(name)].push(result.latency.p50)
    }
  }
  return samples.map(median)
}

/** The peer's time over ours, and the goal if there is one. */
export const ratioCells = (ratio, goal) => [
  `${ratio.toFixed(ratio < 2 ? 2 : 1)}x`,
  goal === undefined ? '' : `${goal}x${ratio < goal ? ' (missed)' : ''}`,
]

export const printTable = (header, rows) => {
  const all = [header, header.map(() => '---'), ...rows]
  const widths = header.map((_, i) => Math.max(...all.map((row) => String(row[i]).length)))
  console.log()
  for (const row of all) {
    console.log(`| ${row.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`)
  }
}
