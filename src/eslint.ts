/**
 * The ESLint plugin, which finds the mistakes with IDs that the compiler lets through.
 *
 * @module branded-uuid/eslint
 */

// The plugin imports neither ESLint nor TypeScript, because the rules get both from the linter.
import { copyRule } from './lint/copyRule.js'
import { columnRule } from './lint/drizzle/columnRule.js'
import { entityRule } from './lint/entityRule.js'
import { identityRule } from './lint/identity/identityRule.js'
import { textRule } from './lint/text/textRule.js'
import { widenedRule } from './lint/widened/widenedRule.js'

/** A flat config that loads the plugin and turns on its rules. */
export type Config = {
  /** The name that ESLint shows for the config. */
  readonly name: string
  /** The plugin itself, under the name that its rules start with. */
  readonly plugins: Record<string, Pick<Plugin, 'meta'>>
  /** The rules that the config turns on. */
  readonly rules: Record<string, 'error'>
}

/**
 * The type of the plugin. It is declared here, so that it needs no particular version of ESLint's
 * types.
 */
export interface Plugin {
  /** The name and the version of the plugin, and the name that its rules start with. */
  readonly meta: { readonly name: string; readonly namespace: string; readonly version: string }
  /** The plugin's flat configs, each of which turns on every rule. */
  readonly configs: { readonly recommended: Config; readonly all: Config }
}

// A test compares this version with the package's.
/**
 * The name and the version of the plugin. `eslint --cache` keeps its results until the version
 * changes. By `namespace`, `defineConfig` renames the rules if you give the plugin another name.
 */
export const meta: Plugin['meta'] = {
  name: 'branded-uuid',
  namespace: 'branded-uuid',
  version: '0.8.0',
}

/** The plugin's rules, by name. */
export const rules: Readonly<Record<string, object>> = {
  'no-identity': identityRule,
  'no-raw-copy': copyRule,
  'no-lost-entity': entityRule,
  'no-text-traps': textRule,
  'no-widened-id': widenedRule,
  'no-mixed-columns': columnRule,
}

const configOf = (name: string): Config => ({
  name: `${meta.name}/${name}`,
  plugins: {},
  rules: Object.fromEntries(
    Object.keys(rules).map((rule) => [`${meta.namespace}/${rule}`, 'error']),
  ),
})

/** The plugin's flat configs. Both `recommended` and `all` turn on every rule. */
export const configs: Plugin['configs'] = {
  recommended: configOf('recommended'),
  all: configOf('all'),
}

const plugin = { meta, rules, configs }
for (const { plugins } of Object.values(configs)) plugins[meta.namespace] = plugin

/** The ESLint plugin. Add `configs.recommended` to your flat config. */
const published: Plugin = plugin
export default published
