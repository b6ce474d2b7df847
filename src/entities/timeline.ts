import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { type IdError, mismatch, wrongType } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import { TIME_LAYOUTS, type TimeLayout } from '../layouts/timeLayouts.js'
import * as timed from '../views/timed.js'
import { checkEntity, type Declaration, digitsViewOf, isSortableByDefault } from './declaration.js'
import type { EntityMembers } from './entityTypes.js'

/** The functions that `timeline` gives for an entity whose IDs have the type `A`. */
export interface Timeline<A> {
  /**
   * Reads the time at which an ID was made. It gives `None` where the bytes show another layout, as
   * those of a version 4 UUID do under `'v7'`. Any bytes have a time under `'unix-ms'`.
   *
   * @throws Only if a cast or `any` has let through something that is not such an ID.
   */
  readonly time: (id: A) => Option<Date>
  /** Gives the least ID of a date's millisecond, or a `Left` if the layout cannot hold the date. */
  readonly firstAt: (date: Date) => Either<IdError, A>
  /** Gives the greatest ID of a date's millisecond, or a `Left` if the layout cannot hold the date. */
  readonly lastAt: (date: Date) => Either<IdError, A>
}

/** The options that `timeline` takes after the entity. */
export interface TimelineOptions {
  /** The layout of the entity's IDs, which you have to give if it has its own `generate`. */
  readonly layout?: TimeLayout | undefined
}

const isTimeLayout = (name: unknown): name is TimeLayout =>
  Object.keys(TIME_LAYOUTS).some((each) => each === name)

/**
 * The layouts for an entity's time and for its bounds. Older ULIDs and EIDs have no version bits, and
 * the bounds of their layout hold version 7 too. Many older EIDs are random, and so get no time.
 */
const layoutsOf = (
  { view, hasOwnGenerator }: Declaration,
  name: unknown,
): [TimeLayout, TimeLayout] => {
  if (isTimeLayout(name)) return [name, name]
  if (name === undefined && !hasOwnGenerator) {
    if (isSortableByDefault(view.min._form)) return ['sortable', 'sortable']
    const digits = digitsViewOf(view.min._form)
    return digits === 'Ulid' ? ['unix-ms', 'unix-ms'] : ['v7', digits === 'Eid' ? 'unix-ms' : 'v7']
  }
  const choices = Object.keys(TIME_LAYOUTS).map(quote).join(', ')
  const shown = typeof name === 'string' ? quote(name) : kindOf(name)
  const got = name === undefined ? 'none, for an entity that has its own `generate`' : shown
  return raise({ _tag: 'WrongType', message: mismatch(`a \`layout\` among ${choices}`, got) })
}

/**
 * Gives an entity's functions of time: `time` of an ID, and `firstAt` and `lastAt`, which bound the
 * IDs that were made between two dates. It takes text entities and object entities, and uses the
 * layout of their default generator unless you name one. In the `Ulid` and `Eid` views the bounds
 * are those of `'unix-ms'`, which hold version 7 too, and in `Ulid` so is the time.
 *
 * @throws If the entity has its own `generate` and no layout is given, or if the layout is unknown.
 * @example
 * ```ts
 * const { time, firstAt } = timeline(UserId)
 * console.log(time(UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')))
 * // => { _tag: 'Some', value: 2022-02-22T19:22:22.000Z }
 * console.log(firstAt(new Date('2022-02-22')))
 * // => { _tag: 'Right', right: 'usr_01fwfbmk00e008000000000000' }
 * ```
 */
export const timeline = <A>(
  entity: Pick<EntityMembers<A, string, string>, 'name' | 'generate' | 'min'>,
  options: TimelineOptions = {},
): Timeline<A> => {
  const declaration = checkEntity<A>(entity)
  if (kindOf(options) !== 'object') raise(wrongType('`{ layout }`', options))
  const { wrap, unwrap } = declaration
  const [{ timeOf }, { layout }] = layoutsOf(declaration, options.layout).map(
    (name) => TIME_LAYOUTS[name],
  )
  return {
    time: (id) => {
      const time = timeOf(unwrap(id))
      return time === undefined ? { _tag: 'None' } : { _tag: 'Some', value: new Date(time) }
    },
    firstAt: timed.firstAt(layout, wrap),
    lastAt: timed.lastAt(layout, wrap),
  }
}
