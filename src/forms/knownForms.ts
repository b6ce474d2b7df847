import { left, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import { diagnose } from './diagnose.js'
import { anyHint } from './formHints.js'
import { base32 } from './base32.js'
import { base62, paddedBase62 } from './base62.js'
import { base64url } from './base64url.js'
import { crockford } from './crockford.js'
import { hex } from './hex.js'
import { anyTypeId } from './typeId.js'
import type { TextForm } from './TextForm.js'

/** The forms that the command line knows, by the names that its flags take. */
export const FORMS = {
  hex,
  base62,
  eid: base32,
  ulid: crockford,
  typeid: anyTypeId,
  base64url,
  'base62-padded': paddedBase62,
} as const

export type FormName = keyof typeof FORMS

export const read = (form: TextForm, input: unknown): Result<Value> => {
  const value = form.decode(input)
  return value === undefined ? left(diagnose(form, input, anyHint)) : right(value)
}
