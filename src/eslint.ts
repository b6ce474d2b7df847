// The ESLint plugin. It imports neither ESLint nor TypeScript: the rules get both from the linter.
import { copyRule } from './lint/copyRule.js'
import { columnRule } from './lint/drizzle/columnRule.js'
import { entityRule } from './lint/entityRule.js'
import { identityRule } from './lint/identity/identityRule.js'

/** A flat config that loads the plugin and turns some of its rules on. */
export type Config = {
  readonly name: string
  readonly plugins: Record<string, Pick<Plugin, 'meta'>>
  readonly rules: Record<string, 'error'>
}

/** Declared here, so that these types need no particular version of ESLint's. */
export interface Plugin {
  readonly meta: { readonly name: string; readonly version?: string }
  readonly configs: { readonly recommended: Config }
}

// `eslint --cache` keeps its results until the version changes. A test compares it with the package's.
export const meta: Plugin['meta'] = { name: 'branded-uuid', version: '0.4.0' }

const recommendedRules = {
  'no-identity': identityRule,
  'no-raw-copy': copyRule,
  'no-lost-entity': entityRule,
}
const drizzleRules = { 'no-mixed-columns': columnRule }

export const rules: Readonly<Record<string, object>> = { ...recommendedRules, ...drizzleRules }

const configOf = (name: string, turnedOn: object): Config => ({
  name: `${meta.name}/${name}`,
  plugins: {},
  rules: Object.fromEntries(Object.keys(turnedOn).map((rule) => [`${meta.name}/${rule}`, 'error'])),
})

const namedConfigs = {
  recommended: configOf('recommended', recommendedRules),
  drizzle: configOf('drizzle', drizzleRules),
}

// The type does not require `drizzle`, because programs assign a `Plugin`'s configs to it.
export const configs: Plugin['configs'] & Readonly<Record<string, Config>> = namedConfigs

const plugin = { meta, rules, configs: namedConfigs }
for (const { plugins } of Object.values(namedConfigs)) plugins[meta.name] = plugin

const published: Plugin & { readonly configs: { readonly drizzle: Config } } = plugin
export default published
