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

/** A flat config that loads the plugin and turns on some of its rules. */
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
  /** The name and the version of the plugin. */
  readonly meta: { readonly name: string; readonly version?: string }
  /** The plugin's flat configs, of which `recommended` is for every project. */
  readonly configs: { readonly recommended: Config }
}

// A test compares this version with the package's.
/**
 * The name and the version of the plugin. `eslint --cache` keeps its results until the version
 * changes.
 */
export const meta: Plugin['meta'] = { name: 'branded-uuid', version: '0.7.0' }

const recommendedRules = {
  'no-identity': identityRule,
  'no-raw-copy': copyRule,
  'no-lost-entity': entityRule,
}
const strictRules = { ...recommendedRules, 'no-text-traps': textRule }
const allRules = { ...strictRules, 'no-widened-id': widenedRule }
const drizzleRules = { 'no-mixed-columns': columnRule }

/** The plugin's rules, by name. */
export const rules: Readonly<Record<string, object>> = { ...allRules, ...drizzleRules }

const configOf = (name: string, turnedOn: object): Config => ({
  name: `${meta.name}/${name}`,
  plugins: {},
  rules: Object.fromEntries(Object.keys(turnedOn).map((rule) => [`${meta.name}/${rule}`, 'error'])),
})

const namedConfigs = {
  recommended: configOf('recommended', recommendedRules),
  strict: configOf('strict', strictRules),
  all: configOf('all', allRules),
  drizzle: configOf('drizzle', drizzleRules),
}

// The type requires only `recommended`, because programs assign a `Plugin`'s configs to it.
/**
 * The plugin's flat configs. `strict` is `recommended` and one more rule. `all` has another, and is
 * the one config that gains rules in later releases. `drizzle` is for use beside any of them.
 */
export const configs: Plugin['configs'] & {
  readonly strict?: Config
  readonly all?: Config
  readonly drizzle?: Config
} = namedConfigs

const plugin = { meta, rules, configs: namedConfigs }
for (const { plugins } of Object.values(namedConfigs)) plugins[meta.name] = plugin

/**
 * The ESLint plugin. Add `configs.all`, `configs.strict` or `configs.recommended` to your flat
 * config, and `configs.drizzle` too if you use Drizzle.
 */
const published: Plugin & {
  readonly configs: { readonly strict: Config; readonly all: Config; readonly drizzle: Config }
} = plugin
export default published
