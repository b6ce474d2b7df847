import js from '@eslint/js'
import ids from 'branded-uuid/eslint'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/.tmp'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // Our own rules, on everything. The fixtures import packages that are installed elsewhere.
    ignores: ['__tests__/package/fixtures/**', '*.js', '*.mjs', 'build/**'],
    extends: [ids.configs.recommended],
    languageOptions: { parser: ts.parser, parserOptions: { project: 'tsconfig.lint.json' } },
  },
  {
    // These are many programs under one tsconfig, and each declares its own `User`.
    files: ['__tests__/**', 'bench/**', 'docs/**'],
    rules: { 'branded-uuid/no-text-traps': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    // The plugin spells node types as strings, so that it imports nothing at run time.
    files: ['src/lint/**'],
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  {
    // Everything but the command line runs in browsers too.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require'],
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
    },
  },
  {
    // The library runs on ES2020, also after a build for ES2015, which makes `**` into `Math.pow`.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/lint/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        '[operator=/^\\*\\*=?$/]',
        'CallExpression[callee.property.name=/^(at|hasOwn|replaceAll)$/]',
      ],
    },
  },
)
