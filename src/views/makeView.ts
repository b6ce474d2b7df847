import type { Ord } from 'fp-ts/lib/Ord.js'
import { wrongType } from '../core/error.js'
import { left, orThrow, raise, type Result, right } from '../core/result.js'
import { compare, type Value } from '../core/value.js'
import { diagnose } from '../forms/diagnose.js'
import type { Hint, TextForm } from '../forms/TextForm.js'
import { AnyId, type IdText, isId, isView, valueOf, type Wrap } from './AnyId.js'
import { instances } from './commonNames.js'
import { equals } from './equals.js'
import { uncopyable } from './uncopyable.js'
import type { ViewModule, ViewOf } from './ViewModule.js'

const order: Ord<AnyId> = { equals, compare: (a, b) => compare(valueOf(a), valueOf(b)) }

/** A view without its readers of bytes, which a bundle that only handles text can leave out. */
export type TextView<V extends AnyId> = Omit<ViewModule<V>, 'fromBytes' | 'readBytes'>

/**
 * Makes the view of a form. `hint` serves its messages, unless the form has one of its own.
 * `ownValue` reads the ID that `format` is given.
 */
export const makeView = <F extends string>(
  form: TextForm<F>,
  hint: Hint,
  ownValue: (id: AnyId) => Value = valueOf,
): TextView<AnyId<string, F>> => {
  const { name, label = name, decode, encode } = form

  // A class for each view, because deep equality tells views apart by their prototypes.
  class Id<E extends string> extends AnyId<E, F> {
    declare readonly _uncopyable: object
    declare readonly _value: Value

    constructor(value: Value) {
      super()
      this._uncopyable = uncopyable
      this._value = value
    }

    // Bun's `toStrictEqual` tells classes apart by this.
    static readonly displayName = name

    // Test reports show this name. Defining it afterwards would make V8 construct IDs several times
    // slower.
    static override get name(): string {
      return name
    }

    get _view(): F {
      return name
    }

    get _form(): TextForm<F> {
      return form
    }

    get _wrap(): Wrap<AnyId<E, F>> {
      return wrap
    }

    get _label(): string {
      return label
    }

    override toString(): IdText<E, F> {
      return encode(valueOf(this)) as IdText<E, F>
    }
  }

  const wrap = <E extends string>(value: Value): AnyId<E, F> => new Id<E>(value)
  const format = <E extends string>(id: AnyId<E, F>): IdText<E, F> =>
    encode(ownValue(id)) as IdText<E, F>
  const parse = (text: string): Result<AnyId<string, F>> => {
    const value = decode(text)
    return value === undefined ? left(diagnose(form, text, hint)) : right(new Id(value))
  }
  return {
    ...instances<AnyId<string, F>>(wrap, order, format),
    parse,
    unsafeParse: (text) => orThrow(parse(text)),
    format,
    from: (id) => new Id(valueOf(id)),
    is: (input): input is AnyId<string, F> => isView(label, input),
    equals,
  }
}

/** Tells a view's module, of any copy of the package, from an entity and from all else. */
export const isViewModule = (input: Partial<ViewOf<AnyId>> | undefined): input is ViewModule =>
  isId(input?.min) && typeof input.parse === 'function'

export const checkView = (view: ViewOf<AnyId>): ViewModule =>
  isViewModule(view) ? view : raise(wrongType("a view's module, such as Eid", view))
