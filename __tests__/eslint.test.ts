import { version } from '../package.json'
import plugin from '../src/eslint'

test("the plugin has the package's version, which is part of the key of eslint --cache", () => {
  expect(plugin.meta).toMatchObject({ name: 'branded-uuid', version })
  expect(plugin.configs.recommended.plugins['branded-uuid'].meta.version).toBe(version)
})

test.each(['recommended', 'all'])('%s turns on every rule', (name) => {
  const names = 'identity raw-copy lost-entity text-traps widened-id mixed-columns'.split(' ')
  expect(plugin.configs[name].rules).toEqual(
    Object.fromEntries(names.map((each) => [`branded-uuid/no-${each}`, 'error'])),
  )
  expect(plugin.configs[name].plugins['branded-uuid']).toBe(plugin)
})
