import { version } from '../package.json'
import plugin from '../src/eslint'

test("the plugin has the package's version, which is part of the key of eslint --cache", () => {
  expect(plugin.meta).toEqual({ name: 'branded-uuid', version })
  expect(plugin.configs.recommended.plugins['branded-uuid'].meta.version).toBe(version)
})

test('strict is recommended and one more rule', () => {
  const { strict, recommended } = plugin.configs
  expect(strict.rules).toEqual({ ...recommended.rules, 'branded-uuid/no-text-traps': 'error' })
  expect(strict.plugins['branded-uuid']).toBe(recommended.plugins['branded-uuid'])
})

test('all is strict and one more rule', () => {
  const { all, strict } = plugin.configs
  expect(all.rules).toEqual({ ...strict.rules, 'branded-uuid/no-widened-id': 'error' })
  expect(all.plugins['branded-uuid']).toBe(plugin)
})
