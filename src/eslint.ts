// The ESLint plugin. It imports neither ESLint nor TypeScript: the rules get both from the linter.
import { copyRule } from './lint/copyRule.js'
import { entityRule } from './lint/entityRule.js'
import { identityRule } from './lint/identity/identityRule.js'

/** Declared here, so that these types need no particular version of ESLint's. */
export interface Plugin {
  readonly meta: { readonly name: string; readonly version?: string }
  readonly configs: {
    readonly recommended: {
      readonly name: string
      readonly plugins: Record<string, Pick<Plugin, 'meta'>>
      readonly rules: Record<string, 'error'>
    }
  }
}

// `eslint --cache` keeps its results until the version changes. A test compares it with the package's.
export const meta: Plugin['meta'] = { name: 'branded-uuid', version: '0.4.0' }

export const rules: Readonly<Record<string, object>> = {
  'no-identity': identityRule,
  'no-raw-copy': copyRule,
  'no-lost-entity': entityRule,
}

export const configs: Plugin['configs'] = {
  recommended: {
    name: 'branded-uuid/recommended',
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`${meta.name}/${name}`, 'error'])),
  },
}

const plugin = { meta, rules, configs }
configs.recommended.plugins[meta.name] = plugin

const published: Plugin = plugin
export default published
