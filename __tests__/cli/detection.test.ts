import fc from 'fast-check'
import { asOtherForm, read } from '../../src/cli/detection'
import { load } from '../../src/core/bytes'
import { FORMS } from '../../src/forms/knownForms'
import { timesUsualRuns } from '../support/runs'

const anyValue = fc.noBias(fc.uint8Array({ minLength: 16, maxLength: 16 })).map((it) => load(it, 0))

test.each(Object.entries(FORMS))('no ID in %s is detected as another', (_, { encode }) => {
  const anyText = fc.tuple(anyValue, fc.constantFrom('', 'cl_'))
  fc.assert(
    fc.property(anyText, ([value, head]) => {
      const { right: reading } = read(head + encode(value), {})
      if (reading && !asOtherForm(reading)) expect(reading.value).toBe(value)
    }),
    timesUsualRuns(40),
  )
})
