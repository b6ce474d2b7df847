module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  // `npm run test:package` runs these.
  testPathIgnorePatterns: ['<rootDir>/__tests__/package/'],
  modulePathIgnorePatterns: [
    '<rootDir>/dist/esm',
    '<rootDir>/.tmp',
    '<rootDir>/__tests__/package/tools',
  ],
  globalSetup: '<rootDir>/__tests__/support/buildIfStale.js',
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Source imports end in .js, as native ES modules need.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    // postgres and uuid ship as ES modules only, so they are compiled too.
    '\\.ts$|node_modules/(postgres|uuid)/.*\\.js$': [
      'ts-jest',
      { tsconfig: { rootDir: '.', allowJs: true } },
    ],
  },
  transformIgnorePatterns: ['/node_modules/(?!(postgres|uuid)/)'],
  testTimeout: 120_000,
}
