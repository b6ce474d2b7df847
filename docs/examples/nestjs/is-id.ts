// Decorators for the ID fields of a NestJS DTO.
import { applyDecorators } from '@nestjs/common'
import { ApiProperty } from '@nestjs/swagger'
import type { StringCodec } from 'branded-uuid'
import { Transform } from 'class-transformer'
import { IsArray, ValidateBy } from 'class-validator'

const decoded = <T extends string>(Id: StringCodec<T, T>, value: unknown) => {
  const result = Id['~standard'].validate(value)
  return result.issues ? value : result.value
}

const check = <T extends string>(Id: StringCodec<T, T>, each: boolean) => {
  const problemWith = (value: unknown) => Id['~standard'].validate(value).issues?.[0].message
  const defaultMessage = (field?: { value: unknown }) => {
    const values = each ? [field?.value].flat() : [field?.value]
    return `$property: ${values.map(problemWith).find(Boolean)}`
  }
  return ValidateBy({ name: 'isId', validator: { validate: Id.is, defaultMessage } }, { each })
}

export const IsId = <T extends string>(Id: StringCodec<T, T>) =>
  applyDecorators(
    ApiProperty({ ...Id.jsonSchema }),
    Transform(({ value }) => decoded(Id, value)),
    check(Id, false),
  )

export const IsIds = <T extends string>(Id: StringCodec<T, T>) =>
  applyDecorators(
    ApiProperty({ type: 'array', items: { ...Id.jsonSchema } }),
    Transform(({ value }) => (Array.isArray(value) ? value.map((x) => decoded(Id, x)) : value)),
    IsArray(),
    check(Id, true),
  )
