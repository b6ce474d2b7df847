// Where input has two readings with different results, no command picks one.
import { quote } from '../core/quote.js'

export interface Doubt {
  /** Names both readings, and the flag that settles it. It is asked only if it will be shown. */
  readonly text: () => string
  /** What `--force` does. It is missing where other flags can choose each reading. */
  readonly forced?: string
}

const MAX_WARNINGS = 10

/** The doubts of one input. */
export class Doubts {
  private readonly shown: Array<string> = []
  private readonly counts = new Map<string, number>()

  constructor(
    private readonly isForced = false,
    private readonly unit = 'line',
  ) {}

  /** Says why the ID must not be written, unless there is no doubt or `--force` goes past it. */
  refusal(line: number, doubt: Doubt | undefined): string | undefined {
    if (doubt === undefined) return undefined
    const { text, forced } = doubt
    const message = () => `${this.unit} ${line}: ${text()}${forced ? `. --force ${forced}` : ''}`
    if (!this.isForced || forced === undefined) return message()
    const count = (this.counts.get(forced) ?? 0) + 1
    this.counts.set(forced, count)
    if (count <= MAX_WARNINGS) this.shown.push(`warning: ${message()}`)
    return undefined
  }

  raise(line: number, doubt: Doubt | undefined): void {
    const refusal = this.refusal(line, doubt)
    if (refusal !== undefined) throw new Error(refusal)
  }

  warnings(): Array<string> {
    const more = [...this.counts.values()].reduce((sum, n) => sum + n, -this.shown.length)
    return more > 0 ? [...this.shown, `warning: --force went past ${more} more`] : this.shown
  }
}

export type MergeCheck = (own: string) => Doubt | undefined

/** Gives a check of the prefix that each ID had, for a run that gives them all the prefix `given`. */
export const mergeCheck = (given: string | undefined): MergeCheck => {
  let first = ''
  return (own) => {
    if (!given || !own || own === (first ||= own)) return undefined
    const both = `the prefixes ${quote(first)} and ${quote(own)}`
    const text = () => `${both} may be of one entity, or of two. --from-prefix takes only one`
    return { text, forced: `gives both the prefix ${quote(given)}` }
  }
}
