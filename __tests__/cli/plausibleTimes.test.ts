import { HexUuid } from '../../src'
import { plausibleTimes } from '../../src/cli/plausibleTimes'

const RFC_TIME = '2022-02-22T19:22:22.000Z'

test.each([
  ['c232ab00-9414-11ec-b3c8-9f6bdeced846', { v1: RFC_TIME }],
  ['1ec9414c-232a-6b00-b3c8-9f6bdeced846', { v6: RFC_TIME }],
  ['017f22e2-79b0-7cc3-98c4-dc0c0c07398f', { v7: RFC_TIME }],
  ['017f22e2-79b0-0cc3-08c4-dc0c0c07398f', { 'unix-ms': RFC_TIME }],
  ['00310439-02c9-39ce-146c-0bdba1407778', { sortable: '2020-10-20T16:45:45.713Z' }],
  [
    '0116001e-0150-9566-c74d-10037c4d7bbb',
    { sortable: '2021-04-12T09:17:18.336Z', 'unix-ms': '2007-11-02T11:27:54.704Z' },
  ],
  ['1cb3ad0b-0006-8404-5d87-f3c67cf22746', {}], // sortable, but in 2035
  ['8d4bfd83-ff76-4b2a-8a73-8e0812c5ab23', {}],
  ['00000000-0000-0000-0000-000000000000', {}],
])('%s has exactly these plausible times', (hex, times) => {
  expect(plausibleTimes(HexUuid.unsafeParse(hex)._value, Date.UTC(2026, 0))).toEqual(times)
})
