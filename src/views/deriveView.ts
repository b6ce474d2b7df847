import { left, right } from '../core/result.js'
import { compare, type Value } from '../core/value.js'
import { diagnose, type Hint } from '../forms/diagnose.js'
import type { TextForm } from '../forms/TextForm.js'
import { AnyId, checkedValue, isView, type ViewCore } from './AnyId.js'
import { valueReaderFor } from './ownPrefix.js'
import type { Tagged, TextOf } from './viewTypes.js'

export interface DerivedView<V extends AnyId> extends ViewCore<V> {
  readonly format: (id: V) => TextOf<V>
  readonly from: <E extends string>(id: AnyId<E>) => Tagged<V, E>
}

/** Every view derived so far, by label. */
export const derivedViews = /*#__PURE__*/ new Map<string, ViewCore>()

/** The view of a text form. Two views are one, also across copies of the package, if `label` is. */
export const deriveView = <V extends AnyId>(
  name: V['_view'],
  form: TextForm,
  hint: Hint,
  label: string = name,
): DerivedView<V> => {
  const { decode, encode } = form

  // A class for each view, because deep equality tells views apart by their prototypes.
  class Derived extends AnyId {
    declare readonly _value: Value

    constructor(value: Value) {
      super()
      this._value = value
    }

    // Test reports show this name. Defining it afterwards would make V8 construct IDs several times
    // slower.
    static override get name(): string {
      return name
    }

    get _view(): string {
      return name
    }

    override get _label(): string {
      return label
    }

    override toString(): string {
      return encode(checkedValue(this, this._value))
    }
  }

  const wrap = (value: Value): V => new Derived(value) as AnyId as V
  const ownValue = valueReaderFor(form)
  const view: DerivedView<V> = {
    form,
    hint,
    wrap,
    parse: (text) => {
      const value = decode(text)
      return value === undefined ? left(diagnose(form, text, hint)) : right(wrap(value))
    },
    format: (form.prefix === undefined
      ? (id) => encode(checkedValue(id, id?._value))
      : (id: V) => encode(ownValue(id))) as (id: V) => TextOf<V>,
    from: (id) => wrap(checkedValue(id, id?._value)) as never,
    compare: (a, b) => compare(checkedValue(a, a?._value), checkedValue(b, b?._value)),
    is: (input): input is V => isView(label, input),
  }
  Object.defineProperty(Derived.prototype, '_core', { value: view })
  derivedViews.set(label, view)
  return view
}
