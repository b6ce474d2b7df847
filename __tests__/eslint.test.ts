import { version } from '../package.json'
import plugin from '../src/eslint'

test("the plugin has the package's version, which is part of the key of eslint --cache", () => {
  expect(plugin.meta).toEqual({ name: 'branded-uuid', version })
  expect(plugin.configs.recommended.plugins['branded-uuid'].meta.version).toBe(version)
})
