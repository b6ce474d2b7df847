import { node } from '../support/run'

const dropped = async (code) => {
  const script = `import { dropDocComments } from './build/docComments.mjs'
    process.stdout.write(dropDocComments(${JSON.stringify(code)}))`
  return (await node(['--input-type=module', '-e', script])).stdout
}

test('doc comments go wherever they stand, and all the code stays', async () => {
  const code = [
    '/** Inline. */ export const a = 1',
    '/**\n * Above.\n */',
    'export const b = (/** Inside. */ x) => x /** After. */',
    'function c() {\n  /** Indented. */\n  return /** Two\nlines. */ 2\n}',
    '/** Last. */',
  ]
  expect(await dropped(code.join('\n'))).toBe(
    '  export const a = 1\nexport const b = (  x) => x \nfunction c() {\n  return\n 2\n}\n ',
  )
})

test('marks, other comments and text that looks like a comment stay', async () => {
  const code = [
    "export const a = /*#__PURE__*/ f('/** text */') // /** note */",
    'export const b = `\n/** template */\n${a}/** more */`, c = /[/**]*/',
  ].join('\n')
  expect(await dropped(code)).toBe(code)
})
