// What the checks of `no-mixed-columns` share.
import type { Reporter } from '../typed.js'

export const MESSAGES = {
  mixed: 'This pairs a column of `{{own}}` with one of `{{other}}`. Use a column of `{{own}}`.',
  mixedId: 'This pairs a column of `{{own}}` with an ID of `{{other}}`. Use an ID of `{{own}}`.',
  unmapped:
    'Drizzle does not convert the result of `sql`, so this gives what the database holds, typed ' +
    'as an ID. Add `.mapWith(column)`.',
  unmappedInside:
    'Drizzle does not convert the result of `sql`, so this gives hex where its type has an ID of ' +
    '`{{own}}`. Add a `.mapWith(decode)` that reads it with `via(HexUuid).unsafeDecode`, or ' +
    'write its text in SQL, as `uuid_to_typeid` does.',
  unmappedRows:
    'Drizzle does not convert the rows of `execute`, so this types what the database holds as ' +
    'an ID. Type the field as a string, and read it with `via(HexUuid).unsafeDecode`.',
  unconverted:
    'Drizzle binds an ID in a `sql` template without converting it. Write `sql.param(id, column)`.',
  placeholder:
    'Drizzle binds the value of this placeholder without converting it. Write ' +
    '`sql.param(sql.placeholder(name), column)`.',
  bareParam: '`sql.param` converts an ID only if it has the column. Write `sql.param(id, column)`.',
  placeholderInFilter:
    'Drizzle binds the value of this placeholder without converting it. Write ' +
    '`RAW: (t) => eq(t.{{key}}, sql.param(sql.placeholder(name), t.{{key}}))` in its place.',
  unchecked:
    'This schema does not check the IDs in {{keys}}. Pass `zodColumns(table)` as its second ' +
    'argument, or a refinement for each of these columns.',
  uncheckedByHand:
    'This schema does not check the IDs in {{keys}}. `zodColumns` covers only the `uuidColumn`s ' +
    'of a table, so give each the refinement `() => zodText(entity)`. For objects, that is ' +
    '`() => zodId(entity)` in a request, and `() => zodId(entity).out` in a selected row.',
  uncheckedCallback:
    'This callback is given a schema that does not check the ID. Start from ' +
    '`zodColumns(table).{{key}}()` or `zodText(entity)` in place of its argument.',
}

export type Checker = Reporter<typeof MESSAGES>
