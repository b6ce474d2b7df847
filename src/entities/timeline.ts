import type { Either } from 'fp-ts/lib/Either.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { type IdError, mismatch, wrongType } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { TIME_LAYOUTS, type TimeLayout } from '../layouts/timeLayouts.js'
import { type AnyId, isId, valueOf } from '../views/AnyId.js'
import { wrap as hex } from '../views/HexUuidView.js'
import { valueReaderFor } from '../views/ownPrefix.js'
import * as timed from '../views/timed.js'
import { viewOfId } from '../views/viewOfId.js'
import { DEFAULT_GENERATOR, isSortableByDefault } from './declaration.js'
import { isTextEntity } from './entityKinds.js'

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

/** A test may spy on an entity's `generate`. A spread copy that has another one is another entity. */
const hasDefaultGenerator = (entity: { readonly generate: unknown }): boolean => {
  const original: unknown = Reflect.get(entity, DEFAULT_GENERATOR)
  return Boolean(original) && (typeof entity === 'function' || original === entity.generate)
}

const whyNoLayout = (entity: object): string =>
  DEFAULT_GENERATOR in entity
    ? 'none, for an entity that has its own `generate`'
    : 'none, for an entity that does not record its layout: it was built by hand, or by a release before 0.5.0'

const checkLayout = (name: unknown, entity: object): TimeLayout => {
  if (isTimeLayout(name)) return name
  const choices = Object.keys(TIME_LAYOUTS).map(quote).join(', ')
  const shown = typeof name === 'string' ? quote(name) : kindOf(name)
  const got = name === undefined ? whyNoLayout(entity) : shown
  return raise({ _tag: 'WrongType', message: mismatch(`a \`layout\` among ${choices}`, got) })
}

/**
 * Gives an entity's functions of time: `time` of an ID, and `firstAt` and `lastAt`, which bound the
 * IDs that were made between two dates. It takes text entities and object entities, and uses the
 * layout of their default generator unless you name one.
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
export const timeline = <A extends AnyId | string>(
  entity: { readonly min: A; readonly generate: IO<A>; readonly from: (id: AnyId) => A },
  options: TimelineOptions = {},
): Timeline<A> => {
  const toId = isTextEntity(entity) ? entity.toId : undefined
  const min = toId ? toId(String(entity.min)) : entity?.min
  if (!isId(min)) return raise(wrongType('an entity', entity))
  if (kindOf(options) !== 'object') raise(wrongType('`{ layout }`', options))

  const usual = isSortableByDefault(min) ? 'sortable' : 'v7'
  const { layout: name = hasDefaultGenerator(entity) ? usual : undefined } = options
  const { layout, timeOf } = TIME_LAYOUTS[checkLayout(name, entity)]

  const { form } = viewOfId(min)
  const ofObject = valueReaderFor(form)
  // `toId` is asked only for bad text, which it explains.
  const unwrap = (id: AnyId | string): Value =>
    toId ? (form.decode(id) ?? valueOf(toId(id as string))) : ofObject(id as AnyId)
  const wrap = (value: Value): A => entity.from(hex(value))
  return {
    time: (id) => {
      const time = timeOf(unwrap(id))
      return time === undefined ? { _tag: 'None' } : { _tag: 'Some', value: new Date(time) }
    },
    firstAt: timed.firstAt(layout, wrap),
    lastAt: timed.lastAt(layout, wrap),
  }
}
